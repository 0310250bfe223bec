package org.descry.app.importing;

import java.util.Map;
import java.util.regex.Pattern;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;

/** What an import has to say, as text that can be selected. */
final class Notice extends VBox {
    private static final Pattern COMMAND = Pattern.compile("renderdoccmd convert -[fi].*");
    private static final int CHARS_PER_ROW = 85;

    Notice(String headline, String text) {
        super(8);
        setPrefWidth(680);
        TextArea area = new TextArea(text);
        area.setId("importNotice");
        area.setAccessibleText(headline);
        area.setEditable(false);
        area.setWrapText(true);
        area.setPrefRowCount(Math.min(
                16,
                1
                        + text.lines()
                                .mapToInt(line -> 1 + line.length() / CHARS_PER_ROW)
                                .sum()));
        setVgrow(area, Priority.ALWAYS);
        getChildren().addAll(Controls.wrapped(headline, "title"), area);
        COMMAND.matcher(text)
                .results()
                .findFirst()
                .ifPresent(command -> getChildren()
                        .add(Controls.button(
                                "Copy the command",
                                () -> Clipboard.getSystemClipboard()
                                        .setContent(Map.of(DataFormat.PLAIN_TEXT, command.group())))));
    }
}
