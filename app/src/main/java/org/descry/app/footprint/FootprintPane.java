package org.descry.app.footprint;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.app.ui.CanvasPane;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Palette;
import org.descry.app.ui.Sheets;
import org.descry.model.backend.verify.Observation;
import org.descry.model.backend.verify.Verdict;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.layout.Call;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.view.Footprint;
import org.descry.model.state.view.FootprintBytes;
import org.descry.model.state.view.FootprintSubresources;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** What a view covers of its resource, as a sentence and a picture. Showing is cheap: drawing waits for the pulse. */
public final class FootprintPane extends VBox {
    private static final PseudoClass EMPTY = PseudoClass.getPseudoClass("empty");

    private final Label words = new Label();
    private final Label verdictText = Controls.wrapped("");
    private final Button verify;
    private final CanvasPane picture;
    private @Nullable Consumer<Sketch> drawing;

    public FootprintPane(ObservableValue<Palette> palette, Runnable verifyOnDevice) {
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
        verify = Controls.button("Verify on device", verifyOnDevice);
        verify.setId("verify");
        verify.setMinWidth(USE_PREF_SIZE);
        Controls.tip(
                verify, () -> "Moves the layout to a real device, clears through this UAV, and shows what changed.");
        verdictText.setId("deviceVerdict");
        HBox top = new HBox(words, Controls.spacer(), verify);
        top.getStyleClass().add("caption");
        top.setMinHeight(USE_PREF_SIZE);
        offerVerify(false);
        getChildren().addAll(top, verdictText, picture);
        setMinHeight(0);
        showNothing("");
    }

    /** Shows what a call that creates a view covers. The view need not be valid. */
    public void show(Call call, @Nullable Resource resource, @Nullable Resource counter, @Nullable Verdict verdict) {
        Footprint footprint = Footprint.of(call, resource, counter);
        DescriptorKind kind = call.type().kind();
        Observation observed = verdict == null ? null : verdict.observed();
        if (footprint == null) {
            present(FootprintText.ofNone(call, resource), resource == null ? null : alone(resource, List.of()), false);
        } else {
            Consumer<Sketch> view = footprint instanceof FootprintBytes bytes
                    ? sketch -> BufferPicture.ofView(sketch, bytes, kind, observed)
                    : sketch -> new TexturePicture(
                                    sketch,
                                    footprint.resource(),
                                    List.of(new TexturePicture.Layer((FootprintSubresources) footprint, kind)))
                            .paint(observed);
            present(FootprintText.of(footprint), view, footprint.reachesOutside());
        }
        if (verdict != null) {
            Controls.setTextOrHide(
                    verdictText,
                    Words.capitalised(verdict.kind().word()) + ". " + verdict.reason()
                            + (observed == null ? "" : " Dots mark what it wrote."));
            verdictText.pseudoClassStateChanged(Styles.STATE_SUCCESS, verdict.kind() == Verdict.Kind.MATCH);
            verdictText.pseudoClassStateChanged(Styles.STATE_DANGER, verdict.kind() == Verdict.Kind.DIFFERS);
        }
    }

    public void offerVerify(boolean offered) {
        Controls.setShown(verify, offered);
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
        Controls.setTextOrHide(verdictText, "");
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
            if (view.footprint() instanceof FootprintSubresources covered) {
                layers.add(new TexturePicture.Layer(covered, view.kind()));
            }
        }
        return sketch ->
                new TexturePicture(sketch, resource, layers.stream().distinct().toList()).paint(null);
    }
}
