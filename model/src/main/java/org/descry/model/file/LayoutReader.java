package org.descry.model.file;

import static java.util.Objects.requireNonNull;
import static org.descry.model.text.Words.quoted;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.d3d.Api;
import org.descry.model.device.DeviceSettings;
import org.descry.model.layout.Call;
import org.descry.model.layout.Layout;
import org.descry.model.struct.Desc;
import org.descry.model.struct.Unsigned;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a layout file as a stream. */
public final class LayoutReader {
    static final int FORMAT_VERSION = 1;

    private static final List<String> MEMBERS = List.of("descry", "api", "device", "note", "calls");

    /** Bytes that can be read more than once. */
    public interface Source {
        InputStream open() throws IOException;
    }

    private boolean versionKnown;
    private @Nullable Api api;
    private Desc device = DeviceSettings.STRUCT.empty();
    private @Nullable String note;
    private @Nullable List<Call> calls;

    private LayoutReader() {}

    public static Layout read(Path file) throws UnreadableLayoutException {
        AtomicBoolean opened = new AtomicBoolean();
        return read(() -> {
            if (opened.getAndSet(true) && !Files.isRegularFile(file)) {
                throw new IOException("A pipe can be read only once, so \"api\" must come before \"calls\".");
            }
            return Files.newInputStream(file);
        });
    }

    public static Layout parse(String json) throws UnreadableLayoutException {
        return read(() -> new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)));
    }

    public static Layout read(Source source) throws UnreadableLayoutException {
        LayoutReader reader = new LayoutReader();
        try {
            reader.pass(source);
            if (reader.calls == null) {
                // "calls" stood before "api", which says how to read them.
                reader.pass(source);
            }
        } catch (UnreadableLayoutException e) {
            if (!reader.versionKnown) {
                // A newer file's first unknown word is not the real reason.
                rejectOtherVersion(source);
            }
            throw e;
        } catch (IOException e) {
            throw new UnreadableLayoutException(FileErrors.explain(e), 0);
        }
        return new Layout(requireNonNull(reader.api), reader.device, reader.note, requireNonNull(reader.calls));
    }

    /** Reads one call from the tree that {@link Call#toMap} gives. */
    public static Call readCall(Api api, Map<String, ?> tree) throws UnreadableLayoutException {
        try (JsonParser parser = Json.FACTORY.createParser(Json.line(tree))) {
            Tokens in = new Tokens(parser, -1);
            in.next();
            return new CallReader(api).read(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void rejectOtherVersion(Source source) throws UnreadableLayoutException {
        try (InputStream bytes = source.open();
                JsonParser parser = Json.FACTORY.createParser(bytes)) {
            Tokens in = new Tokens(parser, 0);
            in.next();
            if (in.findMember("descry") && in.at(JsonToken.VALUE_NUMBER_INT)) {
                checkVersion(in);
            }
        } catch (IOException noVersionFound) {
            // The caller's complaint stands.
        }
    }

    private void pass(Source source) throws IOException, UnreadableLayoutException {
        try (InputStream bytes = source.open();
                JsonParser parser = Json.FACTORY.createParser(bytes)) {
            try {
                readLayout(new Tokens(parser, 0));
            } catch (JsonProcessingException e) {
                throw SyntaxErrors.explain(e, parser.currentLocation());
            }
        }
    }

    private void readLayout(Tokens in) throws IOException, UnreadableLayoutException {
        if (in.next() == null) {
            throw new UnreadableLayoutException("The file is empty.", 0);
        }
        in.expectObject("A layout");
        Set<String> seen = new HashSet<>();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            if (!seen.add(name)) {
                throw in.repeated(name);
            }
            readMember(in, name);
        }
        for (String needed : List.of("descry", "api", "calls")) {
            if (!seen.contains(needed)) {
                throw new UnreadableLayoutException(
                        quoted(needed) + " is missing. A layout looks like"
                                + " {\"descry\": 1, \"api\": \"D3D12\", \"calls\": []}.",
                        1);
            }
        }
        if (in.next() != null) {
            throw in.error("There is more text after the layout's closing brace.");
        }
    }

    private void readMember(Tokens in, String name) throws IOException, UnreadableLayoutException {
        switch (name) {
            case "descry" -> {
                versionKnown = true;
                checkVersion(in);
            }
            case "api" -> api = readApi(in);
            case "device" -> readDevice(in);
            case "note" -> note = in.textOrNull(name);
            case "calls" -> readCalls(in);
            default -> throw in.unknown(name, "a layout", MEMBERS);
        }
    }

    private static void checkVersion(Tokens in) throws IOException, UnreadableLayoutException {
        long version = in.scalar(Unsigned.UINT32, "descry");
        if (version != FORMAT_VERSION) {
            throw in.error("This file is in format version %s, and this Descry reads version %s.%s"
                    .formatted(version, FORMAT_VERSION, version > FORMAT_VERSION ? " Use a newer Descry." : ""));
        }
    }

    private static Api readApi(Tokens in) throws IOException, UnreadableLayoutException {
        String name = in.text("api");
        for (Api known : Api.values()) {
            if (known.name().equalsIgnoreCase(name)) {
                return known;
            }
        }
        throw in.error("api must be " + Words.list(List.of(Api.values()), "or") + ", not " + quoted(name) + ".");
    }

    private void readDevice(Tokens in) throws IOException, UnreadableLayoutException {
        if (!in.at(JsonToken.VALUE_NULL)) {
            device = new DescReader(DeviceSettings::objection).read(in, DeviceSettings.STRUCT, "device");
        }
    }

    private void readCalls(Tokens in) throws IOException, UnreadableLayoutException {
        in.expectList("calls");
        if (api == null) {
            in.skipValue();
            return;
        }
        CallReader reader = new CallReader(api);
        List<Call> read = new ArrayList<>();
        while (in.nextItem()) {
            read.add(reader.read(in));
        }
        calls = read;
    }
}
