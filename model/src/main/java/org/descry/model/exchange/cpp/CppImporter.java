package org.descry.model.exchange.cpp;

import static java.util.Objects.requireNonNull;
import static org.descry.model.text.Words.grouped;
import static org.descry.model.text.Words.quoted;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.descry.model.exchange.BadSourceException;
import org.descry.model.exchange.Importer;
import org.descry.model.exchange.LayoutBuilder;
import org.descry.model.exchange.Source;
import org.descry.model.lang.c.Includes;
import org.descry.model.lang.c.Lexer;
import org.descry.model.lang.c.Preprocessor;
import org.descry.model.lang.c.Token;
import org.descry.model.replay.Progress;
import org.descry.model.text.TextFiles;

/** Makes a layout from C++ by running as much of it as the text and the user's answers fix. */
public final class CppImporter implements Importer {
    private static final int LARGEST_BYTES = 16 << 20;
    private static final int MOST_CALLS = 200_000;
    private static final String BOUNDARY = "__the_main_text__";
    private static final Pattern CONDITION = Pattern.compile("(?m)^[ \\t]*#[ \\t]*(?:el)?if.*");
    private static final Pattern HOST_CODE = Pattern.compile(
            "ID3D1[12][A-Z]|D3D1[12]_\\w{1,60}_DESC|CD3D(?:X12|11)_|(?:->|\\.)(?:Create[A-Z]|CopyDescriptors)");

    @Override
    public String noun() {
        return "C++";
    }

    @Override
    public List<String> extensions() {
        return List.of("c", "cc", "cpp", "cxx", "h", "hh", "hpp", "hxx", "inl", "ixx");
    }

    @Override
    public boolean recognises(String head) {
        return HOST_CODE.matcher(head).find();
    }

    /** Shaders name Direct3D's constants too, in their comments. */
    @Override
    public boolean mightRead(String head) {
        return head.contains("D3D12_") || head.contains("D3D11_");
    }

    /** Reads a file with the headers that it includes in quotes, where they exist. */
    @Override
    public void read(Source in, LayoutBuilder out, Progress progress) throws IOException {
        Path file = in.file();
        if (file != null && in.size() > LARGEST_BYTES) {
            throw new BadSourceException(0, in.name() + " is larger than 16 MB, the most C++ that Descry reads.");
        }
        out.limitCalls(MOST_CALLS, "The code makes more than " + grouped(MOST_CALLS) + " calls. Does this loop end?");
        String headers = file == null ? "" : Includes.headers(file);
        String text = in.text();
        Map<String, String> defines = in.answers();
        Unit unit = new Unit();
        MadeCalls recording = new MadeCalls(in.name(), text, out);
        try {
            String conditions = CONDITION
                    .matcher(headers + "\n" + text)
                    .results()
                    .map(MatchResult::group)
                    .collect(Collectors.joining(" "));
            Map<String, String> macros = new HashMap<>(defines);
            macros.keySet().retainAll(Set.copyOf(List.of(conditions.split("\\W+", -1))));
            parse(headers, text, macros, unit, recording);
            Map<String, Expr> answers = new HashMap<>();
            for (Map.Entry<String, String> define : defines.entrySet()) {
                answers.put(canonical(define.getKey()), answer(define.getKey(), define.getValue(), unit));
            }
            Machine machine = new Machine(unit, answers, recording);
            run(machine);
            defines.keySet().stream()
                    .filter(name -> !macros.containsKey(name) && !machine.usedAnswers.contains(canonical(name)))
                    .sorted()
                    .forEach(name -> recording.remark("Nothing needed the value of " + name + "."));
            recording.finish();
        } catch (Stop stop) {
            throw new BadSourceException(in.name(), Math.max(stop.line, 1), stop.reason());
        }
    }

