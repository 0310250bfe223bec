package org.descry.model.tools.edit;

import java.util.List;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.format.VideoView;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.descry.model.layout.Call;
import org.descry.model.layout.FieldPath;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Param;
import org.descry.model.layout.Rule;
import org.descry.model.rules.Checker;
import org.descry.model.state.Scope;
import org.descry.model.state.object.Resource;

/** Finds the formats that work in a call by trying each, so that the list always agrees with the rules. */
public final class WorkingFormats {
    private static final FieldPath FORMAT = FieldPath.parse("Format");

    private WorkingFormats() {}

    public static List<Format> of(Call call, Scope scope) {
        Desc desc = call.desc();
        Member member = desc == null ? null : desc.type().find(FORMAT.name());
        if (desc == null || member == null) {
            return List.of();
        }
        // A format that works on the buffer counts, even if the view must become a typed one for it.
        ViewType type = call.type().view();
        Arm arm = type == null ? null : type.armOf(desc);
        Desc typed = arm == null ? desc : desc.withAny(arm.stride(), 0).withAny(arm.flags(), 0);
        return Formats.all().stream()
                .filter(format -> works(withFormat(call, desc, member, format, scope), scope)
                        || (arm != null
                                && arm.shape().isBuffer()
                                && works(withFormat(call, typed, member, format, scope), scope)))
                .toList();
    }

    private static boolean works(Call call, Scope scope) {
        return Checker.check(call, scope).stream()
                .noneMatch(finding -> finding.isError() && concernsFormat(finding, call));
    }

    /** The call with another format, and with the plane that this format reads. */
    public static Call withFormat(Call call, Desc desc, Member member, Format format, Scope scope) {
        ViewType type = call.type().view();
        Arm arm = type == null ? null : type.armOf(desc);
        Resource resource = scope.resource(call.viewed());
        Desc changed = desc.with(member, format.number());
        if (type != null && arm != null && resource != null && resource.format().planes() > 1) {
            VideoView video = VideoView.find(resource.format(), format, type.use());
            changed = changed.withAny(arm.plane(), video != null ? video.plane() : format.isStencilView() ? 1 : 0);
        }
        return call.with(Param.DESC, changed);
    }

    /** A format that disagrees with a stride or with a resource's flags may be blamed on those. */
    private static boolean concernsFormat(Finding finding, Call call) {
        FieldPath field = finding.field();
        boolean ofResource = call.type().view() == null;
        return finding.rule().has(Rule.Trait.FORMAT)
                || (field != null && (field.equals(FORMAT) || (ofResource && field.isFlags())));
    }
}
