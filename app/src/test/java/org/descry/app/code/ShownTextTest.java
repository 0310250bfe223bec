package org.descry.app.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShownTextTest {
    private static String edited(String original, String shownAfter) {
        ShownText shown = ShownText.of(original);
        return shown.changed(TextChange.between(shown.text(), shownAfter));
    }

    @Test
    void linesThatAreNotTouchedKeepTheirEndings() {
        assertThat(edited("a\r\nb\nc\rd", "a\nbx\nc\nd")).isEqualTo("a\r\nbx\nc\rd");
        assertThat(edited("a\r\nb\n", "a\nb1\n2\n")).isEqualTo("a\r\nb1\r\n2\n");
    }

    @Test
    void anyEditShowsAsItWasTyped() {
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            String original = textOf(random, "ab\r\n");
            String typed = textOf(random, "ab\n");
            assertThat(ShownText.of(edited(original, typed)).text()).isEqualTo(typed);
        }
    }

    @Test
    void onlyTheStartOfATextPastALimitIsShown() {
        assertThat(ShownText.of("x".repeat(ShownText.LONGEST_LINE)).isWhole()).isTrue();
        for (String text : List.of(
                "x".repeat(ShownText.LONGEST_LINE + 1),
                "\n".repeat(ShownText.MOST_LINES),
                ("x".repeat(1023) + "\n").repeat(1025))) {
            ShownText shown = ShownText.of(text);
            assertThat(shown.isWhole()).isFalse();
            assertThat(shown.text().length()).isLessThan(text.length());
            assertThat(shown.original()).isEqualTo(text);
        }
    }

    private static String textOf(Random random, String letters) {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(7), 0, letters.length()).forEach(i -> text.append(letters.charAt(i)));
        return text.toString();
    }
}
