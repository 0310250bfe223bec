package org.descry.app.calls;

import static java.util.Objects.requireNonNullElse;

import org.descry.model.layout.Call;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.state.object.Step;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** One finding of one call. */
record Problem(Step step, Finding finding) {
    /** The handle that the call writes to or starts from. */
    @Nullable
    Handle handle() {
        Call call = step.call();
        Handle handle = call.given(Param.DEST);
        handle = handle != null ? handle : call.given(Param.BASE);
        handle = handle != null ? handle : call.given(Param.GPU);
        return handle != null ? handle : call.given(Param.THROUGH_SLOT);
    }

    /** What a row starts with: the slot, object or function, unless the message starts with it, and the source line. */
    String place(boolean withSource) {
        Call call = step.call();
        String own = Words.printable(
                requireNonNullElse(call.given(Param.DEST), requireNonNullElse(call.newName(), call.function()))
                        .toString());
        String source = withSource ? source() : "";
        if (!messageStartsWith(own)) {
            return source.isEmpty() ? own : own + ", " + source;
        }
        return !source.isEmpty() || messageStartsWith(call.function()) ? source : call.function();
    }

    /** The file and line without the folders, since a place is never cut short. Empty if they are not known. */
    String source() {
        String place = step.call().provenance().place();
        return Words.printable(place.substring(Math.max(place.lastIndexOf('/'), place.lastIndexOf('\\')) + 1));
    }

    /** The message, and then what the caption adds to the place, such as the line's text. That is cut first. */
    String text() {
        Call call = step.call();
        String caption = call.caption()
                .substring(call.provenance().place().length())
                .replaceFirst("^[,:] ", "")
                .replace('\n', ' ');
        return finding.message() + (caption.isEmpty() ? "" : "  —  " + caption);
    }

    private boolean messageStartsWith(String name) {
        String message = finding.message();
        int start = message.startsWith("\"") ? 1 : 0;
        int end = start + name.length();
        return message.startsWith(name, start)
                && (end == message.length() || !Character.isJavaIdentifierPart(message.charAt(end)));
    }
}
