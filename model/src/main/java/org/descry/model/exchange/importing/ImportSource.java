package org.descry.model.exchange.importing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.exchange.cpp.CppImport;
import org.descry.model.exchange.cpp.CppReader;
import org.descry.model.exchange.cpp.Question;
import org.descry.model.exchange.renderdoc.RenderDocReader;
import org.descry.model.file.FileErrors;
import org.descry.model.file.LayoutReader;
import org.descry.model.lang.c.Includes;
import org.descry.model.layout.LayoutLimits;
import org.descry.model.replay.Progress;
import org.descry.model.text.BadValueException;
import org.descry.model.text.TextFiles;
import org.descry.model.text.Words;
import org.descry.model.tools.edit.ShaderLayout;
import org.descry.model.tools.explain.Explanation;
import org.descry.model.tools.explain.Failure;
import org.jspecify.annotations.Nullable;

/** A file or some text that a layout can be made from. */
public final class ImportSource {
    private static final int LARGEST_TEXT = 64 << 20;
    private static final int STEPS = 1000;

    private final String name;
    private final SourceKind kind;
    private final @Nullable Path file;
    private @Nullable String text;

    private ImportSource(String name, SourceKind kind, @Nullable Path file, @Nullable String text) {
        this.name = name;
        this.kind = kind;
        this.file = file;
        this.text = text;
    }

    public static ImportSource of(Path file) throws IOException {
        String name = String.valueOf(file.getFileName());
        if (Files.isDirectory(file)) {
            throw new IOException("This is a folder, not a file.");
        }
        /* A pipe can be read only once. */
        return Files.isRegularFile(file)
                ? new ImportSource(name, SourceKind.of(file), file, null)
                : of(name, textOf(file));
    }

    public static ImportSource of(String name, String text) {
        return new ImportSource(name, SourceKind.of(text), null, text);
    }

    public String name() {
        return name;
    }

    public SourceKind kind() {
        return kind;
    }

    public @Nullable Path file() {
        return file;
    }

    /** All of it; a shader's with its includes. */
    public String text() throws IOException {
        if (text == null) {
            text = kind == SourceKind.HLSL ? Includes.inline(requireNonNull(file)) : textOf(requireNonNull(file));
        }
        return text;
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

    /** Makes the layout. {@code defines} answers the questions that C++ raises. */
    public Imported read(Map<String, String> defines, Progress progress) throws IOException, UnreadableLayoutException {
        try {
            return switch (kind) {
                case LAYOUT ->
                    Imported.of(file != null ? LayoutReader.read(file) : LayoutReader.parse(text()), List.of());
                case CPP -> {
                    CppImport read =
                            file != null ? CppReader.read(file, defines) : CppReader.read(text(), name, defines);
                    yield new Imported(read.layout(), read.questions(), read.remarks());
                }
                case RENDERDOC -> file != null ? capture(file, progress) : pastedCapture(progress);
                case HLSL -> {
                    ShaderLayout.Result made = ShaderLayout.of(text());
                    yield Imported.of(made.layout(), made.remarks());
                }
                case MESSAGE -> {
                    Failure likeliest = Explanation.of(text()).failures().get(0);
                    yield Imported.of(
                            likeliest.layout(),
                            List.of("This is the example of the rule "
                                    + likeliest.rule().id() + "."));
                }
                case UNKNOWN -> throw new UnreadableLayoutException(SourceKind.EXPECTED, 0);
            };
        } catch (BadValueException e) {
            throw new UnreadableLayoutException(e.getMessage(), 0);
        }
    }

    private Imported pastedCapture(Progress progress) throws IOException {
        Path copy = Files.createTempFile("descry-pasted", ".xml");
        try {
            return capture(Files.writeString(copy, text().strip()), progress);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static Imported capture(Path xml, Progress progress) throws IOException {
        RenderDocReader.Result result =
                RenderDocReader.read(xml, share -> progress.reached(Math.round(share * STEPS), STEPS));
        if (result.layout().calls().size() > LayoutLimits.CALLS) {
            throw new IOException(LayoutLimits.TOO_MANY_CALLS + " This capture makes more.");
        }
        return Imported.of(result.layout(), result.remarks());
    }

    private static String textOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_TEXT + 1);
            if (bytes.length > LARGEST_TEXT) {
                throw new IOException("There is more than " + Words.bytes(LARGEST_TEXT) + " of text.");
            }
            return TextFiles.decode(bytes);
        }
    }

    /** A reader's own complaint as it is, and the file system's in plain words. */
    public static String explain(IOException failure) {
        String message = failure.getMessage();
        return failure instanceof FileSystemException || message == null ? FileErrors.explain(failure) : message;
    }
}
