package org.descry.model.exchange.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what gives names a meaning: namespaces, structures, enums, aliases and functions. */
final class DefinitionParser {
    private static final Type ENUMERATOR = new Type("", false, false, true);
    private static final Set<String> AFTER_PARAMETERS = Set.of("const", "noexcept", "override", "final", "&", "&&");

    private final TokenStream in;
    private final Unit unit;
    private final StatementParser statements;
    private final ExprParser expressions;
    private final TypeParser types;
    private final boolean isMainText;
    private String scope = "";

    DefinitionParser(
            TokenStream in, Unit unit, StatementParser statements, ExprParser expressions, boolean isMainText) {
        this.in = in;
        this.unit = unit;
        this.statements = statements;
        this.expressions = expressions;
        this.isMainText = isMainText;
        types = new TypeParser(in);
    }

    /** Reads a whole text. Its loose statements are a snippet to run, and its variables can be named from anywhere. */
    void readAll() {
        while (!in.atEnd()) {
            int start = in.at;
            Statement statement = statements.statement();
            addVariables(statement);
            if (isMainText && !statement.equals(Statement.NOTHING)) {
                unit.topLevel.add(statement);
                unit.topLevelWords.addAll(in.wordsFrom(start));
                boolean declares = statement instanceof Statement.Unread
                        || (statement instanceof Statement.Block block
                                && !block.hasScope()
                                && !in.textsFrom(start).contains("="));
                unit.evaluatedWords.addAll(declares ? Set.of() : in.wordsFrom(start));
            }
        }
    }

    /** Reads one definition, if one starts here. */
    boolean read() {
        if (in.take("template")) {
            in.skipAngles();
        }
        if (in.peek().equals("namespace")
                || (in.peek().equals("extern") && in.peek(2).equals("{"))) {
            String name = in.next().equals("extern") ? "" : in.isWord(0) ? types.qualifiedName(true) : "";
            in.take("\"C\"");
            in.expect("{");
            within(name, () -> {
                while (!in.atEnd() && !in.take("}")) {
                    addVariables(statements.statement());
                }
            });
            return true;
        }
        return Stream.<Supplier<Boolean>>of(this::aggregate, this::alias, this::routine)
                .anyMatch(each -> in.attempt(each) != null);
    }

    private void addVariables(Statement statement) {
        if (statement instanceof Statement.Block block && !block.hasScope()) {
            block.statements().forEach(each -> addGlobal((Statement.Declare) each, false));
        }
    }

    private void addGlobal(Statement.Declare variable, boolean isMember) {
        if (variable.initial() != null || !variable.type().isConstant()) {
            unit.globals.add(scope + variable.name(), new Unit.Global(scope + variable.name(), variable, isMember));
        }
    }

    private boolean alias() {
        if (in.take("typedef")) {
            Type meant = types.type();
            unit.aliases.add(scope + in.word(), meant);
        } else {
            in.expect("using");
            if (in.peek(1).equals("=")) {
                String name = in.word();
                in.next();
                unit.aliases.add(scope + name, types.type());
            }
        }
        while (!in.take(";")) {
            in.next();
        }
        return true;
    }

    private boolean aggregate() {
        boolean isTypedef = in.take("typedef");
        String keyword = in.next();
        if (!List.of("struct", "class", "union", "enum").contains(keyword)) {
            throw new TokenStream.Mismatch();
        }
        boolean scoped = in.take("class") || in.take("struct");
        boolean annotated = in.peek().equals("__declspec");
        types.qualifiers();
        Expr alignment = in.take("alignas")
                ? expressions.arguments().stream().findFirst().orElse(null)
                : null;
        String name = "";
        while (in.isWord(0) && !in.take("final")) {
            name = types.qualifiedName(true);
        }
        List<Type> bases = new ArrayList<>();
        while (in.take(":") || (!bases.isEmpty() && in.take(","))) {
            Stream.of("public", "protected", "private").forEach(in::take);
            bases.add(types.type());
        }
        in.expect("{");
        Unit.Structure structure = null;
        if (keyword.equals("enum")) {
            enumerators(name, scoped);
            unit.aliases.add(scope + name, bases.isEmpty() ? Type.named("int") : bases.get(0));
        } else {
            structure = members(name, bases.isEmpty() && !annotated && !keyword.equals("union"), alignment);
            unit.structures.add(scope + name, structure);
        }
        if (isTypedef && in.isWord(0) && !in.peek().equals(name)) {
            if (structure != null) {
                unit.structures.add(scope + in.peek(), structure);
            } else {
                unit.aliases.add(scope + in.peek(), Type.named("int"));
            }
        }
        while (!in.atEnd() && !in.take(";")) {
            in.skip();
        }
        return true;
    }

