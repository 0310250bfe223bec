package org.descry.app.code;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.EventDispatcher;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.descry.app.ui.Sheets;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** Source text in colour. Only the lines near those on the screen are coloured, so a long text costs no more than a short one. */
public class SourceArea extends CodeArea {
    private static final int LINES_AROUND = 120;
    /** Each run of one colour is a node, and a line is laid out whole. */
    private static final int LONGEST_COLOURED_LINE = 1000;

    private final Syntax syntax;
    private IntFunction<Node> margin = line -> new Region();
    private List<Span> marks = List.of();
    /** The middle of the lines that are coloured. */
    private int middle;

    private boolean isColouringDue;

    public SourceArea(Syntax syntax) {
        this.syntax = syntax;
        getStylesheets().add(Sheets.beside(SourceArea.class, "code.css"));
        setAccessibleRole(AccessibleRole.TEXT_AREA);
        // Nothing else tells as early that a line has come into view.
        setParagraphGraphicFactory(this::marginOf);
        textProperty().addListener((property, old, now) -> colourSoon());
        addEventHandler(KeyEvent.KEY_PRESSED, SourceArea::keepFromMenus);
        // RichTextFX swallows Tab even where it types nothing, which would trap the keyboard.
        EventDispatcher own = getEventDispatcher();
        setEventDispatcher(
                (event, tail) -> event instanceof KeyEvent key && key.getCode() == KeyCode.TAB && !isEditable()
                        ? tail.dispatchEvent(event)
                        : own.dispatchEvent(event, tail));
    }

    /** Puts a node at the left of each line, which counts from 0. */
    public void setMargin(IntFunction<Node> newMargin) {
        margin = newMargin;
    }

    /** Styles to add to the colours, such as underlines. */
    public void setMarks(List<Span> newMarks) {
        if (!marks.equals(newMarks)) {
            marks = newMarks;
            colourSoon();
        }
    }

    /** Changes only what differs, so that the caret and the scroll position stay. The text's lines end in line feeds. */
    public void show(String text) {
        TextChange change = TextChange.between(getText(), text);
        if (change.start() < change.end() || !change.inserted().isEmpty()) {
            createMultiChange(1)
                    .replaceText(change.start(), change.end(), change.inserted())
                    .commit();
        }
    }

    /** An area that is read-only leaves these keys alone, and the menus would apply them to the layout. */
    private static void keepFromMenus(KeyEvent event) {
        boolean edits = switch (event.getCode()) {
            case Z, Y, X, V -> event.isShortcutDown();
            default -> event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE;
        };
        if (edits) {
            event.consume();
        }
    }

    private Node marginOf(int line) {
        if (Math.abs(line - middle) > LINES_AROUND) {
            colourSoon();
        }
        return margin.apply(line);
    }

    private void colourSoon() {
        if (!isColouringDue) {
            isColouringDue = true;
            Platform.runLater(this::colour);
        }
    }

    private void colour() {
        int lines = getParagraphs().size();
        int shown = getScene() == null ? 0 : getVisibleParagraphs().size();
        middle = shown == 0 ? 0 : Math.min(lines - 1, visibleParToAllParIndex(0) + shown / 2);
        isColouringDue = false;
        int first = Math.max(0, middle - LINES_AROUND);
        int last = Math.min(lines - 1, middle + LINES_AROUND);
        int from = getAbsolutePosition(first, 0);
        int to = getAbsolutePosition(last, getParagraphLength(last));
        if (from == to) {
            return;
        }
        String[] colours = byCharacter(syntax.spans(getText(), from, to), from, to);
        for (int line = first, start = 0; line <= last; start += getParagraphLength(line) + 1, line++) {
            if (getParagraphLength(line) > LONGEST_COLOURED_LINE) {
                Arrays.fill(colours, start, start + getParagraphLength(line), "");
            }
        }
        String[] marked = byCharacter(marks, from, to);
        StyleSpansBuilder<Collection<String>> styles = new StyleSpansBuilder<>();
        int start = 0;
        for (int at = 1; at <= colours.length; at++) {
            if (at == colours.length || !colours[at].equals(colours[start]) || !marked[at].equals(marked[start])) {
                styles.add(
                        Stream.of(colours[start], marked[start])
                                .filter(style -> !style.isEmpty())
                                .toList(),
                        at - start);
                start = at;
            }
        }
        setStyleSpans(from, styles.create());
    }

    private static String[] byCharacter(List<Span> spans, int from, int to) {
        String[] styles = new String[to - from];
        Arrays.fill(styles, "");
        for (Span span : spans) {
            if (span.end() > from && span.start() < to) {
                Arrays.fill(styles, Math.max(from, span.start()) - from, Math.min(to, span.end()) - from, span.style());
            }
        }
        return styles;
    }
}
