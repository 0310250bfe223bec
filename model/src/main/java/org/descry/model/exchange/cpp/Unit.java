package org.descry.model.exchange.cpp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.descry.model.lang.c.Token;
import org.jspecify.annotations.Nullable;

/** What a text declares. Names are found by their last part, and by their qualifiers where that is not enough. */
final class Unit {
    /** {@code words} are all identifiers of the body. */
    record Routine(
            String name, List<Statement.Declare> parameters, Statement body, Set<String> words, boolean isInMainText) {
        boolean takes(int arguments) {
            return arguments <= parameters.size()
                    && parameters.stream().skip(arguments).allMatch(parameter -> parameter.initial() != null);
        }

        String simpleName() {
            return name.substring(name.lastIndexOf(':') + 1);
        }
    }

    /** {@code isPlain} if its members alone give its size. */
    record Structure(
            List<Statement.Declare> members,
            boolean isPlain,
            @Nullable Expr alignment) {}

    /** A table of things by qualified name. */
    static final class Names<T> {
        private record Entry<T>(String qualified, T thing) {}

        private final Map<String, List<Entry<T>>> bySimpleName = new HashMap<>();

        void add(String qualified, T thing) {
            bySimpleName
                    .computeIfAbsent(simple(qualified), name -> new ArrayList<>())
                    .add(new Entry<>("::" + qualified, thing));
        }

        /** Those that the name can mean, and of them those nearest to {@code context}, a qualified name. */
        List<T> find(String name, String context) {
            List<Entry<T>> matching = bySimpleName.getOrDefault(simple(name), List.of()).stream()
                    .filter(entry ->
                            entry.qualified().endsWith("::" + name) || ("::" + name).endsWith(entry.qualified()))
                    .toList();
            for (String scope = context; matching.size() > 1 && scope.contains("::"); ) {
                scope = scope.substring(0, scope.lastIndexOf("::"));
                String wanted = "::" + scope + "::" + name;
                List<T> near = matching.stream()
                        .filter(entry -> entry.qualified().endsWith(wanted))
                        .map(Entry::thing)
                        .toList();
                if (!near.isEmpty()) {
                    return near;
                }
            }
            return matching.stream().map(Entry::thing).toList();
        }

        @Nullable
        T only(String name, String context) {
            List<T> found = find(name, context);
            return found.size() == 1 ? found.get(0) : null;
        }

        private static String simple(String name) {
            return name.substring(name.lastIndexOf(':') + 1);
        }
    }

    /** A variable outside any function, a member, or an enumerator. */
    record Global(String qualified, Statement.Declare declaration, boolean isMember) {}

    final List<Statement> topLevel = new ArrayList<>();
    final Set<String> topLevelWords = new HashSet<>();
    /** Those of them in statements that are no declarations, and so no prototypes. */
    final Set<String> evaluatedWords = new HashSet<>();

    final Set<Statement.Declare> statics = Collections.newSetFromMap(new IdentityHashMap<>());
    final List<Routine> routinesInOrder = new ArrayList<>();
    final Names<Routine> routines = new Names<>();
    final Names<Global> globals = new Names<>();
    final Names<Structure> structures = new Names<>();
    final Names<Type> aliases = new Names<>();
    /** Whether a {@code #pragma pack} puts the size of every structure in doubt. */
    boolean isPacked;
    /** How often each name is assigned, incremented or has its address taken. */
    final Map<String, Integer> writes = new HashMap<>();

    void read(List<Token> tokens, boolean isMainText) {
        for (int i = 1; i + 1 < tokens.size(); i++) {
            String after = tokens.get(i + 1).text();
            boolean changes = ExprParser.isAssignment(after)
                    || List.of("++", "--").contains(after)
                    || List.of("++", "--", "&").contains(tokens.get(i - 1).text());
            if (changes && tokens.get(i).isWord()) {
                writes.merge(tokens.get(i).text(), 1, Integer::sum);
            }
        }
        new StatementParser(new TokenStream(tokens), this, isMainText)
                .definitions()
                .readAll();
    }

    boolean isWrittenOnce(String name) {
        return writes.getOrDefault(name.substring(name.lastIndexOf(':') + 1), 0) <= 1;
    }

    Type resolve(Type type, String context) {
        Type resolved = type;
        for (int depth = 0; depth < 16; depth++) {
            Type meant = aliases.only(resolved.name(), context);
            if (meant == null) {
                break;
            }
            resolved = new Type(
                    meant.name(),
                    resolved.isPointer() || meant.isPointer(),
                    resolved.isReference() || meant.isReference(),
                    resolved.isConstant() || meant.isConstant());
        }
        return resolved;
    }

    boolean isType(String name) {
        return Primitives.find(name) != null
                || !structures.find(name, "").isEmpty()
                || !aliases.find(name, "").isEmpty()
                || name.equals("DXGI_FORMAT")
                || name.matches("D3D1[12]_\\w+_FLAGS");
    }
}
