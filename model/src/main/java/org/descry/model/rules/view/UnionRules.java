package org.descry.model.rules.view;

import static org.descry.model.rules.common.Phrases.say;

import java.util.List;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Call;
import org.descry.model.layout.FieldPath;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Rule;
import org.descry.model.layout.Rule.Trait;
import org.descry.model.rules.common.Findings;
import org.descry.model.rules.common.Sources;
import org.descry.model.rules.common.Topic;
import org.descry.model.state.object.Resource;
import org.jspecify.annotations.Nullable;

/** Members that were written through an arm which {@code ViewDimension} does not select. */
public final class UnionRules {
    public static final Topic TOPIC = new Topic("union", "The desc's union");

    private static final Rule STRAY = TOPIC.warning("view.arm.stray")
            .with(Trait.GENERAL)
            .documented(Sources.UAV_DESC)
            .says(
                    "Only the arm that ViewDimension selects is written.",
                    "The arms share their bytes, so the compiler accepts any of them. The device reads whatever lands in"
                            + " the selected arm, which may be valid and yet not what was meant.");
    private static final Rule MISREAD = TOPIC.error("view.arm.misread")
            .with(Trait.GENERAL)
            .documented(Sources.UAV_DESC)
            .says(
                    "A value written through another arm does not make the selected one invalid.",
                    "Texture2DArray.FirstArraySlice, for one, lies where a TEXTURE2D view has its PlaneSlice. The finding"
                            + " blames the member that the device misreads, and has that fault's message ID.");

    private UnionRules() {}

    static void check(Call call, View given, @Nullable Resource counter, Findings out) {
        ViewType type = given.type();
        Arm arm = given.arm();
        Desc meant = Reshaping.moved(type, given.desc(), arm);
        List<Finding> asMeant = judge(call, given, meant, counter);
        List<Finding> asRead = judge(call, given, type.asDeviceReads(given.desc()), counter);
        // An error that moving the members would not cure is a fault of its own.
        List<Finding> caused = asRead.stream()
                .filter(finding -> finding.isError() && !finding.isAmong(asMeant))
                .toList();
        Arm other = Reshaping.writtenArms(type, given.desc()).stream()
                .filter(written -> written.shape() != arm.shape())
                .findFirst()
                .orElseThrow();
        String mistake = say(
                "{} is filled in, but {} reads {}, which shares its bytes.", other.group(), arm.shape(), arm.group());
        Fix move = Reshaping.toArm(say("Move the values to {}", arm.group()), type, given.desc(), meant, arm);
        Resource resource = given.resource();
        Fix select = resource == null || resource.dimension() == other.shape().resource()
                ? Reshaping.toDimension(type, given.desc(), other, resource)
                : null;
        // Moving values into a smaller arm loses some, so the dimension is then the likelier mistake.
        boolean losesValues =
                other.group().members().size() > arm.group().members().size();
        List<Fix> ideas = losesValues ? Findings.present(select, move) : Findings.present(move, select);
        if (caused.isEmpty()) {
            out.add(new Finding(STRAY, FieldPath.of(type.dimension()), mistake, null, ideas));
        } else {
            Finding first = caused.get(0);
            out.add(new Finding(
                    MISREAD,
                    first.field(),
                    say("{} As the device reads it: {}", mistake, first.message()),
                    first.messageId(),
                    ideas));
        }
        asRead.stream().filter(finding -> !finding.isAmong(caused)).forEach(out::add);
    }

    private static List<Finding> judge(Call call, View given, Desc desc, @Nullable Resource counter) {
        Findings found = new Findings(call.type());
        View view = new View(given.type(), given.arm(), desc, given.resource(), given.isNull(), given.device());
        ViewRules.checkDesc(call, view, counter, found);
        return found.toList();
    }
}
