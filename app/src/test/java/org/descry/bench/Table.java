package org.descry.bench;

import java.math.BigDecimal;
import java.math.MathContext;

/** The results, printed row by row as Markdown. */
final class Table {
    Table() {
        System.out.println("| Work | Descry | Beside | Ratio | Target | |\n| --- | --- | --- | --- | --- | --- |");
    }

    void atMost(double target, String work, double own, String other, double theirs, String unit) {
        double ratio = own / theirs;
        row(
                work,
                amount(own, unit),
                other + ": " + amount(theirs, unit),
                amount(ratio, "x"),
                "at most " + amount(target, "x"),
                verdict(ratio <= target));
    }

    void within(double limit, String work, double own, String unit) {
        row(work, amount(own, unit), "", "", "at most " + amount(limit, unit), verdict(own <= limit));
    }

    void figure(String work, double own, String unit) {
        row(work, amount(own, unit), "", "", "", "");
    }

    private static String verdict(boolean met) {
        return met ? "met" : "**missed**";
    }

    private static String amount(double value, String unit) {
        String number = new BigDecimal(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
        return number + (unit.startsWith("x") ? "" : " ") + unit;
    }

    private static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
