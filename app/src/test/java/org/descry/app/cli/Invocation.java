package org.descry.app.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.descry.app.Main;

/** One run of a command line, with what it printed. */
record Invocation(int status, String out, String err) {
    static Invocation of(Object... args) {
        return ofCommand(new Main(), args);
    }

    static Invocation ofCommand(Object command, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
        int status = Console.run(command, new PrintWriter(out), new PrintWriter(err), words);
        return new Invocation(status, out.toString(), err.toString());
    }

    List<String> lines() {
        return out.lines().toList();
    }
}
