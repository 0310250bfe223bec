package org.descry.app.workspace;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The questions that view models put to the user. */
public interface Prompts {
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
