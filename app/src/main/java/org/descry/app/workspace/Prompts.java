package org.descry.app.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** The questions that view models put to the user. */
public interface Prompts {
    /** How an edit that is not committed stands. */
    enum EditState {
        VALID(""),
        FAULTY("It has errors."),
        INCOMPLETE("It cannot be committed until every field holds a value.");

        private final String detail;

        EditState(String detail) {
            this.detail = detail;
        }

        public String detail() {
            return detail;
        }
    }

    enum EditAnswer {
        COMMIT,
        DISCARD,
        CANCEL
    }

    /** Asks what is to become of an edit. Committing is the default only for a valid one. */
    default EditAnswer askAboutEdit(String question, EditState state) {
        List<EditAnswer> answers = switch (state) {
            case VALID -> List.of(EditAnswer.COMMIT, EditAnswer.DISCARD);
            case FAULTY -> List.of(EditAnswer.CANCEL, EditAnswer.DISCARD, EditAnswer.COMMIT);
            case INCOMPLETE -> List.of(EditAnswer.CANCEL, EditAnswer.DISCARD);
        };
        int chosen = ask(
                question,
                state.detail(),
                answers.stream()
                        .map(answer -> Words.capitalised(answer.name().toLowerCase(Locale.ROOT)))
                        .toArray(String[]::new));
        return chosen < 0 ? EditAnswer.CANCEL : answers.get(chosen);
    }

    /** The index of the chosen answer, or -1 for Cancel. The first answer is the default. */
    int ask(String question, String detail, String... answers);

    /** As {@link #ask}, with Later in place of Cancel. */
    int askOrPutOff(String question, String detail, String... answers);

    void showFailure(String what, String why);

    Optional<Path> chooseFileToOpen(@Nullable Path near);

    /** Asks for a file of any type, to read text from. */
    Optional<Path> chooseSource();

    Optional<Path> chooseFileToSave(@Nullable Path near, String suggestedName);
}
