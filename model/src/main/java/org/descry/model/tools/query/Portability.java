package org.descry.model.tools.query;

import java.util.ArrayList;
import java.util.List;
import org.descry.api.BackendException;
import org.descry.api.Severity;
import org.descry.model.backend.BackendChoice;
import org.descry.model.d3d.device.DevicePreset;
import org.descry.model.layout.Call;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Layout;
import org.descry.model.replay.Problems;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Session;

/** How a layout fares on one device preset.
 *
 * @param failures the first of the errors */
public record Portability(DevicePreset preset, int errors, int warnings, List<Failure> failures) {
    private static final int MOST_FAILURES = 1000;

    /** An error in the call at {@code index}. */
    public record Failure(int index, Call call, Finding finding) {}

    /** Replays the layout on every preset. */
    public static List<Portability> of(Layout layout, Progress progress) throws BackendException {
        List<Portability> results = new ArrayList<>();
        List<DevicePreset> presets = DevicePreset.of(layout.api());
        for (DevicePreset preset : presets) {
            Progress share = (done, total) -> progress.reached(results.size() * total + done, presets.size() * total);
            try (Session session =
                    Session.open(layout.withDevice(preset.settings()), BackendChoice.emulated(), share)) {
                Problems problems = session.replay().problems();
                List<Failure> failures = problems.steps().stream()
                        .flatMap(step -> step.findings().stream()
                                .filter(Finding::isError)
                                .map(finding -> new Failure(step.index(), step.call(), finding)))
                        .limit(MOST_FAILURES)
                        .toList();
                results.add(new Portability(
                        preset, problems.count(Severity.ERROR), problems.count(Severity.WARNING), failures));
            }
        }
        return results;
    }

    public boolean isValid() {
        return errors == 0;
    }
}
