package org.descry.app.window;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.descry.app.ui.ContentDialogs;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.Prompts;
import org.descry.model.exchange.importing.SourceKind;
import org.jspecify.annotations.Nullable;

/** The window's dialogs. */
public class Dialogs implements Prompts, ContentDialogs {
    private static final FileChooser.ExtensionFilter LAYOUTS = new FileChooser.ExtensionFilter("Layouts", "*.json");
    private static final FileChooser.ExtensionFilter ANY = new FileChooser.ExtensionFilter("All files", "*");

    private final Stage owner;
    private double magnification = 1;

    public Dialogs(Stage owner) {
        this.owner = owner;
    }

    void setMagnification(double factor) {
        magnification = factor;
    }

    @Override
    public int ask(String question, String detail, String... answers) {
        return ask(question, detail, ButtonType.CANCEL, answers);
    }

    @Override
    public int askOrPutOff(String question, String detail, String... answers) {
        return ask(question, detail, new ButtonType("Later", ButtonBar.ButtonData.CANCEL_CLOSE), answers);
    }

    /** No answer is a NO button, since JavaFX lets Escape press those. */
    private int ask(String question, String detail, ButtonType none, String... answers) {
        Dialog<ButtonType> dialog = dialog("Descry", message(question, detail));
        List<ButtonType> buttons = new ArrayList<>();
        for (String answer : answers) {
            buttons.add(new ButtonType(
                    answer, buttons.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.OTHER));
        }
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        dialog.getDialogPane().getButtonTypes().add(none);
        return buttons.indexOf(dialog.showAndWait().orElse(none));
    }

    /** Each button keeps its place whatever the edit's state, so that no habit commits an error. */
    @Override
    public EditAnswer askAboutEdit(String question, EditState state) {
        Dialog<ButtonType> dialog = dialog("Descry", message(question, state.detail()));
        ButtonType anyway = new ButtonType("Commit anyway", ButtonBar.ButtonData.LEFT);
        ButtonType discard = new ButtonType("Discard", ButtonBar.ButtonData.OTHER);
        ButtonType commit = new ButtonType("Commit", ButtonBar.ButtonData.OK_DONE);
        DialogPane pane = dialog.getDialogPane();
        pane.getButtonTypes().addAll(anyway, discard, commit, ButtonType.CANCEL);
        boolean valid = state == EditState.VALID;
        pane.lookupButton(anyway).setVisible(state == EditState.FAULTY);
        pane.lookupButton(commit).setDisable(!valid);
        ((Button) pane.lookupButton(commit)).setDefaultButton(valid);
        ((Button) pane.lookupButton(ButtonType.CANCEL)).setDefaultButton(!valid);
        Stream.of(anyway, discard, commit, ButtonType.CANCEL)
                .forEach(type -> ButtonBar.setButtonUniformSize(pane.lookupButton(type), false));
        pane.lookupButton(valid ? commit : ButtonType.CANCEL).requestFocus();
        ButtonType chosen = dialog.showAndWait().orElse(ButtonType.CANCEL);
        if (chosen.equals(anyway) || chosen.equals(commit)) {
            return EditAnswer.COMMIT;
        }
        return chosen.equals(discard) ? EditAnswer.DISCARD : EditAnswer.CANCEL;
    }

    @Override
    public void showFailure(String what, String why) {
        show("Descry", message(what, why));
    }

    @Override
    public Optional<Path> chooseFileToOpen(@Nullable Path near) {
        FileChooser chooser = chooser("Open", near);
        chooser.getExtensionFilters()
                .add(
                        0,
                        new FileChooser.ExtensionFilter(
                                "Layouts, labs and sources",
                                SourceKind.extensions()
                                        .map(extension -> "*." + extension)
                                        .toList()));
        return choose(chooser::showOpenDialog);
    }

    @Override
    public Optional<Path> chooseSource() {
        FileChooser chooser = chooser("Load", null);
        chooser.getExtensionFilters().setAll(ANY);
        return choose(chooser::showOpenDialog);
    }

    @Override
    public Optional<Path> chooseFileToSave(@Nullable Path near, String suggestedName) {
        FileChooser chooser = chooser("Save", near);
        chooser.setInitialFileName(suggestedName);
        chooser.getExtensionFilters().setAll(filterFor(suggestedName), ANY);
        return choose(chooser::showSaveDialog).flatMap(file -> withExtension(file, suggestedName));
    }

    /** GTK adds no extension, and so has not asked about the file that has it. */
    Optional<Path> withExtension(Path chosen, String suggestedName) {
        String name = String.valueOf(chosen.getFileName());
        if (name.contains(".") || !suggestedName.contains(".") || Files.exists(chosen)) {
            return Optional.of(chosen);
        }
        Path whole = chosen.resolveSibling(name + suggestedName.substring(suggestedName.lastIndexOf('.')));
        return Optional.of(whole)
                .filter(file -> !Files.exists(file)
                        || ask("Replace " + file.getFileName() + "?", "It exists already.", "Replace") == 0);
    }

    @Override
    public void show(String title, Node content) {
        Dialog<ButtonType> dialog = dialog(title, content);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
    }

    @Override
    public boolean confirm(String title, String verb, Node form, ObservableValue<Boolean> faulty) {
        Dialog<ButtonType> dialog = dialog(title, form);
        ButtonType confirm = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane().getButtonTypes().addAll(confirm, ButtonType.CANCEL);
        Button button = (Button) dialog.getDialogPane().lookupButton(confirm);
        button.disableProperty().bind(faulty);
        // A text area keeps Enter for itself.
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.isShortcutDown()) {
                event.consume();
                button.fire();
            }
        });
        return dialog.showAndWait().filter(confirm::equals).isPresent();
    }

    static FileChooser.ExtensionFilter filterFor(String fileName) {
        int dot = fileName.lastIndexOf('.');
        String extension = dot < 0 ? "json" : fileName.substring(dot + 1);
        return extension.equals("json")
                ? LAYOUTS
                : new FileChooser.ExtensionFilter(extension.toUpperCase(Locale.ROOT) + " files", "*." + extension);
    }

    private Dialog<ButtonType> dialog(String title, Node content) {
        return new DialogFrame(owner, title, new StackPane(content), magnification);
    }

    /** GTK would take an owner out of its maximised state, so there the chooser has none, and Descry holds input off itself. */
    Optional<Path> choose(Function<@Nullable Stage, @Nullable File> chooser) {
        boolean ownerless = (owner.isMaximized() || owner.isFullScreen())
                && System.getProperty("os.name").startsWith("Linux");
        InputBlock block = new InputBlock(ownerless ? List.of(owner) : List.of(), () -> {});
        try {
            return Optional.ofNullable(chooser.apply(ownerless ? null : owner)).map(File::toPath);
        } finally {
            block.lift();
        }
    }

    private static Node message(String headline, String detail) {
        Label details = Controls.wrapped("");
        Controls.setTextOrHide(details, detail);
        VBox box = new VBox(8, Controls.wrapped(headline, "title"), details);
        box.setPrefWidth(460);
        return box;
    }

    private static FileChooser chooser(String title, @Nullable Path folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters().addAll(LAYOUTS, ANY);
        if (folder != null && Files.isDirectory(folder)) {
            chooser.setInitialDirectory(folder.toFile());
        }
        return chooser;
    }
}
