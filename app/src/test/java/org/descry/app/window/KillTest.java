package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.descry.app.workspace.OtherProcess;
import org.descry.model.file.AtomicFile;
import org.descry.model.file.LayoutReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Another JVM edits a file and is killed; the window then plays the next start. */
class KillTest extends WindowTest {
    private static final String OLD = "{\"descry\": 1, \"api\": \"D3D12\", \"calls\": []}";

    private Path file;
    private Process other;

    @BeforeEach
    void writeTheFile() throws IOException {
        file = Files.writeString(
                Files.createDirectory(folder.resolve("my work")).resolve("heaps.json"), OLD);
    }

    @AfterEach
    void kill() throws InterruptedException {
        if (other != null) {
            other.destroyForcibly().waitFor();
        }
    }

    @Test
    void aKillWithUnsavedWorkLosesNothing() throws Exception {
        assertThat(firstLineOf(OtherProcess.command(folder, file, OtherProcess.Then.WAIT)))
                .isEqualTo("Edited");
        await(() -> !autosaves().isEmpty());
        menu("_File", "Recover unsaved work...");
        awaitText("No window has left unsaved work behind.");
        kill();
        restoreAndSave();
    }

    @Test
    void aKillDuringSaveLosesNothing() throws Exception {
        assertThat(firstLineOf(OtherProcess.command(folder, file, OtherProcess.Then.HANG_IN_SAVE)))
                .isEqualTo("In Save");
        await(() -> !autosaves().isEmpty());
        AtomicFile.removeLeftovers(file);
        assertThat(siblings())
                .as("the file, and the draft of a Save that still runs")
                .hasSize(2);
        kill();
        restoreAndSave();
    }

    /** A limit on file size stands in for a full disk: the system takes only part of the last write. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aSaveThatRunsOutOfRoomInItsLastBytesLeavesTheOldFile() throws Exception {
        int limit = 4 << 20;
        String old = OLD.replace("\"calls\"", "\"note\": \"" + "x".repeat(limit - 100) + "\", \"calls\"");
        Files.writeString(file, old);
        List<String> limited = new ArrayList<>(List.of("env", "LC_ALL=C", "prlimit", "--fsize=" + limit));
        limited.addAll(OtherProcess.command(folder, file, OtherProcess.Then.SAVE));
        assertThat(firstLineOf(limited)).contains("The file would be larger than the system allows.");
        assertThat(Files.readString(file).equals(old)).isTrue();
        await(() -> siblings().size() == 1);
    }

    private void restoreAndSave() throws Exception {
        assertThat(file).hasContent(OLD);
        interact(stage::hide);
        interact(this::openWindow);
        interact(() -> window.recover(() -> {}));
        awaitText("Restore the unsaved work in heaps.json?");
        assertThat(siblings()).containsExactly("heaps.json");
        answer("Restore");
        assertThat(heap("added").size()).isEqualTo(8);
        assertThat(stage.getTitle()).isEqualTo("*heaps.json - Descry");
        menu("_File", "Save");
        assertThat(LayoutReader.read(file).calls()).isEqualTo(replay().calls());
        await(() -> autosaves().isEmpty());
    }

    private String firstLineOf(List<String> command) throws IOException {
        other = new ProcessBuilder(command)
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
        return assertTimeoutPreemptively(
                Duration.ofMinutes(2), () -> other.inputReader().readLine());
    }

    private List<String> siblings() {
        return List.of(file.getParent().toFile().list());
    }
}
