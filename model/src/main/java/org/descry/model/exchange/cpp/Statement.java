package org.descry.model.exchange.cpp;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement, as far as it matters to the values of descs and handles. */
sealed interface Statement {
    Statement NOTHING = new Block(List.of(), false);

    record Block(List<Statement> statements, boolean hasScope) implements Statement {}

    record Evaluate(Expr expression, int line) implements Statement {}

    /** A variable, a parameter or a member. {@code lengths} has one entry for each array dimension that is given. */
    record Declare(
            Type type,
            String name,
            List<Expr> lengths,
            @Nullable Expr initial,
            int line) implements Statement {}

    record If(Expr condition, Statement then, Statement otherwise, int line) implements Statement {}

    record Loop(Expr condition, Statement body, Statement step, boolean testsFirst, int line) implements Statement {}

    record Each(Declare variable, Expr range, Statement body) implements Statement {}

    record Switch(Expr subject, List<Statement> body, int line) implements Statement {}

    /** {@code value} is null for {@code default}. */
    record Label(@Nullable Expr value) implements Statement {}

    /** {@code return}, {@code break}, {@code continue} or {@code throw}. */
    record Jump(String keyword, @Nullable Expr value) implements Statement {}

    /** Text that could not be parsed, with the words in it. */
    record Unread(List<String> words, int line) implements Statement {}
}
