package org.descry.app.playground;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Palette;
import org.descry.app.ui.Sheets;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.texel.TexelCodec;
import org.descry.model.layout.Access;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Param;
import org.descry.model.state.memory.Extent;
import org.descry.model.state.memory.ViewAddressing;
import org.descry.model.state.object.Resource;
import org.descry.model.text.BadValueException;
import org.descry.model.text.Words;
import org.descry.model.tools.playground.Offer;
import org.descry.model.tools.playground.Result;
import org.jspecify.annotations.Nullable;

/** Runs reads and writes through the selected view, and shows its memory. */
public final class PlaygroundPane extends VBox {
    private static final PseudoClass DANGER = PseudoClass.getPseudoClass("danger");
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    private static final PseudoClass WARNING = PseudoClass.getPseudoClass("warning");
    private static final String ABOUT_FILL =
            "HLSL has no Fill. It stands for a dispatch that stores to every element, to give the view some data.";

    private final PlaygroundViewModel model;
    private final ObservableValue<Boolean> showing;
    private final ComboBox<Access> operation = new ComboBox<>();
    private final ComboBox<TexelCodec.Sort> words = new ComboBox<>();
    private final Map<Param<?>, TextField> fields = new LinkedHashMap<>();
    private final CheckBox signed = new CheckBox("signed");
    private final HBox controls = new HBox(6, operation);
    private final Label outcome = Controls.wrapped("");
    private final Label aboutFill = Controls.wrapped(ABOUT_FILL, "help");
    private final Label counter = Controls.label("");
    private final HBox report = new HBox(6, outcome, counter, words);
    private final Label hint = Controls.wrapped("", "hint");
    private final HexView hex;
    private final TexelView image;
    private @Nullable Object addressed;
    private boolean refreshing;
    private String refusal = "";

    public PlaygroundPane(
            Workspace workspace,
            Selection selection,
            ObservableValue<Palette> palette,
            ObservableValue<Boolean> showing) {
        this.showing = showing;
        model = new PlaygroundViewModel(workspace, selection);
        hex = new HexView(palette, this::pick);
        image = new TexelView(palette, this::pick);
        getStyleClass().add("playground");
        getStylesheets().add(Sheets.beside(PlaygroundPane.class, "playground.css"));
        furnishControls();
        outcome.setId("playOutcome");
        HBox.setHgrow(outcome, Priority.ALWAYS);
        report.setMinHeight(USE_PREF_SIZE);
        counter.setId("playCounter");
        counter.setMinWidth(USE_PREF_SIZE);
        report.getStyleClass().add("report");
        StackPane picture = new StackPane(hex, image, hint);
        picture.setMinSize(0, 0);
        picture.setPrefSize(0, 0);
        setVgrow(picture, Priority.ALWAYS);
        getChildren().addAll(controls, aboutFill, report, picture);
        List.of(
                        showing,
                        operation.valueProperty(),
                        words.valueProperty(),
                        field(Param.AT).textProperty())
                .forEach(input -> input.addListener((property, old, now) -> {
                    refusal = "";
                    refresh();
                }));
        refresh();
        selection.events().subscribe(event -> {
            if (event.changesState()) {
                refusal = "";
            }
            if (event.isLoad()) {
                startAfresh();
            }
            refresh();
        });
    }

    private void furnishControls() {
        Controls.tip(counter, counter::getAccessibleHelp);
        Controls.tip(operation, () -> model.offer().whyNoMore());
        operation.setMinWidth(USE_PREF_SIZE);
        operation.setId("playOperation");
        operation.setAccessibleText("Operation");
        operation.setVisibleRowCount(Access.values().length);
        words.getItems().setAll(TexelCodec.Sort.UINT, TexelCodec.Sort.SINT, TexelCodec.Sort.FLOAT);
        words.setValue(TexelCodec.Sort.UINT);
        words.setId("playWords");
        words.setAccessibleText("Show words as");
        words.setMinWidth(USE_PREF_SIZE);
        Controls.showAs(words, sort -> "as " + typeName(sort));
        for (Param<?> param : List.of(Param.AT, Param.WORDS, Param.COMPARE, Param.OPERAND, Param.OPERANDS)) {
            TextField field = new TextField();
            field.setId("play-" + param.name());
            field.setAccessibleText(param.name());
            Controls.tip(field, param::help);
            field.setPrefColumnCount(param.kind() == Param.Kind.SCALAR ? 4 : 10);
            field.setOnAction(event -> run());
            HBox.setHgrow(field, Priority.ALWAYS);
            Label label = Controls.label(param.name());
            label.setLabelFor(field);
            label.setMinWidth(USE_PREF_SIZE);
            label.visibleProperty().bind(field.visibleProperty());
            label.managedProperty().bind(field.managedProperty());
            fields.put(param, field);
            controls.getChildren().addAll(label, field);
        }
        Button run = Controls.button("Run", this::run, "accent");
        run.setId("playRun");
        run.setMinWidth(USE_PREF_SIZE);
        signed.setMinWidth(USE_PREF_SIZE);
        controls.getChildren().addAll(signed, run);
        controls.getStyleClass().add("controls");
    }

