package org.descry.app.labs;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.Consumer;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.file.AtomicFile;
import org.descry.model.file.LayoutReader;
import org.descry.model.file.LayoutWriter;
import org.descry.model.layout.Layout;
import org.descry.model.tools.lab.Lab;

/** One lab's files in the user's folder: the student's layout, and the best score. */
final class LabProgress {
    static final int FULL_SCORE = 100;

    private final Path folder;
    private final Path layoutFile;
    private final Path scoreFile;

    private LabProgress(Path settingsFolder, String key) {
        folder = settingsFolder.resolve("labs");
        layoutFile = folder.resolve(key + ".json");
        scoreFile = folder.resolve(key + ".score");
    }

    static LabProgress ofBuiltIn(Path settingsFolder, Lab lab) {
        return new LabProgress(settingsFolder, lab.id());
    }

    /** Known by its id and starter, so that the file may be moved or reworded, and its id never becomes a path. */
    static LabProgress ofFile(Path settingsFolder, Lab lab) throws IOException {
        StringWriter starter = new StringWriter();
        LayoutWriter.write(lab.starter(), starter);
        return new LabProgress(
                settingsFolder,
                "file-" + UUID.nameUUIDFromBytes((lab.id() + starter).getBytes(StandardCharsets.UTF_8)));
    }

    /** The student's layout, if there is one. A damaged file is set aside, and {@code damage} is told. */
    Optional<Layout> resume(Consumer<String> damage) throws IOException {
        if (Files.exists(scoreFile) && best().isEmpty()) {
            damage.accept(setAside(scoreFile, "It holds no score."));
        }
        try {
            return Files.exists(layoutFile) ? Optional.of(LayoutReader.read(layoutFile)) : Optional.empty();
        } catch (UnreadableLayoutException e) {
            damage.accept(setAside(layoutFile, e.getMessage()) + " The lab starts from the beginning.");
            return Optional.empty();
        }
    }

    OptionalInt best() {
        try {
            int score = Integer.parseInt(Files.readString(scoreFile).strip());
            return score < 0 || score > FULL_SCORE ? OptionalInt.empty() : OptionalInt.of(score);
        } catch (IOException | NumberFormatException none) {
            return OptionalInt.empty();
        }
    }

    void save(Layout layout) throws IOException {
        Files.createDirectories(folder);
        LayoutWriter.save(layout, layoutFile);
    }

    void noteScore(int score) throws IOException {
        if (score > best().orElse(-1)) {
            Files.createDirectories(folder);
            AtomicFile.write(scoreFile, out -> out.write(score + "\n"));
        }
    }

    Path folder() {
        return folder;
    }

    private String setAside(Path file, String why) throws IOException {
        Path aside = folder.resolve(file.getFileName() + ".damaged");
        for (int number = 2; Files.exists(aside); number++) {
            aside = folder.resolve(file.getFileName() + ".damaged" + number);
        }
        Files.move(file, aside);
        return file.getFileName() + " cannot be read. " + why + " It was set aside as " + aside + ".";
    }
}
