package org.descry.model.exchange.cpp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.descry.api.Severity;
import org.descry.model.exchange.Imported;
import org.descry.model.exchange.Question;
import org.descry.model.exchange.Source;
import org.descry.model.layout.Call;
import org.descry.model.layout.Layout;
import org.descry.model.replay.Progress;
import org.descry.model.rules.Scene;

/** Reads small texts, and shows their calls without the notes. */
final class Snippets {
    static final String UAV =
            "D3D12_UNORDERED_ACCESS_VIEW_DESC d = {};\nd.ViewDimension = D3D12_UAV_DIMENSION_BUFFER;\n";
    static final String CREATE = "\ndevice->CreateUnorderedAccessView(buffer.Get(), nullptr, &d, handle);";

    private Snippets() {}

    static Imported read(String text, String... answers) {
        Map<String, String> defines = new HashMap<>();
        for (int i = 0; i < answers.length; i += 2) {
            defines.put(answers[i], answers[i + 1]);
        }
        try {
            return new CppImporter().read(Source.of("a.cpp", text).answering(defines), Progress.NONE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Layout layout(String text, String... answers) {
        Imported result = read(text, answers);
        assertThat(result.questions()).isEmpty();
        return result.layout();
    }

    static List<Call> views(String text, String... answers) {
        return layout(text, answers).calls().stream()
                .filter(call -> call.type().describes())
                .toList();
    }

    static List<String> questions(String text, String... answers) {
        return read(text, answers).questions().stream().map(Question::name).toList();
    }

    /** The {@code NumElements} that these statements leave in a buffer UAV. */
    static long elements(String statements, String... answers) {
        return views(UAV + statements + CREATE, answers).get(0).desc().get("Buffer.NumElements");
    }

    static List<String> faults(Layout layout) {
        return new Scene(layout)
                .steps().stream()
                        .flatMap(step -> step.findings().stream())
                        .filter(finding -> finding.severity() != Severity.INFO)
                        .map(finding -> finding.rule().id())
                        .toList();
    }
}
