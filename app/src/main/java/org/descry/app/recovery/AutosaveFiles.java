package org.descry.app.recovery;

import java.io.IOException;
import java.io.Reader;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.descry.app.workspace.Origin;
import org.descry.app.workspace.Settings;
import org.descry.model.file.AtomicFile;
import org.descry.model.file.LayoutWriter;
import org.descry.model.layout.Layout;
import org.jspecify.annotations.Nullable;

/**
 * One autosave: a plain layout, a note of its origin, and a lock file. A window holds the lock for as long as the work is
 * its own, and the system drops it when the window's process dies.
 */
final class AutosaveFiles {
    private static final Logger LOG = Logger.getLogger(AutosaveFiles.class.getName());
    private static final Pattern NAME = Pattern.compile("([0-9a-f-]{36})\\.(json|lock)");
    private static final int SECONDS_TO_LOCK = 60;

    /** Never opened twice: on POSIX, closing any channel to a file drops the process's lock on it. */
    private static final Set<String> CLAIMED = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final String id;
    private @Nullable FileChannel lock;

    private AutosaveFiles(Path folder, String id) {
        this.folder = folder;
        this.id = id;
    }

    static Path folderIn(Settings settings) {
        return settings.folder().resolve("autosave");
    }

    /** A new autosave, already claimed. */
    static AutosaveFiles create(Path folder) throws IOException {
        Files.createDirectories(folder);
        AutosaveFiles created = new AutosaveFiles(folder, UUID.randomUUID().toString());
        if (!created.claim()) {
            throw new IOException("Another program has locked the autosave.");
        }
        return created;
    }

    /** Every autosave in the folder, whether or not its window still runs. */
    static List<AutosaveFiles> all(Path folder) throws IOException {
        Set<String> ids = new HashSet<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
                for (Path file : files) {
                    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
                    if (name.matches() && !isBeingCreated(file)) {
                        ids.add(name.group(1));
                    }
                }
            }
        }
        return ids.stream().map(id -> new AutosaveFiles(folder, id)).toList();
    }

    /** Takes the lock, unless a running window has it. */
    boolean claim() throws IOException {
        if (!CLAIMED.add(id)) {
            return false;
        }
        boolean held = false;
        try {
            lock = FileChannel.open(file("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            held = lock.tryLock() != null;
            return held;
        } finally {
            if (!held) {
                release();
            }
        }
    }

    /** Ends a claim and leaves the files. */
    void release() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "The lock lasts until the process ends", e);
        }
        lock = null;
        CLAIMED.remove(id);
    }

    Path layout() {
        return file("json");
    }

    void write(Origin origin, Layout layout) throws IOException {
        Properties note = new Properties();
        note.setProperty("name", origin.name());
        note.setProperty("fingerprint", origin.fingerprint());
        note.setProperty("file", absolute(origin.file()));
        note.setProperty("source", absolute(origin.source()));
        Files.createDirectories(folder);
        AtomicFile.write(file("properties"), out -> note.store(out, "Descry"));
        LayoutWriter.save(layout, layout());
    }

    /** Without its note, the layout is still worth having. */
    Origin origin() {
        Properties note = new Properties();
        try (Reader in = Files.newBufferedReader(file("properties"))) {
            note.load(in);
        } catch (IOException | IllegalArgumentException damaged) {
            return Origin.UNTITLED;
        }
        return new Origin(
                note.getProperty("name", Origin.UNTITLED.name()),
                path(note.getProperty("file", "")),
                note.getProperty("fingerprint", ""),
                path(note.getProperty("source", "")));
    }

    /** Deletes the files of a claimed autosave, and ends the claim. */
    void remove() throws IOException {
        try {
            for (String extension : List.of("json", "properties", "lock")) {
                Files.deleteIfExists(file(extension));
            }
        } finally {
            release();
        }
    }

    /** Keeps a claimed layout under a name that is not offered again, and ends the claim. */
    Path setAside() throws IOException {
        try {
            Path aside = Files.move(layout(), file("json.damaged"));
            remove();
            return aside;
        } finally {
            release();
        }
    }

    private Path file(String extension) {
        return folder.resolve(id + "." + extension);
    }

    /** A lock file exists a moment before it is locked. Its layout comes later. */
    private static boolean isBeingCreated(Path file) {
        return file.toString().endsWith(".lock")
                && Instant.ofEpochMilli(file.toFile().lastModified())
                        .isAfter(Instant.now().minusSeconds(SECONDS_TO_LOCK));
    }

    private static String absolute(@Nullable Path path) {
        return path == null ? "" : path.toAbsolutePath().toString();
    }

    private static @Nullable Path path(String text) {
        try {
            return text.isEmpty() ? null : Path.of(text);
        } catch (InvalidPathException unnameable) {
            return null;
        }
    }
}
