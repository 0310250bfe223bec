package org.descry.bench;

import java.awt.AWTException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.descry.app.Main;
import org.descry.app.grid.GridFrames;
import org.descry.app.ui.Palette;
import org.descry.app.window.EditFrames;
import org.descry.app.window.ShapeFrames;
import org.descry.app.workspace.Settings;
import org.descry.model.backend.BackendChoice;
import org.descry.model.file.LayoutWriter;
import org.descry.model.layout.Layout;
import org.descry.model.text.Words;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Measures each speed target beside what it is compared with. Runs in the app's folder, and needs a display. */
public final class Benchmarks {
    private static final List<String> GROUPS =
            List.of("commit", "grid", "edit", "check", "shapes", "shape-edits", "start");
    private static final Path WORK = Path.of("target", "bench");
    private static final double FRAME_MILLIS = 1000.0 / 60;
    private static final int RUNS = 7;
    private static final int TURNS = 5;
    private static final int SHAPE_TURNS = 3;
    private static final int GROWTH = 3;

    private final Table table = new Table();
    private final Map<String, String> layouts = new HashMap<>();

    private Benchmarks() {}

    /** Takes the groups to run, with commas between them, or nothing for all. */
    public static void main(String[] args) throws IOException, RunnerException, AWTException {
        Files.createDirectories(WORK);
        Benchmarks benchmarks = new Benchmarks();
        for (String group : args.length == 0 || args[0].equals("all") ? GROUPS : List.of(args[0].split(","))) {
            switch (group) {
                case "commit" -> benchmarks.commit();
                case "grid" -> benchmarks.grid();
                case "edit" -> benchmarks.edit();
                case "check" -> benchmarks.check();
                case "shapes" -> benchmarks.shapes();
                case "shape-edits" -> benchmarks.shapeEdits();
                case "start" -> benchmarks.start();
                default -> throw new IllegalArgumentException("The groups are " + GROUPS + ", and not " + group);
            }
        }
        System.exit(0);
    }

    private void commit() throws IOException, RunnerException {
        String loop = WORK.resolve("uav-loop").toString();
        run(List.of(
                "gcc",
                "-O2",
                "-w",
                "-I/usr/include/vkd3d",
                "src/test/resources/org/descry/bench/uav-loop.c",
                "-o",
                loop,
                "-lvkd3d-utils"));
        // A shared machine's speed swings by half within seconds, so the two take turns and each is judged at its best.
        Options options = new OptionsBuilder()
                .include(CommitBenchmark.class.getName())
                .shouldFailOnError(true)
                .output(WORK.resolve("jmh.log").toString())
                .build();
        Samples times = new Samples();
        for (int turn = 0; turn < TURNS; turn++) {
            times.add("C", Samples.parse(run(List.of(loop))).least("call"));
            for (RunResult result : new Runner(options).run()) {
                times.add(
                        result.getParams().getParam("backend"),
                        result.getPrimaryResult().getStatistics().getMin());
            }
        }
        for (String backend : List.of(BackendChoice.EMULATED, BackendChoice.NATIVE)) {
            table.atMost(
                    backend.equals(BackendChoice.EMULATED) ? 1 : 10,
                    "Validate and commit a UAV, " + backend,
                    times.least(backend),
                    "vkd3d from C",
                    times.least("C"),
                    "ns");
        }
    }

    private void grid() throws IOException {
        Samples frames = Samples.parse(run(Installation.jar().running(FrameTimer.OPTIONS, GridFrames.class)));
        String smallest = "%.0f px cells".formatted(frames.median("cell width large"));
        for (List<String> kind : List.of(
                List.of("LABELLED", "Scroll 1,000,000 slots, labelled cells"),
                List.of("KIND", "Scroll, cells with their kind"),
                List.of("PLAIN", "Scroll, " + smallest),
                List.of("zoom", "Zoom through those"))) {
            table.atMost(
                    1.2,
                    kind.get(1),
                    frames.median(kind.get(0) + " large"),
                    "4,096 slots",
                    frames.median(kind.get(0) + " small"),
                    "ms");
        }
        table.atMost(
                2,
                "Scroll, " + smallest,
                frames.median("PLAIN large"),
                "A canvas of one colour",
                frames.median("blank"),
                "ms");
        table.figure("Zoom with all 1,000,000 slots on screen", frames.median("whole large"), "ms");
    }

    private void edit() throws IOException {
        List<String> options = new ArrayList<>(FrameTimer.OPTIONS);
        options.add("-Xmx512m");
        Samples edits = Samples.parse(
                run(Installation.jar().running(options, EditFrames.class, layout(100), layout(1_000_000))));
        for (String action : List.of("keystroke", "commit", "undo")) {
            String work = Words.capitalised(action) + " in 1,000,000 calls";
            table.atMost(2, work, edits.median(action + " large"), "100 calls", edits.median(action + " small"), "ms");
            table.within(FRAME_MILLIS, "The same, drawn", edits.median(action + " large"), "ms");
            table.within(FRAME_MILLIS, "The same, before drawing", edits.median(action + " large laid out"), "ms");
        }
        table.within(512, "Live memory after those edits, under `-Xmx512m`", edits.median("live"), "MB");
        table.figure("Open that layout, under `-Xmx512m`", edits.median("open"), "s");
    }

