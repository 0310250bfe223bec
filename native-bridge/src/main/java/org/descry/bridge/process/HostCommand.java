package org.descry.bridge.process;

import com.sun.jna.Native;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.descry.bridge.host.Host;
import org.descry.bridge.host.Wire;

/** The command line that starts a host on the same Java and the same classes as Descry. */
final class HostCommand {
    private HostCommand() {}

    static ProcessBuilder in(Path folder) {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:ErrorFile=" + folder.resolve(Wire.CRASH_FILE),
                // Standard output carries the host's answers, and Java would log its warnings there.
                "-Xlog:disable");
        builder.command().addAll(mainClass());
        builder.command()
                .addAll(List.of(
                        folder.toString(), Long.toString(ProcessHandle.current().pid())));
        // These are meant for Descry, and a debugger's port or a heap size does not suit a second process.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder.redirectError(folder.resolve(Wire.LOG_FILE).toFile());
    }

    private static List<String> mainClass() {
        // In the archive, Descry's modules are part of the runtime.
        if ("jrt".equals(locationOf(Host.class).getScheme())) {
            return List.of(
                    "--enable-native-access=" + Native.class.getModule().getName(),
                    "-m",
                    Host.class.getModule().getName() + "/" + Host.class.getName());
        }
        String classPath = Path.of(locationOf(Host.class)) + File.pathSeparator + Path.of(locationOf(Native.class));
        return List.of("--enable-native-access=ALL-UNNAMED", "-cp", classPath, Host.class.getName());
    }

    private static URI locationOf(Class<?> type) {
        return URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString());
    }
}