    private void enumerators(String name, boolean scoped) {
        Expr next = new Expr.Literal(0L, "0");
        while (!in.take("}")) {
            int line = in.line();
            String constant = in.word();
            Statement.Declare declared = new Statement.Declare(
                    ENUMERATOR, constant, List.of(), in.take("=") ? expressions.assignment() : next, line);
            String qualified = scope + (scoped ? name + "::" : "") + constant;
            unit.globals.add(qualified, new Unit.Global(qualified, declared, false));
            next = new Expr.Binary("+", new Expr.Name(qualified, line), new Expr.Literal(1L, "1"), line);
            in.take(",");
        }
    }

    private Unit.Structure members(String name, boolean startsPlain, @Nullable Expr alignment) {
        List<Statement.Declare> members = new ArrayList<>();
        List<String> oddities = new ArrayList<>();
        within(name, () -> {
            while (!in.atEnd() && !in.take("}")) {
                if (in.isWord(0) && in.peek(1).equals(":")) {
                    in.at += 2;
                } else {
                    member(members, oddities);
                }
            }
        });
        return new Unit.Structure(members, startsPlain && oddities.isEmpty(), alignment);
    }

    /** {@code oddities} gets whatever makes the structure's size more than its members' sum. */
    private void member(List<Statement.Declare> members, List<String> oddities) {
        int start = in.at;
        Statement statement = statements.statement();
        List<String> words = in.textsFrom(start);
        boolean nestsData = List.of("struct", "class", "union").contains(words.get(0))
                && words.contains("{")
                && (words.get(1).equals("{") || !words.get(words.size() - 2).equals("}"));
        if (words.contains("virtual")
                || nestsData
                || (statement instanceof Statement.Unread
                        && (!words.contains("(") || words.get(0).equals("alignas") || words.contains("*")))) {
            oddities.add(words.get(0));
        }
        if (statement instanceof Statement.Block block && !block.hasScope()) {
            for (Statement each : block.statements()) {
                Statement.Declare declared = (Statement.Declare) each;
                // With parentheses it declares a method.
                if (!(declared.initial() instanceof Expr.Invoke) || words.contains("=")) {
                    addGlobal(declared, true);
                    if (!words.contains("static")) {
                        members.add(declared);
                    }
                }
            }
        }
    }

    private boolean routine() {
        types.qualifiers();
        String name = "";
        while (!in.peek().equals("(")) {
            Type part = in.peek().equals("~") ? Type.named(types.qualifiedName(true)) : types.type();
            name = part.name();
        }
        List<Statement.Declare> parameters = statements.parameters();
        while (AFTER_PARAMETERS.contains(in.peek())) {
            if (in.next().equals("noexcept") && in.peek().equals("(")) {
                in.skip();
            }
        }
        if (in.take("->")) {
            types.type();
        }
        while (in.take(":") || in.take(",")) {
            types.qualifiedName(true);
            in.skip();
        }
        if (name.isEmpty()) {
            throw new TokenStream.Mismatch();
        }
        int start = in.at;
        int routinesBefore = unit.routinesInOrder.size();
        Statement body = statements.block();
        if (unit.routinesInOrder.size() > routinesBefore && name.equals(name.toUpperCase(Locale.ROOT))) {
            // A macro that opens a class, such as a test framework's.
            return true;
        }
        Unit.Routine routine = new Unit.Routine(scope + name, parameters, body, in.wordsFrom(start), isMainText);
        unit.routines.add(routine.name(), routine);
        unit.routinesInOrder.add(routine);
        return true;
    }

    private void within(String name, Runnable read) {
        String outer = scope;
        scope += name.isEmpty() ? "" : name + "::";
        try {
            read.run();
        } finally {
            scope = outer;
        }
    }
}
