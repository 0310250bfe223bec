package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import javafx.geometry.Point2D;
import org.descry.api.Severity;
import org.descry.app.bindings.BindingRow;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Target;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class BindingsTest extends WindowTest {
    /** Half a row above the middle of the cell, whose size follows the pane. */
    private Point2D band(long slot) {
        double rowHeight = LongStream.range(1, 16)
                .mapToDouble(other -> position(other).getY() - position(0).getY())
                .filter(below -> below > 0)
                .findFirst()
                .orElseThrow();
        return position(slot).add(0, -rowHeight / 2);
    }

    private long errors() {
        return replay().problems().count(Severity.ERROR);
    }

    @Test
    void draggingATableThatIsOffByOneCuresIt() {
        openExample("table-off-by-one");
        assertThat(showsText("would be right 1 slot earlier")).isTrue();

        drag(band(4)).moveTo(band(3));
        assertThat(window.workspace().status().get()).endsWith("every slot is right.");
        assertThat(errors()).isPositive();
        dropTo(band(3));
        settle();
        assertThat(errors()).isZero();
        press("#undo");
        assertThat(errors()).isPositive();
    }

    @Test
    void thePaneLeadsFromVariableToSlotAndBackAndOffersTheMove() {
        openExample("table-off-by-one");
        press("Bindings");
        press("Move table 2 to slot 3");
        assertThat(errors()).isZero();

        press("u1");
        assertThat(window.selection().target()).isEqualTo(new Target.Slots(SlotRange.of(4)));
        clickSlot(1);
        assertThat(((BindingRow) lookup("#bindings")
                                .queryListView()
                                .getSelectionModel()
                                .getSelectedItem())
                        .register())
                .isEqualTo("t1");
    }

    @Test
    void aShaderBecomesALayoutWhoseSignatureIsCheckedAsItIsTyped() {
        menu("_File", "New from a shader...");
        interact(() ->
                lookup("#shaderText").queryTextInputControl().setText("RWTexture2D<float4> output : register(u2);"));
        answer("Create");
        assertThat(heap("viewHeap").at(0).resource().name()).isEqualTo("output");

        interact(() -> window.selection().selectCall(0));
        assertThat(showsText("Cost 1 of 64")).isTrue();
        interact(() -> lookup("#shaderEditor")
                .queryAs(CodeArea.class)
                .replaceText("DescriptorTable(UAV(u2),\n  Smapler(s0))"));
        assertThat(findingsAt("hlsl")).singleElement().asString().startsWith("Line 2, column 3");
    }
}
