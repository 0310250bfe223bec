package org.descry.app.help;

import static java.util.Objects.requireNonNull;

import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.event.Event;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.descry.app.ui.Magnifier;
import org.descry.app.ui.Sheets;
import org.jspecify.annotations.Nullable;

/** The one window of the manual. It stays above the main window without blocking it, and is made when it is first shown. */
public final class HelpWindow {
    private static final double WIDTH = 900;
    private static final double HEIGHT = 820;
    private static final Set<KeyCode> TEXT_SIZE_KEYS =
            Set.of(KeyCode.PLUS, KeyCode.EQUALS, KeyCode.ADD, KeyCode.MINUS, KeyCode.SUBTRACT, KeyCode.DIGIT0);

    private final Stage owner;
    private final Consumer<String> browse;
    private final DoubleProperty magnification = new SimpleDoubleProperty(1);
    private @Nullable Stage stage;
    private @Nullable EarlyTyping earlyTyping;

    /** @param browse opens an address in the user's browser */
    public HelpWindow(Stage owner, Consumer<String> browse) {
        this.owner = owner;
        this.browse = browse;
    }

    /** Opens one of {@link Manual}'s addresses, or that of a {@link HelpTopic}. */
    public void show(String address) {
        if (stage == null) {
            stage = create(address);
        }
        requireNonNull(earlyTyping).start();
        stage.show();
        // A page can scroll to a section only after its first layout.
        stage.getScene().getRoot().applyCss();
        stage.getScene().getRoot().layout();
        ((HelpPane) stage.getScene().lookup(".help-pane")).show(address);
        stage.toFront();
        stage.requestFocus();
    }

    /** The main window's text size. */
    public void setMagnification(double factor) {
        magnification.set(factor);
    }

    private Stage create(String address) {
        Stage made = new Stage();
        HelpViewModel model = new HelpViewModel(address, browse);
        HelpPane pane = new HelpPane(model, made::hide);
        earlyTyping = new EarlyTyping(owner, made, pane);
        Magnifier root = new Magnifier(pane);
        magnification.subscribe(factor -> root.setFactor(factor.doubleValue()));
        // A scene without a size is first laid out at another, and the page would scroll to the wrong place.
        Scene scene = new Scene(
                root,
                Math.min(WIDTH * magnification.get(), Math.max(640, owner.getWidth() - 420)),
                Math.min(HEIGHT, Math.max(400, owner.getHeight() - 130)));
        scene.getStylesheets().addAll(owner.getScene().getStylesheets());
        scene.getStylesheets().add(Sheets.beside(HelpWindow.class, "help.css"));
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && TEXT_SIZE_KEYS.contains(event.getCode())) {
                Event.fireEvent(owner.getScene(), event.copyFor(owner.getScene(), owner.getScene()));
            }
        });
        scene.focusOwnerProperty().addListener((property, old, now) -> pane.focusMovedTo(now));
        model.visit()
                .subscribe(
                        visit -> made.setTitle(model.pageTitle(visit.section().file()) + " - Descry Help"));
        made.initOwner(owner);
        made.getIcons().setAll(owner.getIcons());
        made.setScene(scene);
        made.setMinWidth(380);
        made.setMinHeight(240);
        // On the left, so that the form and its findings stay in sight.
        made.setX(owner.getX() + 20);
        made.setY(owner.getY() + 70);
        // Otherwise JavaFX would centre the window when it is shown again.
        made.setOnHiding(event -> {
            made.setX(made.getX());
            made.setY(made.getY());
        });
        return made;
    }
}
