package org.descry.model.cpp;

import java.util.List;

/**
 * A value that the text does not fix.
 *
 * @param name its text without spaces, as {@code --define} takes it
 * @param choices answers that would do, where the text shows them
 */
public record Question(String name, String source, int line, List<String> choices) {
    public String place() {
        return source + ":" + line;
    }

    Question offering(List<String> answers) {
        return new Question(name, source, line, answers);
    }
}
