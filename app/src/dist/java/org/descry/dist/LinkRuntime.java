package org.descry.dist;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Links Descry, its libraries and the parts of the JDK that they need into {@code target/dist/runtime}. The {@code dist}
 * profile runs this source file in the app's folder.
 *
 * <p>The libraries go into the runtime as modules, and not beside it as jars, because only then do their shared classes
 * stay valid when the folder is moved.
 */
public final class LinkRuntime {
    private static final Path JDK = Path.of(System.getProperty("java.home"));
    private static final Path SOURCES = Path.of("src/dist");
    private static final Path WORK = Path.of("target/dist");
    private static final Path RUNTIME = WORK.resolve("runtime");
    private static final Path OPTIONS = RUNTIME.resolve("conf/java-options");
    private static final String SYSTEM = System.getProperty("os.name");
    private static final boolean WINDOWS = SYSTEM.startsWith("Windows");
    private static final boolean MAC = SYSTEM.startsWith("Mac");
    private static final String MAIN = "org.descry.app/org.descry.app.Main";
    private static final int STEP_MINUTES = 3;

    private LinkRuntime() {}

    /** Takes the app's run-time class path, and Monocle's jar. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<Path> modulePath =
                Stream.of(args[0].split(File.pathSeparator)).map(Path::of).toList();
        ModuleFinder modules = ModuleFinder.of(modulePath.toArray(Path[]::new));
        clear(WORK);
        link(describeAutomaticModules(modulePath, modules));
        requireNotices(modules);
        unpackNativeLibraries(jarOf(modules.find("javafx.graphics").orElseThrow()));
        describeJdk();
        writeOptions();
        shareClasses(rehearse(args[0] + File.pathSeparator + args[1], modules));
    }

    /** A notice names the version too, so that an upgrade makes someone read the licence again. */
    private static void requireNotices(ModuleFinder modules) throws IOException {
        Path file = SOURCES.resolve("root/THIRD-PARTY-NOTICES.md");
        String notices = Files.readString(file);
        List<String> linked =
                List.of(Files.readString(RUNTIME.resolve("release")).split("[\" ]"));
        for (ModuleReference module : modules.findAll()) {
            String name = module.descriptor().name();
            String library = jarOf(module).getFileName().toString().replaceFirst("(-(linux|mac|win).*)?\\.jar$", "");
            if (linked.contains(name) && !name.startsWith("org.descry.") && !notices.contains("`" + library + "`")) {
                fail(file + " has no notice for " + library + ".");
            }
        }
        Matcher text = Pattern.compile("\\((licenses/[^)]+)\\)").matcher(notices);
        while (text.find()) {
            if (!Files.isRegularFile(file.resolveSibling(text.group(1)))) {
                fail(file + " links to " + text.group(1) + ", which does not exist.");
            }
        }
    }

    /**
     * jlink refuses a jar that has no module descriptor, so jdeps writes one for a copy of it. Returns the module path
     * with those copies in it.
     */
    private static String describeAutomaticModules(List<Path> modulePath, ModuleFinder modules)
            throws IOException, InterruptedException {
        // JavaFX's jars without a platform in their name are automatic too, but empty.
        List<ModuleReference> automatic = modules.findAll().stream()
                .filter(module -> module.descriptor().isAutomatic()
                        && !module.descriptor().packages().isEmpty())
                .toList();
        List<Path> jars = automatic.stream().map(LinkRuntime::jarOf).toList();
        List<Path> path = new ArrayList<>(modulePath);
        path.removeIf(entry -> jars.contains(entry.toAbsolutePath()));
        // Not the whole path: jdeps resolves all that is on it, and Descry requires what has no descriptor yet.
        String javafx = joined(path.stream()
                .filter(entry -> entry.getFileName().toString().startsWith("javafx-"))
                .toList());
        Path sources = WORK.resolve("descriptors");
        List<String> describe =
                new ArrayList<>(List.of("--module-path", javafx, "--generate-module-info", sources.toString()));
        jars.forEach(jar -> describe.add(jar.toString()));
        require("jdeps", describe.toArray(String[]::new));

        Path classes = WORK.resolve("descriptor-classes");
        List<String> compile = new ArrayList<>(
                List.of("--module-path", javafx, "--module-source-path", sources.toString(), "-d", classes.toString()));
        for (ModuleReference module : automatic) {
            String name = module.descriptor().name();
            compile.add("--patch-module=" + name + "=" + jarOf(module));
            compile.add(sources.resolve(name).resolve("module-info.java").toString());
        }
        require("javac", compile.toArray(String[]::new));

        for (ModuleReference module : automatic) {
            Path folder = classes.resolve(module.descriptor().name());
            Path copy = Files.copy(jarOf(module), folder.resolve(jarOf(module).getFileName()));
            try (FileSystem jar = FileSystems.newFileSystem(copy)) {
                Files.copy(folder.resolve("module-info.class"), jar.getPath("module-info.class"));
            }
            path.add(copy);
        }
        return joined(path);
    }

