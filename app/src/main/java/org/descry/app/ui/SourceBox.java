package org.descry.app.ui;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.model.file.FileErrors;
import org.descry.model.lang.c.Includes;

/** A box for source text that can also take it from a dropped file, with the file's includes. */
public final class SourceBox extends VBox {
    private static final Pattern PLACE = Pattern.compile("Line (\\d+), column (\\d+)");

    private final TextArea area = new TextArea();
    private final HBox tools = new HBox(8);
    private final Label complaint = Controls.wrapped("", Styles.DANGER);

    /** {@code chooser} asks the user for a file. */
    public SourceBox(String prompt, Supplier<Optional<Path>> chooser) {
        super(2);
        getStyleClass().add("source-box");
        area.getStyleClass().add("code");
        area.setPromptText(prompt);
        area.setAccessibleText(prompt);
        area.setPrefColumnCount(10);
        Controls.leaveOnTab(area);
        area.addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        area.addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            event.getDragboard().getFiles().stream().findFirst().ifPresent(file -> load(file.toPath()));
            event.setDropCompleted(true);
            event.consume();
        });
        setVgrow(area, Priority.ALWAYS);
        tools.setAlignment(Pos.CENTER_LEFT);
        tools.getChildren()
                .addAll(Controls.link("Load a file...", () -> chooser.get().ifPresent(this::load)), Controls.spacer());
        getChildren().addAll(area, tools, complaint);
        complain("");
    }

    public TextArea area() {
        return area;
    }

    /** Puts more controls on the line under the text. */
    public void addBesideLink(Node... controls) {
        tools.getChildren().addAll(controls);
    }

    public void complain(String why) {
        Controls.setTextOrHide(complaint, why);
    }

    /** Puts the caret where a message that starts "Line 3, column 7" points. */
    public void goTo(String message) {
        Matcher place = PLACE.matcher(message);
        if (place.lookingAt()) {
            int before = area.getText()
                    .lines()
                    .limit(Long.parseLong(place.group(1)) - 1)
                    .mapToInt(line -> line.length() + 1)
                    .sum();
            area.positionCaret(before + Integer.parseInt(place.group(2)) - 1);
        }
    }

    private void load(Path file) {
        try {
            area.setText(Includes.inline(file));
            complain("");
        } catch (IOException e) {
            complain(file.getFileName() + ": " + FileErrors.explain(e));
        }
    }
}
