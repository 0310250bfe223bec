package org.descry.app.footprint;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.app.ui.CanvasPane;
import org.descry.app.ui.Palette;
import org.descry.app.ui.Sheets;
import org.descry.model.d3d.DescriptorKind;
import org.descry.model.layout.Call;
import org.descry.model.state.Descriptor;
import org.descry.model.state.Resource;
import org.descry.model.view.Footprint;
import org.descry.model.view.FootprintBytes;
import org.descry.model.view.FootprintSubresources;
import org.jspecify.annotations.Nullable;

/** What a view covers of its resource, as a sentence and a picture. Showing is cheap: drawing waits for the pulse. */
public final class FootprintPane extends VBox {
    private static final PseudoClass EMPTY = PseudoClass.getPseudoClass("empty");

    private final Label words = new Label();
    private final CanvasPane picture;
    private @Nullable Consumer<Sketch> drawing;

    public FootprintPane(ObservableValue<Palette> palette) {
        getStyleClass().add("footprint-pane");
        getStylesheets().add(Sheets.beside(FootprintPane.class, "footprint.css"));
        picture = new CanvasPane(palette) {
            @Override
            protected void paint(GraphicsContext g, Palette colors) {
                if (drawing != null) {
                    drawing.accept(new Sketch(g, colors, getWidth(), getHeight()));
                }
            }
        };
        words.setId("footprintText");
        words.setWrapText(true);
        picture.canvas().setId("footprint");
        picture.canvas().setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        picture.canvas().accessibleTextProperty().bind(words.textProperty());
        picture.managedProperty().bind(picture.visibleProperty());
        VBox.setVgrow(picture, Priority.ALWAYS);
        getChildren().addAll(words, picture);
        setMinHeight(0);
        showNothing("");
    }

    /** Shows what a call that creates a view covers. The view need not be valid. */
    public void show(Call call, @Nullable Resource resource, @Nullable Resource counter) {
        Footprint footprint = Footprint.of(call, resource, counter);
        if (footprint == null) {
            present(FootprintText.ofNone(call, resource), resource == null ? null : alone(resource, List.of()), false);
            return;
        }
        DescriptorKind kind = call.type().kind();
        Consumer<Sketch> view = footprint instanceof FootprintBytes bytes
                ? sketch -> BufferPicture.ofView(sketch, bytes, kind)
                : texture(
                        footprint.resource(),
                        List.of(new TexturePicture.Layer((FootprintSubresources) footprint, kind)));
        present(FootprintText.of(footprint), view, footprint.reachesOutside());
    }

    /** Shows a resource with where its views lie. */
    public void show(Resource resource) {
        HeldViews views = HeldViews.of(resource);
        present(FootprintText.ofResource(resource, views), alone(resource, views.latest()), false);
    }

    public void showNothing(String hint) {
        present(hint, null, false);
    }

    private void present(String text, @Nullable Consumer<Sketch> next, boolean outside) {
        words.setText(text);
        words.pseudoClassStateChanged(Styles.STATE_DANGER, outside);
        pseudoClassStateChanged(EMPTY, next == null);
        drawing = next;
        picture.setVisible(next != null);
        picture.repaint();
    }

    private static Consumer<Sketch> alone(Resource resource, List<Descriptor> views) {
        if (resource.isBuffer()) {
            return sketch -> BufferPicture.ofResource(sketch, resource, views);
        }
        List<TexturePicture.Layer> layers = new ArrayList<>();
        for (Descriptor view : views) {
            if (HeldViews.footprint(view) instanceof FootprintSubresources covered) {
                layers.add(new TexturePicture.Layer(covered, view.kind()));
            }
        }
        return texture(resource, layers.stream().distinct().toList());
    }

    private static Consumer<Sketch> texture(Resource texture, List<TexturePicture.Layer> layers) {
        return sketch -> new TexturePicture(sketch, texture, layers).paint();
    }
}
