package org.descry.model.exchange.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads types and the declarators that follow them. */
record TypeParser(TokenStream in) {
    private static final Set<String> CONSTANT = Set.of("const", "constexpr", "CONST");
    private static final Set<String> IGNORED = Set.of(
            "static",
            "inline",
            "extern",
            "volatile",
            "mutable",
            "thread_local",
            "typename",
            "struct",
            "class",
            "enum",
            "union",
            "virtual",
            "explicit",
            "friend",
            "register",
            "constinit");
    private static final Set<String> BUILT_IN =
            Set.of("unsigned", "signed", "long", "short", "int", "char", "double", "__int64");
    private static final Set<String> KEYWORDS = Set.of(
            "return",
            "delete",
            "new",
            "throw",
            "goto",
            "else",
            "case",
            "sizeof",
            "operator",
            "co_return",
            "using",
            "if",
            "for",
            "while",
            "switch",
            "do",
            "catch");

    Type type() {
        boolean constant = qualifiers();
        String name;
        if (BUILT_IN.contains(in.peek())) {
            List<String> words = new ArrayList<>();
            while (BUILT_IN.contains(in.peek())) {
                words.add(in.next());
            }
            name = String.join(" ", words);
        } else {
            name = qualifiedName(true);
            if (name.equals("decltype")) {
                in.skip();
            }
        }
        return decorated(new Type(name, false, false, qualifiers() || constant));
    }

    /** The type with any stars and ampersands that follow. */
    Type decorated(Type base) {
        Type type = base;
        while (List.of("*", "&", "&&").contains(in.peek())) {
            boolean pointer = in.next().equals("*");
            boolean constant = qualifiers();
            type = new Type(type.name(), type.isPointer() || pointer, !pointer, pointer ? constant : type.isConstant());
        }
        return type;
    }

    /** In an expression, angle brackets count as template arguments only before a call, braces or a scope. */
    String qualifiedName(boolean isType) {
        in.take("::");
        StringBuilder name = new StringBuilder();
        while (true) {
            if (KEYWORDS.contains(in.peek())) {
                throw new TokenStream.Mismatch();
            }
            name.append(in.take("~") ? "~" : "").append(in.word());
            int afterWord = in.at;
            if (in.skipAngles() && !isType && !List.of("(", "{", "::").contains(in.peek())) {
                in.at = afterWord;
            }
            if (!in.take("::")) {
                return name.toString();
            }
            name.append("::");
        }
    }

    /** Passes attributes and annotations, and says whether one of the words makes a constant. */
    boolean qualifiers() {
        boolean constant = false;
        while (true) {
            String word = in.peek();
            boolean annotation = word.startsWith("_")
                    && word.matches("_(In|Out|Inout|Use|Field)_\\w*|__declspec|__attribute__|__forceinline|__restrict");
            if (CONSTANT.contains(word) || IGNORED.contains(word) || annotation) {
                constant |= CONSTANT.contains(in.next());
                if (annotation && in.peek().equals("(")) {
                    in.skip();
                }
            } else if (word.equals("[") && in.peek(1).equals("[")) {
                in.skip();
            } else {
                return constant;
            }
        }
    }
}
