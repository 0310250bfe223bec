package org.descry.app.workspace;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.descry.app.recovery.Autosave;
import org.descry.model.file.LayoutReader;
import org.descry.model.file.LayoutWriter;
import org.descry.model.layout.Call;

/** Descry's view models in a process of their own, for tests to kill. It adds a heap to a file, and says how far it got. */
public final class OtherProcess implements Prompts {
    public enum Then {
        WAIT,
        SAVE,
        HANG_IN_SAVE
    }

    private static final String HEAP = """
            {"descry": 1, "api": "D3D12", "calls": [
              {"call": "CreateDescriptorHeap", "name": "added", "desc": {"Type": "RTV", "NumDescriptors": 8}}]}""";

    private OtherProcess() {}

    /** The command that runs it, whether the tests are on the class path or the module path. */
    public static List<String> command(Path settings, Path file, Then then) {
        String classPath = Stream.of("jdk.module.path", "java.class.path")
                .map(System::getProperty)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(File.pathSeparator, ownClasses() + File.pathSeparator, ""));
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Dglass.platform=Monocle",
                "-Dmonocle.platform=Headless",
                "-Dprism.order=sw",
                "-cp",
                classPath,
                OtherProcess.class.getName(),
                settings.toString(),
                file.toString(),
                then.name());
    }

    public static void main(String[] args) throws Exception {
        Call heap = LayoutReader.parse(HEAP).calls().get(0);
        Platform.startup(() ->
                new OtherProcess().edit(new Settings(Path.of(args[0])), Path.of(args[1]), heap, Then.valueOf(args[2])));
        // Ends with the test, whatever becomes of that.
        System.in.read();
        Runtime.getRuntime().halt(1);
    }

    private void edit(Settings settings, Path file, Call heap, Then then) {
        Workspace workspace = new Workspace(new Jobs(this));
        DocumentViewModel document =
                new DocumentViewModel(workspace, new Selection(workspace), this, settings, layout -> out -> {
                    LayoutWriter.write(layout, out);
                    if (then == Then.HANG_IN_SAVE) {
                        out.flush();
                        System.out.println("In Save");
                        new Semaphore(0).acquireUninterruptibly();
                    }
                });
        new Autosave(workspace, document, this, settings);
        document.open(file);
        workspace.jobs().whenIdle(() -> {
            workspace.append("Add a heap", heap, () -> {});
            if (then == Then.WAIT) {
                System.out.println("Edited");
            } else {
                document.save();
                workspace
                        .jobs()
                        .whenIdle(() -> System.out.println(workspace.status().get()));
            }
        });
    }

    private static Path ownClasses() {
        // A patched module's code source is that of the main classes, so this goes by the class file.
        Path classFile = Path.of(
                URI.create(OtherProcess.class.getResource("OtherProcess.class").toString()));
        return classFile.resolveSibling("../../../..").normalize();
    }

    @Override
    public int ask(String question, String detail, String... answers) {
        showFailure(question, detail);
        return -1;
    }

    @Override
    public int askOrPutOff(String question, String detail, String... answers) {
        return ask(question, detail, answers);
    }

    @Override
    public void showFailure(String what, String why) {
        System.out.println(what + ": " + why);
    }

    @Override
    public Optional<Path> chooseFileToOpen(Path near) {
        return Optional.empty();
    }

    @Override
    public Optional<Path> chooseSource() {
        return Optional.empty();
    }

    @Override
    public Optional<Path> chooseFileToSave(Path near, String suggestedName) {
        return Optional.empty();
    }
}
