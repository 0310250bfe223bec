package org.descry.model.tools.lab;

import static java.util.Objects.requireNonNull;
import static org.descry.model.text.Words.quoted;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.device.DevicePreset;
import org.descry.model.d3d.struct.Scalar;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.file.FormatVersion;
import org.descry.model.file.Tokens;
import org.descry.model.layout.Layout;
import org.descry.model.text.Spelling;
import org.descry.model.text.Words;

/** Reads a lab file. */
final class LabReader {
    static final String VERSION = "descryLab";
    static final FormatVersion FORMAT = new FormatVersion(VERSION, 1, "lab");
    private static final List<String> OF_LAB = List.of(VERSION, "id", "title", "text", "starter", "goals");
    private static final List<String> OF_GOAL = List.of("text", "hints", "device", "checks");
    private static final List<DevicePreset> PRESETS = Stream.of(Api.values())
            .flatMap(api -> DevicePreset.of(api).stream())
            .toList();

    private interface MemberReading {
        Object read(String name) throws IOException, UnreadableLayoutException;
    }

    private final Tokens in;

    private LabReader(Tokens in) {
        this.in = in;
    }

    static Lab parse(String text) throws UnreadableLayoutException {
        return Tokens.read(text, FORMAT, in -> new LabReader(in).lab());
    }

    private Lab lab() throws IOException, UnreadableLayoutException {
        List<String> text = new ArrayList<>();
        List<Goal> goals = new ArrayList<>();
        Map<String, Object> members = members("a lab", OF_LAB, OF_LAB, name -> switch (name) {
            case VERSION -> FORMAT.check(in);
            case "starter" -> in.layout(name);
            case "text" -> text.addAll(texts(name));
            case "goals" -> goals.addAll(items(name, tokens -> goal()));
            case "id" -> id();
            default -> in.text(name);
        });
        Layout starter = (Layout) requireNonNull(members.get("starter"));
        for (Goal goal : goals) {
            if (goal.device() != null && !DevicePreset.of(starter.api()).contains(goal.device())) {
                throw in.error("The device of the goal " + quoted(goal.text()) + " is not one of "
                        + starter.api().title() + ".");
            }
        }
        goals.add(Goal.NO_ERRORS);
        return new Lab(
                String.valueOf(members.get("id")),
                String.valueOf(members.get("title")),
                List.copyOf(text),
                starter,
                List.copyOf(goals));
    }

    private String id() throws IOException, UnreadableLayoutException {
        String id = in.text("id");
        if (!id.matches("[a-z0-9][a-z0-9-]{0,63}")) {
            throw in.error("An id is up to 64 small letters, digits and hyphens, and " + quoted(id) + " is not.");
        }
        return id;
    }

    private Goal goal() throws IOException, UnreadableLayoutException {
        List<String> hints = new ArrayList<>();
        List<Check<?>> checks = new ArrayList<>();
        Map<String, Object> members = members("a goal", OF_GOAL, List.of("text", "checks"), name -> switch (name) {
            case "hints" -> hints.addAll(texts(name));
            case "checks" -> checks.addAll(this.<Check<?>>items(name, tokens -> check()));
            case "device" -> device();
            default -> in.text(name);
        });
        return new Goal(
                String.valueOf(members.get("text")),
                List.copyOf(hints),
                (DevicePreset) members.get("device"),
                List.copyOf(checks));
    }

    private DevicePreset device() throws IOException, UnreadableLayoutException {
        String id = in.text("device");
        return PRESETS.stream()
                .filter(preset -> preset.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> in.error(quoted(id) + " is not a device preset."
                        + Spelling.hint(
                                id, PRESETS.stream().map(DevicePreset::id).toList())));
    }

    private Check<?> check() throws IOException, UnreadableLayoutException {
        List<String> names = Subject.ALL.stream().map(Subject::name).toList();
        Map<String, Object> members =
                members("a check", names, List.of(), name -> facts(Subject.ALL.get(names.indexOf(name))));
        if (members.size() != 1) {
            throw in.error("A check has exactly one of " + Words.list(names, "or") + ".");
        }
        return (Check<?>) members.values().iterator().next();
    }

    private <T> Check<T> facts(Subject<T> subject) throws IOException, UnreadableLayoutException {
        List<String> names = subject.facts().stream().map(Fact::name).toList();
        List<Check.Wanted<T>> wanted = new ArrayList<>();
        members(
                "a " + subject.name() + " check",
                names,
                List.of(),
                name -> wanted.add(wanted(subject.facts().get(names.indexOf(name)))));
        return new Check<>(subject, wanted);
    }

    private <T> Check.Wanted<T> wanted(Fact<T> fact) throws IOException, UnreadableLayoutException {
        Scalar type = fact.type();
        if (type instanceof Unsigned && in.at(JsonToken.START_OBJECT)) {
            List<String> only = List.of("atLeast");
            return new Check.Wanted<>(
                    fact,
                    members(fact.name(), only, only, name -> in.scalar(type, name))
                            .values()
                            .iterator()
                            .next(),
                    true);
        }
        return new Check.Wanted<>(
                fact, type == null ? in.text(fact.name()) : (Object) in.scalar(type, fact.name()), false);
    }

    private Map<String, Object> members(String owner, List<String> known, List<String> needed, MemberReading reading)
            throws IOException, UnreadableLayoutException {
        in.expectObject(Character.toUpperCase(owner.charAt(0)) + owner.substring(1));
        Map<String, Object> members = new HashMap<>();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            if (!known.contains(name)) {
                throw in.unknown(name, owner, known);
            }
            if (members.containsKey(name)) {
                throw in.repeated(name);
            }
            members.put(name, reading.read(name));
        }
        for (String name : needed) {
            if (!members.containsKey(name)) {
                throw in.error(quoted(name) + " is missing from " + owner + ".");
            }
        }
        return members;
    }

    private List<String> texts(String what) throws IOException, UnreadableLayoutException {
        return in.at(JsonToken.VALUE_STRING)
                ? List.of(in.text(what))
                : items(what, tokens -> tokens.text("Each item of " + what));
    }

    private <T> List<T> items(String what, Tokens.Reading<T> reading) throws IOException, UnreadableLayoutException {
        in.expectList(what);
        List<T> items = new ArrayList<>();
        while (in.nextItem()) {
            items.add(reading.from(in));
        }
        if (items.isEmpty() && !what.equals("hints")) {
            throw in.error(what + " needs at least one item.");
        }
        return items;
    }
}
