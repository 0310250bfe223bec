package org.descry.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.descry.app.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;

class ConsoleTest {
    @Command(name = "broken")
    record Broken() implements Runnable {
        @Override
        public void run() {
            throw new IllegalStateException("no such state");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            chekc;                      "chekc" is neither a command nor a file that exists. Did you mean "check"?
            chekc a.json;               Did you mean "check"?
            chekc --format json a.json; Did you mean "check"?
            pom.xml pom.xml;            "pom.xml" is one argument too many.
            pom.xml check a.json;       The command comes first
            check;                      FILE
            check --fromat json a.json; "--fromat" is not an option. Did you mean "--format"?
            check --format xml a.json;  'xml'
            """)
    void aUsageMistakeGetsOneLineAndAPointerToHelp(String arguments, String reason) {
        Invocation run = Invocation.of((Object[]) arguments.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(2).startsWith("descry: ").contains(reason, "--help");
    }

    @Test
    void helpAndVersionWorkAtEachLevel() {
        assertThat(Invocation.of("--help").out()).contains("Usage: descry", "check");
        assertThat(Invocation.of("check", "--help").out()).contains("--format", "Exit status");
        assertThat(Invocation.of("check", "--version").out()).startsWith("Descry ");
    }

    @Test
    void anAtSignIsPartOfTheFileName(@TempDir Path folder) throws IOException {
        Path arguments = Files.writeString(folder.resolve("arguments"), "--help");
        assertThat(Invocation.of("check", "@" + arguments).out()).startsWith("@" + arguments + ": error: ");
    }

    @Test
    void anUnexpectedExceptionIsOneLine() {
        Invocation run = Invocation.ofCommand(new Broken());
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).hasLineCount(1).contains("Internal error", "no such state", "ConsoleTest.java:");
    }

    @Test
    void outputThatCannotBeWrittenIsNoSuccess() {
        StringWriter err = new StringWriter();
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        assertThat(Console.run(new Main(), closed, new PrintWriter(err), "--version"))
                .isEqualTo(2);
        assertThat(err.toString()).contains("could not be written");
    }
}