    private void run() {
        Map<Param<?>, String> texts = new HashMap<>();
        fields.forEach((param, field) -> texts.put(param, field.isVisible() ? field.getText() : ""));
        texts.put(Param.SIGNED, signed.isVisible() && signed.isSelected() ? "true" : "");
        model.run(operation.getValue(), texts, why -> {
            refusal = "Not run. " + why;
            refresh();
        });
    }

    /** Nothing that was chosen or typed for one layout belongs to the next. */
    private void startAfresh() {
        refreshing = true;
        operation.setValue(null);
        words.setValue(TexelCodec.Sort.UINT);
        addressed = null;
        clearFields();
        refreshing = false;
    }

    private void clearFields() {
        fields.values().forEach(TextField::clear);
        signed.setSelected(false);
        refusal = "";
    }

    private void refresh() {
        if (showing.getValue() && !refreshing) {
            refreshing = true;
            try {
                show(model.offer());
            } finally {
                refreshing = false;
            }
        }
    }

    /** Keeps the chosen operation if this view has it too. */
    private Access choose(List<Access> offered) {
        Access chosen = operation.getValue();
        if (chosen == null || !offered.contains(chosen)) {
            chosen = offered.contains(Access.STORE) ? Access.STORE : Access.LOAD;
        }
        if (!offered.isEmpty()) {
            if (!operation.getItems().equals(offered)) {
                operation.setValue(null);
                operation.getItems().setAll(offered);
            }
            operation.setValue(chosen);
        }
        return chosen;
    }

    private void show(Offer offer) {
        if (!Objects.equals(model.place(), addressed)) {
            addressed = model.place();
            clearFields();
        }
        Access access = choose(offer.operations());
        Shown shown = model.shown(words.getValue());
        ViewAddressing addressing = shown == null ? null : shown.addressing();
        boolean untyped = addressing != null && addressing.codec() == null;
        CallType type = access.type(Api.D3D12);
        fields.forEach((param, field) -> {
            Controls.setShown(field, type.takes(param) && (untyped || !param.equals(Param.WORDS)));
            field.setPromptText(addressing == null ? "" : prompt(param, addressing));
        });
        Controls.setShown(signed, untyped && type.takes(Param.SIGNED));
        Controls.setShown(words, untyped);
        Controls.setShown(controls, !offer.operations().isEmpty());
        Controls.setShown(aboutFill, access == Access.FILL);
        operation.setAccessibleHelp(offer.whyNoMore());
        String latest = refusal.isEmpty() ? model.outcome(words.getValue()) : refusal;
        String guide = controls.isVisible() ? "Run adds a step to the layout. " + offer.whyNoMore() : offer.whyNoMore();
        outcome.setText(latest.isEmpty() ? guide.strip() : latest);
        outcome.pseudoClassStateChanged(WARNING, refusal.isEmpty() && model.hasLosses());
        outcome.pseudoClassStateChanged(DANGER, !refusal.isEmpty());
        hint.setText(model.whyNothingShows());
        hint.setVisible(shown == null);
        hex.setVisible(addressing != null && addressing.shape().isBuffer());
        image.setVisible(addressing != null && !addressing.shape().isBuffer());
        Controls.setShown(counter, false);
        if (shown != null) {
            showMemory(shown);
        }
    }

    private void showMemory(Shown shown) {
        Extent place = shown.addressing().counter();
        if (place != null) {
            Controls.setTextOrHide(
                    counter, "Counter " + Result.show(shown.memory().word(place), TexelCodec.Sort.UINT));
            counter.pseudoClassStateChanged(LIT, shown.isLit(place));
            counter.setAccessibleHelp(
                    place.surface().owner() instanceof Resource buffer
                            ? "At byte " + Words.grouped(place.start()) + " of " + Words.printable(buffer.name())
                            : "Hidden in the view");
        }
        if (hex.isVisible()) {
            hex.show(shown);
        } else {
            image.show(shown, address());
        }
    }

    private static String prompt(Param<?> param, ViewAddressing addressing) {
        TexelCodec codec = addressing.codec();
        if (param.equals(Param.AT)) {
            return String.join(", ", addressing.axes());
        }
        if (param.equals(Param.WORDS)) {
            return "one element";
        }
        if (codec == null) {
            return param.equals(Param.OPERANDS) ? "words: 7, -1, 0.5" : "word";
        }
        return typeName(codec.sort())
                + (param.equals(Param.OPERANDS) && codec.components() > 1 ? codec.components() : "");
    }

    private static String typeName(TexelCodec.Sort sort) {
        return sort == TexelCodec.Sort.SINT ? "int" : sort.name().toLowerCase(Locale.ROOT);
    }

    /** The image stays at the origin while the field holds no address; Run says what is wrong with it. */
    private List<Long> address() {
        try {
            return PlaygroundViewModel.numbers(Param.AT, field(Param.AT).getText());
        } catch (BadValueException unfinished) {
            return List.of();
        }
    }

    private void pick(List<Long> address) {
        field(Param.AT).setText(address.stream().map(String::valueOf).collect(Collectors.joining(", ")));
    }

    private TextField field(Param<?> param) {
        return requireNonNull(fields.get(param));
    }
}
