package org.descry.model.exchange.cpp;

import java.util.List;
import org.descry.model.text.Spelling;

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

    /** A sentence to append if the name looks like a misspelt constant, or else nothing. */
    public String hint() {
        return Spelling.didYouMean(Constants.meantBy(name));
    }

    Question offering(List<String> answers) {
        return new Question(name, source, line, answers);
    }
}
