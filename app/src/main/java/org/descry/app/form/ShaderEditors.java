package org.descry.app.form;

import static java.util.Objects.requireNonNullElse;
import static org.descry.model.text.Words.counted;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.app.ui.SourceBox;
import org.descry.model.layout.Param;
import org.descry.model.layout.ShaderCode;
import org.jspecify.annotations.Nullable;

/** The controls for a pipeline state's stages, and for code that is already compiled. */
final class ShaderEditors {
    private static final int SOURCE_ROWS = 8;
    private static final String NO_STAGE = "Add a stage";

    private ShaderEditors() {}

    /** A source box and an entry field, or what stands in for them while the stage is compiled. */
    static Editor stage(Param<ShaderCode> param, Supplier<DraftViewModel> draft, Supplier<Optional<Path>> chooser) {
        Supplier<ShaderCode> code = () -> requireNonNullElse(draft.get().call().given(param), ShaderCode.of("", null));
        SourceBox source = new SourceBox(param.help() + " Leave it empty to leave the stage out.", chooser);
        source.area().setPrefRowCount(SOURCE_ROWS);
        TextField entry = new TextField();
        entry.setId("field-" + param.name() + "-entry");
        entry.setAccessibleText(param.name() + " entry point");
        entry.setPromptText("main");
        entry.setPrefColumnCount(11);
        Label entryLabel = Controls.label("entry", "member");
        entryLabel.setLabelFor(entry);
        source.addBesideLink(entryLabel, entry);

        Editor.Silence silence = new Editor.Silence();
        silence.onInput(source.area().textProperty(), hlsl -> draft.get().setShader(param, hlsl, entry.getText()));
        // Not the box's text, from which JavaFX has dropped any carriage returns.
        silence.onInput(
                entry.textProperty(),
                name -> draft.get()
                        .setShader(param, requireNonNullElse(code.get().hlsl(), ""), name));
        Editor compiled = compiled(() -> code.get().bytecode(), () -> {
            draft.get().setShader(param, "", "");
            source.area().requestFocus();
        });
        VBox box = new VBox(source);
        Runnable refresh = () -> {
            String hlsl = requireNonNullElse(code.get().hlsl(), "");
            String name = requireNonNullElse(code.get().entry(), "");
            boolean moved = box.getUserData() != draft.get();
            box.setUserData(draft.get());
            if (!source.area().getText().equals(hlsl)) {
                source.area().setText(hlsl);
            }
            // The entry outlives an emptied box, for the source that is about to be pasted.
            if (moved || (!hlsl.isEmpty() && !entry.getText().strip().equals(name))) {
                entry.setText(name);
            }
            entry.setDisable(hlsl.isEmpty());
            compiled.refresh().run();
            Controls.showOnly(box, code.get().bytecode() == null ? source : compiled.node());
        };
        return new Editor(box, silence.during(refresh), true);
    }

    /** Says how large the bytecode is. It cannot be edited, only replaced. */
    static Editor compiled(Supplier<@Nullable String> base64, Runnable replace) {
        Label size = Controls.label("");
        HBox line = new HBox(8, size, Controls.spacer(), Controls.link("Replace with HLSL", replace));
        line.setAlignment(Pos.CENTER_LEFT);
        return new Editor(
                line,
                () -> size.setText(counted(bytesIn(requireNonNullElse(base64.get(), "")), "byte") + ", compiled"),
                true);
    }

    /** Gives one of the rare stages a box. */
    static Editor adder(Supplier<DraftViewModel> draft) {
        MenuButton button = new MenuButton(NO_STAGE);
        Runnable refresh = () -> {
            List<Param<?>> stages = Rows.stagesToAdd(draft.get());
            if (!stages.equals(button.getUserData())) {
                button.setUserData(stages);
                button.getItems()
                        .setAll(stages.stream()
                                .map(stage -> Controls.item(
                                        stage.name() + ": " + stage.help(),
                                        "",
                                        () -> draft.get().openStage(stage)))
                                .toList());
            }
        };
        return new Editor(button, refresh, false);
    }

    private static long bytesIn(String base64) {
        int padding = base64.endsWith("==") ? 2 : base64.endsWith("=") ? 1 : 0;
        return (base64.length() - padding) * 3L / 4;
    }
}