    private static void parse(String headers, String text, Map<String, String> macros, Unit unit, MadeCalls recording) {
        String before = headers + "\n\n" + BOUNDARY + "\n";
        int linesBefore = (int) before.lines().count();
        Preprocessor result = Preprocessor.run(before + text, macros);
        List<Token> included = new ArrayList<>();
        List<Token> own = new ArrayList<>();
        int line = 0;
        for (Token token : result.tokens()) {
            // A token from a macro counts as standing where the macro is used.
            line = line > 0 ? Math.max(line, token.line() - linesBefore) : token.is(BOUNDARY) ? 1 : 0;
            if (token.kind() == Token.Kind.UNCLOSED && token.text().startsWith("/*")) {
                throw new Stop(line, "This comment is never closed.");
            }
            if (!token.is(BOUNDARY)) {
                (line > 0 ? own : included).add(onLine(token, line));
            }
        }
        result.problems().stream()
                .filter(problem -> problem.at().line() > linesBefore)
                .limit(10)
                .forEach(problem -> recording.remark(problem.at().line() - linesBefore, problem.message()));
        List<String> undefined = result.assumedUndefined().stream()
                .filter(name -> name.line() > linesBefore)
                .map(Token::text)
                .distinct()
                .toList();
        if (!undefined.isEmpty()) {
            recording.remark("Taken as not defined in #if: " + String.join(", ", undefined) + ".");
        }
        unit.isPacked = result.pragmas().stream()
                .anyMatch(pragma -> pragma.words().stream().anyMatch(word -> word.is("pack")));
        unit.read(included, false);
        unit.read(own, true);
        if (unit.structures.find("CD3DX12_RESOURCE_DESC", "").isEmpty()) {
            unit.read(Helpers.TOKENS, false);
        }
    }

    private static void run(Machine machine) {
        Unit unit = machine.unit;
        LooseDescs loose = new LooseDescs(machine);
        boolean isSnippet = Entries.matters(unit.topLevelWords)
                || unit.topLevel.stream().anyMatch(Statement.Evaluate.class::isInstance);
        if (isSnippet) {
            new Executor(machine).body(new Statement.Block(unit.topLevel, false));
        }
        List<Cell> waiting = List.copyOf(machine.descs);
        machine.descs.clear();
        Entries.of(unit, isSnippet ? unit.evaluatedWords : Set.of()).forEach(entry -> enter(machine, entry));
        for (Unit.Routine overload : Entries.overloads(unit)) {
            if (!machine.ran.contains(overload)) {
                enter(machine, overload);
            }
        }
        machine.descs.addAll(waiting);
        loose.flush(true);
    }

    private static void enter(Machine machine, Unit.Routine entry) {
        machine.leaveEntry();
        new Invoker(machine).run(entry, List.of(), Map.of(), true);
        new LooseDescs(machine).flush(false);
        if (entry.parameters().isEmpty()) {
            machine.closed.add(entry);
        }
    }

    private static String canonical(String name) {
        return name.replaceAll("\\s", "").replace("->", ".");
    }

    private static Expr answer(String name, String text, Unit unit) throws IOException {
        TokenStream in = new TokenStream(
                Lexer.lex(text).stream().map(token -> onLine(token, 0)).toList());
        Expr answer = in.attempt(new ExprParser(in, unit, () -> {
            throw new TokenStream.Mismatch();
        })::assignment);
        if (answer == null || !in.atEnd()) {
            throw new BadSourceException(
                    0,
                    "The value of " + name + ", " + quoted(text)
                            + ", is not a C++ expression. Give a number, true, false or a constant.");
        }
        return answer;
    }

    private static Token onLine(Token token, int line) {
        return new Token(
                token.kind(),
                token.text(),
                line,
                token.column(),
                token.start(),
                token.end(),
                false,
                token.isSpaced(),
                false);
    }

    /** A class of its own, so that they are read only when C++ is. */
    private static final class Helpers {
        static final List<Token> TOKENS = helpers();
    }

    private static List<Token> helpers() {
        try (InputStream in = requireNonNull(CppImporter.class.getResourceAsStream("helpers.h"))) {
            return Lexer.lex(TextFiles.decode(in.readAllBytes())).stream()
                    .map(token -> onLine(token, 0))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
