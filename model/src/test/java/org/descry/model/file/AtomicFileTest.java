package org.descry.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.UUID;
import org.descry.model.d3d.descs.Api;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedSaveLeavesTheOldFileAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write("new".repeat(100_000));
                    assertThat(file).hasContent("old");
                    throw new IOException("No space left on device");
                }))
                .hasMessage("No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.json");
    }

    @Test
    void aSavedLayoutReplacesTheFile() throws Exception {
        Path file = Files.writeString(folder.resolve("a.json"), "old".repeat(1000));
        Layout layout = Layout.empty(Api.D3D12).withCalls(List.of(Calls.release(Api.D3D12, "half " + (char) 0xD83D)));
        LayoutWriter.save(layout, file);
        assertThat(LayoutReader.read(file)).isEqualTo(layout);
        assertThat(folder.toFile().list()).containsExactly("a.json");
    }

    @Test
    void aReadOnlyFileIsNotReplacedEvenByRoot() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        assertThat(file.toFile().setReadOnly()).isTrue();
        assertThat(reasonForRefusing(file)).isEqualTo("The file is read-only.");
        assertThat(file).hasContent("old");
    }

    @Test
    void aReadOnlyFolderIsNamedAsTheReason() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        assumeTrue(folder.toFile().setWritable(false) && !Files.isWritable(folder), "This user may write anywhere");
        assertThat(reasonForRefusing(file)).isEqualTo("The folder is read-only.");
        assertThat(file).hasContent("old");
    }

    @Test
    void aFullDiskIsToldInPlainWords() {
        assertThat(FileErrors.explain(new IOException("No space left on device")))
                .isEqualTo("The disk is full.");
        assertThat(FileErrors.explain(new FileSystemException("a", null, "Read-only file system")))
                .isEqualTo("The disk is read-only.");
    }

    @Test
    void theLastLookSeesTheWholeDraftAndCanKeepTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> out.write("new"), draft -> {
                    throw new IOException(Files.readString(draft));
                }))
                .hasMessage("new");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.json");
    }

    @Test
    void onlyAbandonedDraftsAreRemoved() throws IOException {
        Files.writeString(folder.resolve(".descry-" + UUID.randomUUID() + ".tmp"), "half");
        Files.writeString(folder.resolve(".descry-mine.tmp"), "somebody's file");
        AtomicFile.write(folder.resolve("a.json"), out -> {
            out.write("a".repeat(100_000));
            AtomicFile.write(folder.resolve("b.json"), inner -> inner.write("b"));
        });
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.json", "b.json", ".descry-mine.tmp");
    }

    private static String reasonForRefusing(Path file) {
        return FileErrors.explain(
                assertThrows(IOException.class, () -> AtomicFile.write(file, out -> out.write("new"))));
    }

    @Test
    void aFolderIsNotReplaced() {
        assertThatThrownBy(() -> AtomicFile.write(folder, out -> out.write("new")))
                .isInstanceOfSatisfying(
                        IOException.class,
                        error -> assertThat(FileErrors.explain(error))
                                .isEqualTo("This is a folder or a device, not a file."));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void permissionsAreKept() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        AtomicFile.write(file, out -> out.write("new"));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkIsWrittenThroughWhetherOrNotItsFileExists() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a.json"));
        for (String text : List.of("first", "second")) {
            AtomicFile.write(link, out -> out.write(text));
            assertThat(link).isSymbolicLink();
            assertThat(folder.resolve("a.json")).hasContent(text);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkToItselfIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));
        assertThatThrownBy(() -> AtomicFile.write(link, out -> out.write("new")))
                .hasMessageContaining("back to itself");
    }
}
