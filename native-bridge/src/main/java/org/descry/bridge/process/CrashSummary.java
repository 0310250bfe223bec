package org.descry.bridge.process;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says how a driver's process ended, from what it left behind. */
final class CrashSummary {
    private static final Pattern SIGNAL = Pattern.compile("#\\s+(SIG[A-Z]+|EXCEPTION_\\w+) ");
    private static final Pattern LIBRARY = Pattern.compile("(?m)^# C\\s+\\[([^+\\]]+)");
    private static final int ABORTED = 128 + 6;
    private static final int KILLED = 128 + 9;

    private CrashSummary() {}

    /** {@code printed} is its standard output, where Java reports a crash, and {@code logged} its standard error. */
    static String of(int exitStatus, String printed, String logged) {
        Matcher signal = SIGNAL.matcher(printed);
        if (signal.find()) {
            Matcher library = LIBRARY.matcher(printed);
            return "The driver crashed with " + signal.group(1) + (library.find() ? " in " + library.group(1) : "")
                    + ".";
        }
        String how = switch (exitStatus) {
            case ABORTED -> "The driver aborted.";
            case KILLED -> "The driver's process was killed.";
            default -> "The driver's process ended with status " + exitStatus + ".";
        };
        // Indented lines are a stack trace.
        return logged.lines()
                .filter(line -> !line.isBlank() && !Character.isWhitespace(line.charAt(0)))
                .reduce((first, last) -> last)
                .map(line -> how + " It said: " + line)
                .orElse(how);
    }
}