    private void check() throws IOException {
        for (Installation installed : Installation.all()) {
            Samples times = new Samples();
            for (int i = 0; i < RUNS; i++) {
                times.add("large", seconds(installed.running("check", layout(1_000_000))));
                times.add("tokens", seconds(installed.running(List.of(), Tokenise.class, layout(1_000_000))));
                times.add("tenth", seconds(installed.running("check", layout(100_000))));
            }
            String work = "`check` 1,000,000 views, " + installed.name();
            table.atMost(3, work, times.median("large"), "Jackson's tokens", times.median("tokens"), "s");
            table.atMost(11, work, times.median("large"), "100,000 views", times.median("tenth"), "s");
        }
    }

    private void shapes() throws IOException {
        Samples times = new Samples();
        for (int turn = 0; turn < SHAPE_TURNS; turn++) {
            for (Shape shape : Shape.values()) {
                for (int scale : List.of(1, GROWTH)) {
                    times.add(
                            shape + " " + scale,
                            secondsToCheck(layout(shape, scale), shape == Shape.STUCK_RING ? 1 : 0));
                }
            }
        }
        for (Shape shape : Shape.values()) {
            String work = "`check` %s %s".formatted(shape.title(), Words.grouped(shape.size));
            double own = times.median(shape + " 1");
            table.atMost(3, work, own, "ring", times.median(Shape.RING + " 1"), "s");
            table.atMost(
                    GROWTH,
                    "The same, " + GROWTH + " times as long",
                    times.median(shape + " " + GROWTH),
                    "that",
                    own,
                    "s");
        }
    }

    private void shapeEdits() throws IOException {
        List<String> options = new ArrayList<>(FrameTimer.OPTIONS);
        options.add("-Xmx512m");
        for (Shape shape : Shape.values()) {
            Samples frames =
                    Samples.parse(run(Installation.jar().running(options, ShapeFrames.class, layout(shape, 1))));
            for (String action : List.of("edit first", "undo first", "edit last", "undo last", "find", "sort")) {
                String work = shape.title() + ": " + action;
                if (frames.has(action + " done") && frames.median(action + " deferred") == 0) {
                    table.within(50, work, frames.median(action + " done"), "ms");
                } else if (frames.has(action + " done")) {
                    table.figure(
                            "%s, in the background after %.0f ms".formatted(work, frames.median(action + " answered")),
                            frames.median(action + " done"),
                            "ms");
                }
            }
        }
    }

    private void start() throws IOException, AWTException {
        FirstFrame screen = new FirstFrame();
        // Only a newcomer's start opens an example.
        Settings settings = new Settings(WORK.resolve("settings"));
        settings.put("seenExample", true);
        settings.save();
        String background = Palette.of(true).background().toString();
        for (Installation installed : Installation.all()) {
            Samples times = new Samples();
            for (int i = 0; i < RUNS; i++) {
                double[] own = screen.seconds(process(installed.running()), 2);
                times.add("first frame, still empty", own[0]);
                times.add("the frame with the controls", own[1]);
                times.add(
                        "empty",
                        screen.seconds(process(installed.running(List.of(), EmptyWindow.class, background)), 1)[0]);
            }
            for (String frame : List.of("first frame, still empty", "the frame with the controls")) {
                table.atMost(
                        frame.endsWith("controls") ? 2.5 : 1.5,
                        "Start to " + frame + ", " + installed.name(),
                        times.median(frame),
                        "an empty window",
                        times.median("empty"),
                        "s");
            }
        }
    }

    private String layout(int views) throws IOException {
        return saved(Integer.toString(views), () -> SampleLayouts.mixed(views));
    }

    private String layout(Shape shape, int scale) throws IOException {
        return saved(shape.title() + "-" + shape.size * scale, () -> shape.layout(shape.size * scale));
    }

    private String saved(String name, Supplier<Layout> layout) throws IOException {
        if (!layouts.containsKey(name)) {
            Path file = WORK.resolve(name + ".json");
            LayoutWriter.save(layout.get(), file);
            layouts.put(name, file.toString());
        }
        return layouts.get(name);
    }

    private static double secondsToCheck(String file, int status) throws IOException {
        long start = System.nanoTime();
        Process check = process(Installation.jar().running(List.of("-Xmx512m"), Main.class, "check", file))
                .redirectOutput(WORK.resolve("report.txt").toFile())
                .start();
        if (check.onExit().join().exitValue() != status || Files.size(WORK.resolve("errors.log")) > 0) {
            throw new IOException("Checking " + file + " failed:\n" + Files.readString(WORK.resolve("errors.log")));
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static double seconds(List<String> command) throws IOException {
        long start = System.nanoTime();
        run(command);
        return (System.nanoTime() - start) / 1e9;
    }

    /** Gives what a program that must succeed printed. */
    private static String run(List<String> command) throws IOException {
        Process process = process(command).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(
                    String.join(" ", command) + " failed:\n" + printed + Files.readString(WORK.resolve("errors.log")));
        }
        return printed;
    }

    private static ProcessBuilder process(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectError(WORK.resolve("errors.log").toFile());
        builder.environment()
                .put("DESCRY_HOME", WORK.resolve("settings").toAbsolutePath().toString());
        return builder;
    }
}
