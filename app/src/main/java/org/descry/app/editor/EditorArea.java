package org.descry.app.editor;

import java.util.Collection;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.IndexRange;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.descry.app.code.ShownText;
import org.descry.app.code.SourceArea;
import org.descry.app.code.Syntax;
import org.descry.app.code.TextChange;
import org.fxmisc.richtext.model.StyledDocument;

/** The text of the Shader tab. Every change to it first makes its call the form's, and then goes into the draft. */
final class EditorArea extends SourceArea {
    private static final String INDENT = "    ";
    private static final Duration PAUSE = Duration.millis(400);

    private final EditorViewModel model;
    private final PauseTransition pause = new PauseTransition(PAUSE);
    private int generation = -1;
    private boolean isFollowing;
    private boolean isTyping;

    EditorArea(EditorViewModel model) {
        super(Syntax.HLSL);
        this.model = model;
        setId("shaderEditor");
        setAccessibleHelp("Tab indents. Escape leaves the editor.");
        pause.setOnFinished(event -> model.catchUpSoon());
        focusedProperty().addListener((property, was, is) -> model.catchUp());
        addEventHandler(MouseEvent.MOUSE_EXITED, event -> model.catchUp());
        textProperty().addListener((property, old, now) -> report(now));
        addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
    }

    /** Shows the model's text. A change from outside, such as a fix, can be undone here like any other. */
    void follow() {
        setEditable(model.isEditable());
        if (isTyping) {
            if (!model.text().isWhole()) {
                Platform.runLater(this::follow);
            }
            return;
        }
        boolean isOther = generation != model.generation();
        if (isOther || !getText().equals(model.text().text())) {
            isFollowing = true;
            getUndoManager().preventMerge();
            show(model.text().text());
            getUndoManager().preventMerge();
            isFollowing = false;
        }
        if (isOther || !model.text().isWhole()) {
            getUndoManager().forgetHistory();
        }
        if (isOther) {
            generation = model.generation();
            moveTo(0);
            scrollToPixel(0, 0);
        }
    }

    @Override
    public void replace(int start, int end, StyledDocument<Collection<String>, String, Collection<String>> text) {
        if (isFollowing || mayChange()) {
            super.replace(start, end, text);
        }
    }

    /** Dragging text does not go through {@link #replace}. */
    @Override
    public void moveSelectedText(int position) {
        if (mayChange()) {
            super.moveSelectedText(position);
        }
    }

    @Override
    public void undo() {
        if (isUndoAvailable() && mayChange()) {
            super.undo();
        }
    }

    @Override
    public void redo() {
        if (isRedoAvailable() && mayChange()) {
            super.redo();
        }
    }

    /** A text that is too long to show never reaches the area. */
    @Override
    public void paste() {
        String pasted = Clipboard.getSystemClipboard().getString();
        IndexRange range = getSelection();
        if (pasted == null || !mayChange()) {
            return;
        }
        if (ShownText.of(pasted).isWhole()) {
            replaceSelection(pasted);
        } else {
            model.insertLong(new TextChange(range.getStart(), range.getEnd(), ShownText.withLineFeeds(pasted)));
        }
    }

    private boolean mayChange() {
        return model.isEditable() && model.beginEdit();
    }

    private void report(String now) {
        if (!isFollowing) {
            isTyping = true;
            try {
                if (model.typed(now)) {
                    pause.playFromStart();
                }
            } finally {
                isTyping = false;
            }
        }
    }

    private void onKey(KeyEvent event) {
        boolean isPlain = !event.isShortcutDown() && !event.isControlDown() && !event.isAltDown();
        if (!isPlain || event.getCode().isFunctionKey()) {
            return;
        }
        if (event.getCode() == KeyCode.TAB && isEditable()) {
            event.consume();
            indent(!event.isShiftDown());
        } else if (event.getCode() == KeyCode.ENTER && isEditable()) {
            event.consume();
            String before =
                    getText(lineStart(getSelection().getStart()), getSelection().getStart());
            replaceSelection("\n"
                    + before.substring(
                            0, before.length() - before.stripLeading().length()));
            requestFollowCaret();
        }
    }

    private void indent(boolean deeper) {
        IndexRange range = getSelection();
        if (!mayChange()) {
            return;
        }
        if (deeper && !getSelectedText().contains("\n")) {
            replaceSelection(INDENT);
            return;
        }
        int start = lineStart(range.getStart());
        // A selection that ends at a line's start leaves that line out.
        int lineEnd = getText().indexOf('\n', Math.max(range.getStart(), range.getEnd() - 1));
        int end = lineEnd < 0 ? getLength() : lineEnd;
        String lines = getText(start, end);
        String moved = deeper ? lines.replaceAll("(?md)^(?=.)", INDENT) : lines.replaceAll("(?md)^(\t| {1,4})", "");
        if (!moved.equals(lines)) {
            replaceText(start, end, moved);
            int caret = Math.max(start, range.getStart() + moved.length() - lines.length());
            selectRange(
                    range.getLength() == 0 ? caret : start, range.getLength() == 0 ? caret : start + moved.length());
        }
    }

    private int lineStart(int offset) {
        return getText().lastIndexOf('\n', offset - 1) + 1;
    }
}
