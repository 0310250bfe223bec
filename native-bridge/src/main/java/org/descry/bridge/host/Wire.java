package org.descry.bridge.host;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * What Descry and the driver's process say to each other. The process knows no Direct3D: it loads libraries and calls
 * functions, so one host serves every API.
 *
 * <p>A request is its length, an operation and its arguments. A reply is {@link #MAGIC}, its length, its values and then
 * the text that the driver has logged. All is little-endian. A call is a target (8 bytes), a vtable index (4), a count
 * of arguments (2) and a mask of those that are buffers (2); then each argument is a value, or a length and as many
 * bytes, padded to 8.
 */
public final class Wire {
    /** Library and symbol, as text with a zero between them. Gives the address, or 0 and why not. */
    public static final int LOAD = 1;
    /** One call. Gives its result, and the call again with what it wrote into its buffers. */
    public static final int CALL = 2;
    /** Many calls. Stops after one that logs or trips a watch, and gives how many are done. */
    public static final int BATCH = 3;
    /** Goes on with the batch. */
    public static final int RESUME = 4;
    /** Pairs of an object and a vtable index: methods that return 0 while all is well. */
    public static final int WATCH = 5;
    /** Address and length. Gives those bytes. */
    public static final int READ = 6;
    /** Address and length. */
    public static final int ZERO = 7;
    /** Bytes, for a struct to point at. Gives their address, which holds until the next such request. */
    public static final int KEEP = 8;

    /** In place of a vtable index: the target is a function with COM's calling convention. */
    public static final int COM_FUNCTION = -1;
    /** The same, with the system's convention for C. */
    public static final int C_FUNCTION = -2;

    /** Marks a reply among whatever else a driver prints on standard output. */
    public static final long MAGIC = 0xF1E2_D3C4_B5A6_9788L;

    /** The file in which the host notes, before each call of a batch, how many are done. It outlives a crash. */
    public static final String PROGRESS_FILE = "progress";
    /** The file that is the host's standard error. */
    public static final String LOG_FILE = "log";

    public static final String CRASH_FILE = "crash";

    private Wire() {}

    public static int padded(int length) {
        return (length + 7) & ~7;
    }

    /** Removes a host's folder, as far as the system lets a mapped file go. */
    public static void removeFolder(Path folder) {
        Stream.of(PROGRESS_FILE, LOG_FILE, CRASH_FILE, "")
                .map(name -> folder.resolve(name).toFile())
                .filter(file -> !file.delete() && file.exists())
                .forEach(File::deleteOnExit);
    }
}
