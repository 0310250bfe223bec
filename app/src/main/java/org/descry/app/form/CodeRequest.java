package org.descry.app.form;

import java.nio.file.Path;
import javafx.event.Event;
import javafx.event.EventType;
import org.descry.model.layout.Param;
import org.jspecify.annotations.Nullable;

/** The form asks the Shader tab to work on one argument of the draft. */
public final class CodeRequest extends Event {
    public static final EventType<CodeRequest> ANY = new EventType<>("CODE_REQUEST");
    private static final long serialVersionUID = 1;

    public enum Wish {
        EDIT,
        /** Edit, with the caret at the argument's first finding. */
        SEE_FINDING,
        LOAD
    }

    private final transient Param<?> argument;
    private final Wish wish;
    private final transient @Nullable Path file;

    CodeRequest(Param<?> argument, Wish wish, @Nullable Path file) {
        super(ANY);
        this.argument = argument;
        this.wish = wish;
        this.file = file;
    }

    public Param<?> argument() {
        return argument;
    }

    public Wish wish() {
        return wish;
    }

    /** What to load, or null if the user is yet to choose. */
    public @Nullable Path file() {
        return file;
    }
}
