package org.descry.app.ui;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.model.file.FileErrors;
import org.descry.model.lang.c.Includes;

/** A box for source text that can also take it from a dropped file, with the file's includes. */
public final class SourceBox extends VBox {
    private final TextArea area = new TextArea();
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
        FileDrops.accept(area, this::load);
        setVgrow(area, Priority.ALWAYS);
        getChildren()
                .addAll(
                        area,
                        Controls.link("Load a file...", () -> chooser.get().ifPresent(this::load)),
                        complaint);
        complain("");
    }

    public TextArea area() {
        return area;
    }

    public void complain(String why) {
        Controls.setTextOrHide(complaint, why);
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
