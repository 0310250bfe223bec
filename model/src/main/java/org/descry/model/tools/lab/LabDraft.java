package org.descry.model.tools.lab;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.descry.model.d3d.descs.PipelineStage;
import org.descry.model.file.Json;
import org.descry.model.file.LayoutWriter;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Layout;
import org.descry.model.replay.Session;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.SlotState;

/** Drafts a lab from its solution: the starter has the heaps and resources, and each valid view becomes a goal. */
public final class LabDraft {
    private static final int MOST_GOALS = 64;
    /** These say how a view was made, and not what it achieves. */
    private static final Set<String> MEANS = Set.of("hasDesc", "copiedFrom", "shaderVisible");

    private LabDraft() {}

    /** The text of the lab file. It throws IllegalArgumentException, with a message for the user, if the layout is no solution. */
    public static String of(Layout solution, String title) {
        List<String> goals;
        try (Session session = Session.emulate(solution)) {
            if (session.replay().steps().stream().anyMatch(Step::hasError)) {
                throw new IllegalArgumentException(
                        "A lab is made from its solution, and this layout has errors. Mend them first.");
            }
            goals = SeenView.inHeaps(session.replay())
                    .filter(view -> view.flaw() == null)
                    .limit(MOST_GOALS + 1)
                    .map(LabDraft::goal)
                    .toList();
        }
        if (goals.isEmpty() || goals.size() > MOST_GOALS) {
            throw new IllegalArgumentException(
                    "Each valid view becomes a goal, so the layout needs from 1 to " + MOST_GOALS + " of them.");
        }
        String words =
                title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        return String.join(
                "\n",
                "{",
                "  " + Json.line(LabReader.VERSION) + ": " + LabReader.FORMAT.current() + ",",
                "  \"id\": " + Json.line(words.isEmpty() ? "my-lab" : words.substring(0, Math.min(words.length(), 64)))
                        + ",",
                "  \"title\": " + Json.line(title) + ",",
                "  \"text\": "
                        + Json.line(
                                List.of(requireNonNullElse(solution.note(), "Make the views that the goals describe.")))
                        + ",",
                "  \"starter\": " + starter(solution).strip().replace("\n", "\n  ") + ",",
                "  \"goals\": [",
                String.join(",\n", goals),
                "  ]",
                "}",
                "");
    }

    private static String starter(Layout solution) {
        List<Call> made = solution.calls().stream()
                .filter(call -> call.type().action() == CallType.Action.CREATE_HEAP
                        || call.type().action() == CallType.Action.CREATE_RESOURCE)
                .toList();
        StringWriter text = new StringWriter();
        try {
            LayoutWriter.write(new Layout(solution.api(), solution.device(), null, made), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static String goal(SeenView view) {
        // The order in which Direct3D 11 views are made achieves nothing.
        boolean anywhere = view.heap().stage() == PipelineStage.VIEWS;
        Map<String, Object> facts = new LinkedHashMap<>();
        List<String> details = new ArrayList<>();
        for (Fact<SeenView> fact : Subject.VIEW.facts()) {
            Object value = fact.value().apply(view);
            if (value == null
                    || MEANS.contains(fact.name())
                    || (anywhere && fact.name().equals("slot"))
                    || (fact.name().equals("isNull") && value.equals(0L))) {
                continue;
            }
            facts.put(fact.name(), fact.toJson(value));
            if (!List.of("heap", "slot", "kind", "resource", "isNull").contains(fact.name())) {
                details.add(fact.name() + " " + fact.show(value));
            }
        }
        Descriptor held = requireNonNull(view.held());
        String what = held.state() == SlotState.NULL
                ? "a null " + held.kind().noun()
                : held.kind().withArticle()
                        + (held.call().viewed() == null
                                ? ""
                                : " of " + held.call().viewed());
        String text = (anywhere ? "There is " : view.title() + " holds ") + what
                + (details.isEmpty() ? "" : ": " + String.join(", ", details)) + ".";
        return "    {\"text\": " + Json.line(text) + ",\n     \"hints\": [],\n     \"checks\": ["
                + Json.line(Map.of("view", facts)) + "]}";
    }
}
