package org.descry.model.exchange.importing;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.descry.model.exchange.Imported;
import org.descry.model.exchange.Question;
import org.descry.model.exchange.Source;
import org.descry.model.file.FileErrors;
import org.descry.model.replay.Progress;
import org.jspecify.annotations.Nullable;

/** A file or some text, with the importer that reads it. */
public final class ImportSource {
    private final Source source;
    private final SourceKind kind;

    private ImportSource(Source source, SourceKind kind) {
        this.source = source;
        this.kind = kind;
    }

    public static ImportSource of(Path file) throws IOException {
        Source source = Source.of(file);
        return new ImportSource(source, SourceKind.of(source));
    }

    public static ImportSource of(String name, String text) {
        return new ImportSource(Source.of(name, text), SourceKind.of(text));
    }

    public String name() {
        return source.name();
    }

    public SourceKind kind() {
        return kind;
    }

    public @Nullable Path file() {
        return source.file();
    }

    /** All of it; a shader's with its includes. */
    public String text() throws IOException {
        return kind.importer().textOf(source);
    }

    /** The source line that each question is about, by its number. */
    public Map<Integer, String> linesOf(List<Question> questions) throws IOException {
        List<String> lines = questions.isEmpty() ? List.of() : text().lines().toList();
        return questions.stream()
                .map(Question::line)
                .distinct()
                .collect(Collectors.toMap(
                        line -> line,
                        line -> line >= 1 && line <= lines.size()
                                ? lines.get(line - 1).strip().replace('\t', ' ')
                                : ""));
    }

    /** Makes the layout, or asks for more {@code answers}. */
    public Imported read(Map<String, String> answers, Progress progress) throws IOException {
        return kind.importer().read(source.answering(answers), progress);
    }

    /** A reader's own complaint as it is, and the file system's in plain words. */
    public static String explain(IOException failure) {
        String message = failure.getMessage();
        return failure instanceof FileSystemException || message == null ? FileErrors.explain(failure) : message;
    }
}
