package org.descry.app.workspace;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Background threads, none of which keeps the program from ending. */
public final class Workers {
    private Workers() {}

    /** Runs tasks in order. Its thread starts with the first. */
    public static ExecutorService single(String name) {
        return Executors.newSingleThreadExecutor(work -> thread(name, work));
    }

    public static Thread thread(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }
}
