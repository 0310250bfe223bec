package org.descry.app.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.SvgSurface;
import org.descry.app.examples.Example;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.d3d.descs.PipelineStage;
import org.descry.model.replay.Replay;
import org.descry.model.state.slot.Heap;
import org.junit.jupiter.api.Test;

class CellLabelTest {
    private static final String HEAP = TestWorkspace.heapCall("views", 8);

    private static List<String> texts(Replay replay, String heap, long slot, double width, double height) {
        return Figures.texts(Figures.cell(Figures.contents(replay, heap, ColorBy.KIND), slot, width, height));
    }

    private static String large(Replay replay, String heap, long slot) {
        return String.join("|", texts(replay, heap, slot, 240, 130));
    }

    @Test
    void theNineMipsDifferInTheSmallestLabelledCell() {
        Replay mips = Figures.example("mip-generation");
        for (int slot = 0; slot < 9; slot++) {
            assertThat(texts(mips, "views", slot, 58, 54)).contains("UAV", "albedo", "mip " + (slot + 1));
        }
    }

    @Test
    void aLargerCellSaysMoreAndThenShowsTheFootprint() {
        Replay mips = Figures.example("mip-generation");
        HeapContents contents = Figures.contents(mips, "views", ColorBy.KIND);
        assertThat(large(mips, "views", 2)).contains("mip 3", "R8G8B8A8_UNORM", "64×64", "Texture2D");
        // The ground of each of the ten mips.
        String ground = "fill-opacity='0.16'";
        assertThat(SvgSurface.render(Figures.cell(contents, 2, 76, 54), ColorScheme.LIGHT))
                .doesNotContain(ground);
        assertThat(SvgSurface.render(Figures.cell(contents, 2, 240, 130), ColorScheme.LIGHT)
                        .lines()
                        .filter(line -> line.contains(ground)))
                .hasSize(10);
    }

    @Test
    void aLongNameKeepsItsEnd() {
        Replay replay = Figures.replay(
                HEAP,
                TestWorkspace.bufferCall("m_textures[112]"),
                TestWorkspace.viewCall("m_textures[112]", "views", 0));
        assertThat(texts(replay, "views", 0, 76, 54)).anyMatch(text -> text.matches("m_.*….*\\[112]"));
    }

    @Test
    void bufferViewsSayTheirKindRangeAndCounter() {
        Replay culling = Figures.example("culling");
        assertThat(large(culling, "views", 1))
                .contains("structured", "bytes 0–95,999", "counter at 98,304", "4,000 × 24");
        assertThat(large(culling, "views", 2)).contains("raw");
        assertThat(large(culling, "views", 3)).contains("typed R32_UINT", "bytes 98,304–98,307");
    }

    @Test
    void constantBuffersSamplersAndTargetsAreToldApart() {
        Replay replay = Figures.replay(
                HEAP,
                "{'call': 'CreateDescriptorHeap', 'name': 's', 'desc': {'Type': 'SAMPLER', 'NumDescriptors': 1}}",
                "{'call': 'CreateDescriptorHeap', 'name': 'd', 'desc': {'Type': 'DSV', 'NumDescriptors': 1}}",
                "{'call': 'CreateCommittedResource', 'name': 'b', 'desc': {'Dimension': 'BUFFER', 'Width': 1024}}",
                "{'call': 'CreateCommittedResource', 'name': 'z', 'desc': {'Dimension': 'TEXTURE2D', 'Width': 8, 'Height': 8,"
                        + " 'DepthOrArraySize': 6, 'MipLevels': 1, 'Format': 'D32_FLOAT', 'Flags': 2}}",
                "{'call': 'CreateConstantBufferView', 'dest': {'heap': 'views', 'index': 0},"
                        + " 'desc': {'BufferLocation': {'resource': 'b', 'offset': 256}, 'SizeInBytes': 256}}",
                "{'call': 'CreateSampler', 'dest': {'heap': 's', 'index': 0}, 'desc': {'Filter': 'COMPARISON_ANISOTROPIC',"
                        + " 'MaxAnisotropy': 8, 'AddressU': 'WRAP', 'AddressV': 'WRAP', 'AddressW': 'CLAMP', 'ComparisonFunc': 'LESS'}}",
                "{'call': 'CreateDepthStencilView', 'resource': 'z', 'dest': {'heap': 'd', 'index': 0}, 'desc': {'Flags': 1,"
                        + " 'Format': 'D32_FLOAT', 'ViewDimension': 'TEXTURE2DARRAY', 'Texture2DArray': {'FirstArraySlice': 4, 'ArraySize': 1}}}");
        assertThat(large(replay, "views", 0)).contains("CBV", "bytes 256–511");
        assertThat(large(replay, "s", 0)).contains("aniso ×8", "compares: less", "wrap, wrap, clamp");
        assertThat(large(replay, "d", 0)).contains("DSV", "slice 4", "read-only depth");
    }

    @Test
    void aDirect3d11ViewHasItsOwnNameItsPlaneAndItsResource() {
        assertThat(large(Figures.example("video-conflict"), PipelineStage.VIEWS.title(), 1))
                .contains("RTV|1|chroma", "plane 1", "of video");
    }

    @Test
    void everyLineStartsInsideItsCellAtAnySize() {
        Pattern line = Pattern.compile("<text x='(\\d+)' y='(\\d+)'");
        for (Example example : Example.all()) {
            Replay replay = Figures.example(example.id());
            for (Heap heap : replay.state().heaps()) {
                HeapContents contents = new HeapContents(heap, null, null, null, Coloring.BY_KIND);
                for (int step = 0; step < 16 * Math.min(16, heap.size()); step++) {
                    int width = 58 + step % 4 * 60;
                    int height = 54 + step / 4 % 4 * 25;
                    String svg = SvgSurface.render(Figures.cell(contents, step / 16, width, height), ColorScheme.DARK);
                    assertThat(line.matcher(svg).results())
                            .isNotEmpty()
                            .allMatch(at -> Integer.parseInt(at.group(1)) < width - 2
                                    && Integer.parseInt(at.group(2)) < height - 4);
                }
            }
        }
    }

    @Test
    void viewsOfTheSameBytesDifferInALabelledCellOfAnySize() {
        String structured = TestWorkspace.viewCall("b", "views", 0).replace("32", "16");
        Replay replay = Figures.replay(
                HEAP,
                TestWorkspace.bufferCall("b"),
                TestWorkspace.bufferCall("c"),
                structured,
                structured.replace("'index': 0", "'index': 1").replace("'dest'", "'counter': 'c', 'dest'"),
                TestWorkspace.viewCall("b", "views", 2)
                        .replace("'ViewDimension'", "'Format': 'R32_TYPELESS', 'ViewDimension'")
                        .replace("8, 'StructureByteStride': 32", "32, 'Flags': 1"));
        for (int width = 58; width <= 240; width += 13) {
            for (int height = 54; height <= 130; height += 8) {
                assertThat(String.join("|", texts(replay, "views", 0, width, height)))
                        .containsPattern("stride 16|16 B")
                        .doesNotContainPattern("ctr|counter");
                assertThat(String.join("|", texts(replay, "views", 1, width, height)))
                        .contains("0–127", "16")
                        .containsPattern("ctr|counter");
                assertThat(String.join("|", texts(replay, "views", 2, width, height)))
                        .contains("0–127", "raw");
            }
        }
    }
}