    private static String joined(List<Path> path) {
        return path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private static void link(String modulePath) throws IOException, InterruptedException {
        String jnaSystem = WINDOWS ? "win32" : MAC ? "darwin" : "linux";
        List<String> unused = List.of(
                "regex:/com.sun.jna/com/sun/jna/(?!" + jnaSystem + ")[^/]+/.*jnidispatch.*",
                "regex:/javafx.graphics/[^/]+\\.(so|dylib|dll|jar)",
                // Some of these have licences of their own.
                "regex:/org.controlsfx.controls/org/.*\\.(png|ttf)");
        require(
                "jlink",
                "--module-path=" + modulePath,
                "--add-modules=org.descry.app,org.descry.bridge,jdk.charsets",
                "--no-header-files",
                "--no-man-pages",
                "--exclude-resources=" + String.join(",", unused),
                // Of AWT's Linux libraries, a PNG needs those that draw without a display. The rest would need many
                // more.
                "--exclude-files=regex:/java.desktop/lib/lib(?!(awt|awt_headless|fontmanager|freetype|harfbuzz)\\.so).*\\.so",
                "--output=" + RUNTIME);
    }

    /** Puts them where JavaFX looks first. Otherwise it would copy them to the user's home. */
    private static void unpackNativeLibraries(Path jar) throws IOException {
        Path folder = Files.createDirectories(RUNTIME.resolve(WINDOWS ? "bin/javafx" : "lib"));
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                if (entry.getName().matches("[^/]+\\.(so|dylib|dll)")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, folder.resolve(entry.getName()));
                    }
                }
            }
        }
    }

    /** jlink keeps neither the vendor's name nor the notices that vendors keep outside {@code legal}. */
    private static void describeJdk() throws IOException {
        Path release = RUNTIME.resolve("release");
        List<String> lines = new ArrayList<>(Files.readAllLines(release));
        lines.add("IMPLEMENTOR=\"" + System.getProperty("java.vendor") + "\"");
        lines.add("JAVA_RUNTIME_VERSION=\"" + Runtime.version() + "\"");
        Files.write(release, lines);
        for (Path notice : List.of(JDK.resolve("NOTICE"), JDK.resolve("docs/copyright"))) {
            if (Files.isRegularFile(notice)) {
                Files.copy(notice, RUNTIME.resolve("legal").resolve(notice.getFileName()));
            }
        }
    }

    private static void writeOptions() throws IOException {
        List<String> options = new ArrayList<>(Files.readAllLines(SOURCES.resolve("java-options")));
        if (Runtime.version().feature() >= 23) {
            options.add("# JavaFX 21 draws shapes with sun.misc.Unsafe.");
            options.add("--sun-misc-unsafe-memory-access=allow");
        }
        Files.write(OPTIONS, options);
    }

    /** Lists the classes and lambdas that a run of Descry loads. */
    private static Path rehearse(String libraries, ModuleFinder modules) throws IOException, InterruptedException {
        Path classes = WORK.resolve("rehearsal");
        Path loaded = WORK.resolve("loaded-classes");
        Path source = SOURCES.resolve("java/org/descry/dist/Rehearsal.java");
        require("javac", "-proc:none", "-cp", libraries, "-d", classes.toString(), source.toString());
        // On the class path, because Monocle is no part of JavaFX's module.
        Optional<Path> failure = run(
                JDK,
                "java",
                "-XX:DumpLoadedClassList=" + loaded,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classes + File.pathSeparator + libraries,
                "org.descry.dist.Rehearsal",
                "../assets/examples/mistakes.json");
        if (failure.isPresent()) {
            // A machine without fonts can still build a working archive.
            Path log = Files.move(failure.get(), WORK.resolve("rehearsal.log"));
            System.out.println("[WARNING] The rehearsal failed, so this archive will start more slowly. See " + log);
        }
        List<String> names = new ArrayList<>(Files.readAllLines(loaded));
        // Monocle stood in for the system's own windows and graphics.
        names.addAll(classesOf(modules, "javafx.graphics", "com/sun/(glass|prism/(es2|d3d|impl|ps))/.*"));
        return Files.write(loaded, names);
    }

    private static List<String> classesOf(ModuleFinder modules, String module, String pattern) throws IOException {
        try (ZipFile zip = new ZipFile(jarOf(modules.find(module).orElseThrow()).toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && name.matches(pattern))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .toList();
        }
    }

    /** Writes the runtime's default archive, which Java maps without being asked, and ignores if it does not fit. */
    private static void shareClasses(Path list) throws IOException, InterruptedException {
        require(
                RUNTIME,
                "java",
                "@" + OPTIONS,
                "-Xlog:cds=error",
                // Only G1 can archive objects in Java 17.
                "-XX:+UseG1GC",
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + list,
                "-m",
                MAIN);
        require(RUNTIME, "java", "@" + OPTIONS, "-Xshare:on", "-m", MAIN, "--version");
    }

    private static void require(String tool, String... arguments) throws IOException, InterruptedException {
        require(JDK, tool, arguments);
    }

    private static void require(Path home, String tool, String... arguments) throws IOException, InterruptedException {
        Optional<Path> failure = run(home, tool, arguments);
        if (failure.isPresent()) {
            System.err.write(Files.readAllBytes(failure.get()));
            fail("This failed: " + tool + " " + String.join(" ", arguments));
        }
    }

    /** Returns the tool's output if it failed. */
    private static Optional<Path> run(Path home, String tool, String... arguments)
            throws IOException, InterruptedException {
        Path log = WORK.resolve(tool + ".log");
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, home.resolve("bin").resolve(tool).toString());
        ProcessBuilder builder = new ProcessBuilder(command);
        // The rehearsal must not touch the settings of whoever builds.
        builder.environment().put("DESCRY_HOME", WORK.resolve("settings").toString());
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        if (!process.waitFor(STEP_MINUTES, TimeUnit.MINUTES)) {
            process.destroyForcibly();
        }
        return process.waitFor() == 0 ? Optional.empty() : Optional.of(log);
    }

    private static Path jarOf(ModuleReference module) {
        return Path.of(module.location().orElseThrow());
    }

    private static void clear(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(Files.createDirectories(folder))) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                // Windows does not delete read-only files, and the shared classes are one.
                file.toFile().setWritable(true);
                Files.delete(file);
            }
        }
        Files.createDirectories(folder);
    }

    private static void fail(String reason) {
        System.err.println("[ERROR] " + reason);
        System.exit(1);
    }
}
