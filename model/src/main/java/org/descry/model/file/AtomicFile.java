package org.descry.model.file;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Instant;
import java.util.Collections;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a file so that a failure or a kill leaves the old one whole. */
public final class AtomicFile {
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Sees the finished draft, and may throw to keep the old file. */
    public interface LastLook {
        void at(Path draft) throws IOException;
    }

    private static final int MOST_LINKS = 40;
    private static final int SECONDS_TO_LOCK = 60;
    private static final Pattern DRAFT = Pattern.compile("\\.descry-[0-9a-f-]{36}\\.tmp");

    /** Never opened twice: on POSIX, closing any channel to a file drops the process's lock on it. */
    private static final Set<String> OWN_DRAFTS = ConcurrentHashMap.newKeySet();

    private AtomicFile() {}

    public static void write(Path file, Content content) throws IOException {
        write(file, content, draft -> {});
    }

    public static void write(Path file, Content content, LastLook lastLook) throws IOException {
        replace(
                file,
                bytes -> {
                    // Not Channels.newWriter, which on Java 17 ignores the short write of a disk that fills up.
                    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8.newEncoder()));
                    content.writeTo(out);
                    out.flush();
                },
                lastLook);
    }

    public static void writeBytes(Path file, Bytes content) throws IOException {
        replace(file, content, draft -> {});
    }

    private static void replace(Path file, Bytes content, LastLook lastLook) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            throw new FileSystemException(file.toString(), null, "This is a folder or a device, not a file");
        }
        Path target = behindLinks(file);
        PosixFileAttributes old = exists ? posixAttributes(target) : null;
        if (exists && isReadOnly(target, old)) {
            throw new AccessDeniedException(target.toString(), null, "The file is read-only");
        }
        removeLeftovers(target);
        String name = ".descry-" + UUID.randomUUID() + ".tmp";
        Path draft = target.resolveSibling(name);
        OWN_DRAFTS.add(name);
        try (FileChannel channel = create(draft)) {
            markInUse(channel);
            if (old != null) {
                inherit(old, draft);
            }
            content.writeTo(Channels.newOutputStream(channel));
            channel.force(true);
            lastLook.at(draft);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            // Quietly, so that the reason for a failure is not replaced.
            attempt(() -> Files.deleteIfExists(draft));
            OWN_DRAFTS.remove(name);
        }
    }

    /** Deletes the drafts that killed programs left in this file's folder. */
    public static void removeLeftovers(Path file) {
        attempt(() -> {
            try (DirectoryStream<Path> siblings =
                    Files.newDirectoryStream(behindLinks(file).resolveSibling("."))) {
                for (Path sibling : siblings) {
                    String name = String.valueOf(sibling.getFileName());
                    if (DRAFT.matcher(name).matches() && !OWN_DRAFTS.contains(name)) {
                        attempt(() -> removeIfAbandoned(sibling));
                    }
                }
            }
        });
    }

    private static void removeIfAbandoned(Path draft) throws IOException {
        // A draft is locked just after it is created, and before its first byte.
        boolean tooNew = Files.size(draft) == 0
                && Files.getLastModifiedTime(draft)
                        .toInstant()
                        .isAfter(Instant.now().minusSeconds(SECONDS_TO_LOCK));
        if (!tooNew && Files.isRegularFile(draft, LinkOption.NOFOLLOW_LINKS)) {
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                if (channel.tryLock(Long.MAX_VALUE - 1, 1, false) != null) {
                    Files.delete(draft);
                }
            }
        }
    }

    /** The byte lies past the content, because on Windows a lock also keeps readers out. */
    private static void markInUse(FileChannel draft) {
        attempt(() -> draft.tryLock(Long.MAX_VALUE - 1, 1, false));
    }

    private static FileChannel create(Path draft) throws IOException {
        try {
            return FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        } catch (AccessDeniedException e) {
            throw new AccessDeniedException(String.valueOf(draft.getParent()), null, "The folder is read-only");
        }
    }

    private static @Nullable PosixFileAttributes posixAttributes(Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        return view == null ? null : view.readAttributes();
    }

    /** The system lets root write anything, but a file that nobody may write was marked so on purpose. */
    private static boolean isReadOnly(Path file, @Nullable PosixFileAttributes posix) {
        return !Files.isWritable(file)
                || (posix != null
                        && Collections.disjoint(
                                posix.permissions(),
                                Set.of(
                                        PosixFilePermission.OWNER_WRITE,
                                        PosixFilePermission.GROUP_WRITE,
                                        PosixFilePermission.OTHERS_WRITE)));
    }

    private static void inherit(PosixFileAttributes old, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        // Disks without permissions, such as FAT, refuse to set any.
        if (!view.readAttributes().permissions().equals(old.permissions())) {
            view.setPermissions(old.permissions());
        }
        attempt(() -> view.setGroup(old.group()));
        attempt(() -> view.setOwner(old.owner()));
    }

    /** Writing through a link must change its file, even one that does not exist yet, and not replace the link. */
    private static Path behindLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int followed = 0; Files.isSymbolicLink(target); followed++) {
            if (followed == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "This link leads back to itself");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private interface Nicety {
        void run() throws IOException;
    }

    private static void attempt(Nicety nicety) {
        try {
            nicety.run();
        } catch (IOException | DirectoryIteratorException | OverlappingFileLockException refused) {
            // The file is written safely without it.
        }
    }
}
