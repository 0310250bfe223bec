package org.descry.bench;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way to run Descry, and the programs that are measured beside it on the same Java with the same options.
 *
 * @param descry what starts Descry
 * @param beside what starts a main class of the benchmarks
 */
record Installation(String name, List<String> descry, List<String> beside) {
    private static final String CLASSES = Path.of("target", "test-classes").toString();
    private static final String JAR = Path.of("target", "descry.jar").toString();

    static Installation jar() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new Installation(
                "jar", List.of(java, "-jar", JAR), List.of(java, "-cp", JAR + File.pathSeparator + CLASSES));
    }

    /** The jar, and the archive's runtime if the same build made one. */
    static List<Installation> all() {
        Path runtime = Path.of("target", "dist", "runtime");
        String java = runtime.resolve("bin").resolve("java").toString();
        String options = "@" + runtime.resolve("conf").resolve("java-options");
        Installation archive = new Installation(
                "archive",
                List.of(java, options, "-m", "org.descry.app/org.descry.app.Main"),
                List.of(java, options, "-cp", CLASSES));
        return Files.isDirectory(runtime) ? List.of(archive, jar()) : List.of(jar());
    }

    List<String> running(String... arguments) {
        return Stream.concat(descry.stream(), Stream.of(arguments)).toList();
    }

    List<String> running(List<String> options, Class<?> main, String... arguments) {
        return Stream.of(beside, options, List.of(main.getName()), List.of(arguments))
                .flatMap(List::stream)
                .toList();
    }
}
