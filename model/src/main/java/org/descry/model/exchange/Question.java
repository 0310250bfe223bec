package org.descry.model.exchange;

import java.util.List;

/**
 * A value that the source does not fix.
 *
 * @param name its text without spaces, as {@code --define} takes it
 * @param choices answers that would do, where the source shows them
 * @param hint a sentence to append if the name looks like a misspelt constant, or else nothing
 */
public record Question(String name, String source, int line, List<String> choices, String hint) {
    public String place() {
        return source + ":" + line;
    }

    public Question offering(List<String> answers) {
        return new Question(name, source, line, answers, hint);
    }
}
