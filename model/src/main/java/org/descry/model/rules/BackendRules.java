package org.descry.model.rules;

import java.util.ArrayList;
import java.util.List;
import org.descry.api.DriverMessage;
import org.descry.api.Outcome;
import org.descry.api.Severity;
import org.descry.model.d3d.device.Device;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Rule;
import org.descry.model.rules.common.Topic;

/** What only a backend can tell. No check raises these: they follow from a call's outcome. */
public final class BackendRules {
    static final Topic TOPIC = new Topic("backend", "Real devices");

    private static final String RESTART =
            "Descry starts the driver again and replays the other calls. The layout is untouched.";

    private static final Rule REFUSED = TOPIC.error("native.refused")
            .says(
                    "The driver must accept the call.",
                    "If no other rule objects, the desc is legal and this driver lacks something that it did not report, or is out of memory.");
    private static final Rule CRASH = TOPIC.error("native.crash")
            .says(
                    "The driver must survive the call.",
                    "Drivers trust their arguments, so a bad desc may crash them. " + RESTART);
    private static final Rule TIMEOUT = TOPIC.error("native.timeout")
            .says(
                    "The call must return.",
                    "The backend option timeout sets how many seconds one call may take. " + RESTART);
    private static final Rule REMOVED = TOPIC.error("native.removed")
            .says(
                    "The call must not remove the device.",
                    "In a program, the removal shows only at some later call that returns an HRESULT. " + RESTART);
    private static final Rule SKIPPED = TOPIC.warning("native.skipped")
            .says(
                    "The call should reach the driver.",
                    "A call cannot be sent if the driver never made something that it names, or if the backend does not know the function.");
    private static final Rule ACCEPTED = TOPIC.info("native.accepted")
            .says(
                    "A driver may accept an invalid call.",
                    "Drivers check little. The call is still invalid, and may fail on the next machine.");
    private static final Rule LACKING = TOPIC.info("native.lacking")
            .says(
                    "A real device may lack what the layout's device has.",
                    "On a real device the rules go by the tier, features, formats and increments that it reports.");
    private static final Rule SAID_ERROR = TOPIC.error("native.message.error")
            .says(
                    "The debug layer should report no error.",
                    "This is the layer's own text. If none of Descry's rules objects to the call, please report it.");
    private static final Rule SAID_WARNING = TOPIC.warning("native.message.warning")
            .says(
                    "The driver should not warn of the call.",
                    "This is the text of the debug layer or of the driver's log. It often names something that the driver ignores.");
    private static final Rule SAID_INFO = TOPIC.info("native.message.info")
            .says("The driver may remark on a call.", "This is the text of the debug layer or of the driver's log.");

    private BackendRules() {}

    /** What an outcome adds to the findings of a call that the rules found {@code invalid} or not. */
    public static List<Finding> of(Outcome outcome, boolean invalid) {
        List<Finding> found = new ArrayList<>();
        String detail = outcome.detail();
        switch (outcome.status()) {
            case REFUSED -> found.add(finding(REFUSED, "The driver refused the call with " + detail + "."));
            case CRASHED -> found.add(finding(CRASH, detail));
            case TIMED_OUT -> found.add(finding(TIMEOUT, detail));
            case REMOVED -> found.add(finding(REMOVED, detail));
            case SKIPPED -> found.add(finding(SKIPPED, "Not sent. " + detail));
            case DONE -> {
                if (invalid && outcome.messages().stream().noneMatch(said -> said.severity() == Severity.ERROR)) {
                    found.add(finding(ACCEPTED, "The driver accepted this invalid call."));
                }
            }
        }
        for (DriverMessage said : outcome.messages()) {
            Rule rule = switch (said.severity()) {
                case ERROR -> SAID_ERROR;
                case WARNING -> SAID_WARNING;
                case INFO -> SAID_INFO;
            };
            found.add(finding(rule, said.text()));
        }
        return found;
    }

    public static Finding lacking(Device device) {
        return finding(LACKING, "The layout's emulated device accepts this call; " + device.name() + " does not.");
    }

    private static Finding finding(Rule rule, String message) {
        return new Finding(rule, null, message, null, List.of());
    }
}
