package org.descry.app.footprint;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.PrimerDark;
import java.nio.file.Path;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.descry.api.UnreadableLayoutException;
import org.descry.app.ui.Palette;
import org.descry.app.workspace.DocumentViewModel;
import org.descry.app.workspace.FigureExport;
import org.descry.app.workspace.Settings;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Call;
import org.descry.model.replay.Replay;
import org.descry.model.replay.Session;
import org.descry.model.state.Scope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.testfx.framework.junit5.ApplicationTest;

class FootprintPaneTest extends ApplicationTest {
    @TempDir
    static Path folder;

    private FootprintPane pane;

    @Override
    public void start(Stage stage) {
        TestWorkspace test = new TestWorkspace();
        ObservableValue<Palette> palette = new SimpleObjectProperty<>(Palette.of(true));
        DocumentViewModel document = new DocumentViewModel(test.workspace, test.selection, test, new Settings(folder));
        pane = new FootprintPane(
                palette, () -> {}, new FigureExport(test.workspace, document, test, palette), status -> {});
        Scene scene = new Scene(pane, 690, 170);
        scene.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheet());
        stage.setScene(scene);
        stage.show();
    }

    /** A layout whose last two calls write the same view into the same slot. */
    private static Replay replay(String resource, String desc) throws UnreadableLayoutException {
        String view = """
                {"call": "CreateUnorderedAccessView", "resource": %s, "desc": %s, "dest": {"heap": "views", "index": 0}}""".formatted(resource == null ? null : '"' + resource + '"', desc);
        return Session.emulate(LayoutReader.parse("""
                {"descry": 1, "api": "D3D12", "calls": [
                  {"call": "CreateDescriptorHeap", "name": "views", "desc": {"NumDescriptors": 4}},
                  {"call": "CreateCommittedResource", "name": "data", "desc": {"Dimension": "BUFFER", "Width": 320, "Flags": 4}},
                  {"call": "CreateCommittedResource", "name": "maps", "desc": {"Dimension": "TEXTURE2D", "Width": 64, "Height": 32,
                    "DepthOrArraySize": 2048, "MipLevels": 3, "Format": "R32_FLOAT", "Flags": 4}},
                  %s, %s]}""".formatted(view, view))).replay();
    }

    /** Paints at once, so that a fault in the picture fails the test. */
    private String shown(Runnable showing) {
        interact(() -> {
            showing.run();
            pane.layout();
        });
        return lookup("#footprint").query().getAccessibleText();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            data | {"ViewDimension": "BUFFER", "Buffer": {"FirstElement": 2, "NumElements": 8, "StructureByteStride": 32}} | Bytes 64 to 319 of data: 8 structured elements of 32 bytes.
            data | {"ViewDimension": "BUFFER", "Buffer": {"NumElements": 12, "StructureByteStride": 32}} | Bytes 0 to 383 of data, ending 64 bytes past its end.
            data | {"ViewDimension": "BUFFER", "Buffer": {"FirstElement": -1, "StructureByteStride": 2}} | No bytes, at offset 36,893,488,147,419,103,230
            data | {"ViewDimension": "BUFFER"} | The elements have no size yet.
            data | {"ViewDimension": "TEXTURE2D"} | A TEXTURE2D view covers nothing of data, which is a buffer.
            data | null | data has no default view.
                 | {"ViewDimension": "BUFFER"} | A null descriptor views no resource
            gone | {"ViewDimension": "BUFFER"} | There is no live resource named "gone"
            maps | null | Mip 0 (64×32), slices 0 to 2,047 of maps.
            maps | {"ViewDimension": "TEXTURE2DARRAY", "Texture2DArray": {"MipSlice": -1, "FirstArraySlice": -1, "ArraySize": -1, "PlaneSlice": -1}} | which has only 3 mips, 2,048 slices and 1 plane.
            """)
    void aViewIsPutIntoWords(String resource, String desc, String words) throws UnreadableLayoutException {
        Replay replay = replay(resource, desc);
        Call call = replay.calls().get(3);
        assertThat(shown(() -> pane.show(call, replay.scope().resource(resource), null, null)))
                .contains(words);
    }

    @Test
    void aResourceCountsOnlyTheViewsThatSlotsStillHold() throws UnreadableLayoutException {
        Scope scope = replay("maps", "null").scope();
        assertThat(shown(() -> pane.show(scope.resource("maps"))))
                .isEqualTo("maps is a 64×32 R32_FLOAT 2D texture, 3 mips, 2,048 slices. It has 1 view.");
        assertThat(shown(() -> pane.show(scope.resource("data")))).endsWith("No slot holds a view of it.");
    }
}
