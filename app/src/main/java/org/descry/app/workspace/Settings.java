package org.descry.app.workspace;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.descry.model.file.AtomicFile;

/** What the window remembers between runs. A folder that cannot be read or written only costs that memory. */
public final class Settings {
    private static final Logger LOG = Logger.getLogger(Settings.class.getName());
    private static final int MOST_RECENT_FILES = 8;

    private final Path folder;
    private final Path file;
    private final Properties values = new Properties();

    public Settings(Path folder) {
        this.folder = folder;
        file = folder.resolve("settings.properties");
        try (Reader in = Files.newBufferedReader(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException e) {
            LOG.log(Level.FINE, "Starting with default settings", e);
        }
    }

    /** {@code DESCRY_HOME}, or else where this system keeps a program's settings. */
    public static Path usualFolder() {
        String chosen = System.getenv("DESCRY_HOME");
        if (chosen != null) {
            return Path.of(chosen);
        }
        Path home = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name");
        if (system.startsWith("Mac")) {
            return home.resolve("Library/Application Support/Descry");
        }
        String base = System.getenv(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME");
        return (base == null ? home.resolve(".config") : Path.of(base)).resolve("descry");
    }

    public Path folder() {
        return folder;
    }

    public double number(String key, double otherwise) {
        try {
            double value = Double.parseDouble(values.getProperty(key, ""));
            return Double.isFinite(value) ? value : otherwise;
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    public boolean isOn(String key, boolean otherwise) {
        return Boolean.parseBoolean(values.getProperty(key, String.valueOf(otherwise)));
    }

    /** The constant whose name was put there. */
    public <E extends Enum<E>> E choice(String key, E otherwise) {
        return Stream.of(otherwise.getDeclaringClass().getEnumConstants())
                .filter(constant -> constant.name().equals(values.getProperty(key)))
                .findFirst()
                .orElse(otherwise);
    }

    public void put(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    public void remove(String key) {
        values.remove(key);
    }

    public List<Path> recentFiles() {
        return IntStream.range(0, MOST_RECENT_FILES)
                .mapToObj(i -> values.getProperty("recent." + i))
                .filter(Objects::nonNull)
                .flatMap(Settings::pathOf)
                .toList();
    }

    /** A name with accents is no path to a program that was started in an ASCII locale. */
    private static Stream<Path> pathOf(String text) {
        try {
            return Stream.of(Path.of(text));
        } catch (InvalidPathException unnameable) {
            return Stream.empty();
        }
    }

    public void noteRecent(Path opened) {
        List<Path> files = Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), recentFiles().stream())
                .distinct()
                .limit(MOST_RECENT_FILES)
                .toList();
        for (int i = 0; i < files.size(); i++) {
            put("recent." + i, files.get(i));
        }
        save();
    }

    public void save() {
        try {
            Files.createDirectories(folder);
            AtomicFile.write(file, out -> values.store(out, "Descry"));
        } catch (IOException e) {
            LOG.log(Level.FINE, "The settings were not saved", e);
        }
    }
}
