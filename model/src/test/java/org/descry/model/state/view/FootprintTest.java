package org.descry.model.state.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.d3d.descs.ViewShape;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.descs.Views12;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Param;
import org.descry.model.replay.Session;
import org.descry.model.state.Scope;
import org.descry.model.state.view.FootprintSubresources.Span;
import org.descry.model.text.Words;
import org.junit.jupiter.api.Test;

class FootprintTest {
    private static final Scope SCOPE = scope();

    private static Scope scope() {
        try {
            return Session.emulate(LayoutReader.parse("""
                    {"descry": 1, "api": "D3D12", "calls": [
                      {"call": "CreateCommittedResource", "name": "buffer", "desc": {"Dimension": "BUFFER", "Width": 320000, "Flags": 4}},
                      {"call": "CreateCommittedResource", "name": "counts", "desc": {"Dimension": "BUFFER", "Width": 4100, "Flags": 4}},
                      {"call": "CreateCommittedResource", "name": "array", "desc": {"Dimension": "TEXTURE2D", "Width": 64,
                        "Height": 64, "DepthOrArraySize": 6, "MipLevels": 4, "Format": "R32_FLOAT", "Flags": 4}},
                      {"call": "CreateCommittedResource", "name": "volume", "desc": {"Dimension": "TEXTURE3D", "Width": 32,
                        "Height": 32, "DepthOrArraySize": 32, "MipLevels": 4, "Format": "R32_FLOAT", "Flags": 4}}]}
                    """)).replay().scope();
        } catch (UnreadableLayoutException e) {
            throw new AssertionError(e);
        }
    }

    private static Desc desc(ViewShape shape) {
        return Views12.UAV
                .struct()
                .empty()
                .with("ViewDimension", Views12.UAV.arm(shape).dimension());
    }

    private static Desc structured(long first, long count, long stride) {
        return desc(ViewShape.BUFFER)
                .with("Buffer.FirstElement", first)
                .with("Buffer.NumElements", count)
                .with("Buffer.StructureByteStride", stride);
    }

    private static Desc array(long mip, long first, long count) {
        return desc(ViewShape.TEXTURE2DARRAY)
                .with("Texture2DArray.MipSlice", mip)
                .with("Texture2DArray.FirstArraySlice", first)
                .with("Texture2DArray.ArraySize", count);
    }

    private static Footprint of(Desc desc, String resource, String counter) {
        return Footprint.of(
                Calls.CREATE_UAV.call().with(Param.DESC, desc), SCOPE.resource(resource), SCOPE.resource(counter));
    }

    private static FootprintBytes bytes(Desc desc) {
        return (FootprintBytes) of(desc, "buffer", null);
    }

    private static FootprintSubresources texels(Desc desc, String texture) {
        return (FootprintSubresources) of(desc, texture, null);
    }

    @Test
    void aViewThatEndsAtTheBuffersEndIsInsideAndOneMoreElementOverruns() {
        assertThat(bytes(structured(100, 9_900, 32)).reachesOutside()).isFalse();
        FootprintBytes over = bytes(structured(100, 9_901, 32));
        assertThat(over.start()).isEqualTo(3_200);
        assertThat(over.elements()).isEqualTo(9_901);
        assertThat(over.overrun()).isEqualTo(32);
    }

    @Test
    void typedAndRawViewsTakeTheirElementSizeFromFormatAndFlag() {
        Desc ten = structured(0, 10, 0);
        assertThat(bytes(ten.with("Format", Formats.named("R16G16B16A16_FLOAT").number()))
                        .length())
                .isEqualTo(80);
        assertThat(bytes(ten.with("Buffer.Flags", ViewType.RAW)).length()).isEqualTo(40);
    }

    @Test
    void aByteOffsetViewOfSizeZeroTakesTheRest() {
        FootprintBytes rest = bytes(desc(ViewShape.BUFFER_BYTE_OFFSET).with("BufferByteOffset.Offset", 1_000));
        assertThat(rest.start()).isEqualTo(1_000);
        assertThat(rest.end()).isEqualTo(320_000);
    }

    @Test
    void aCounterNeedsFourBytesOfABuffer() {
        Desc view = structured(0, 1, 32);
        assertThat(of(view.with("Buffer.CounterOffsetInBytes", 4096), "buffer", "counts")
                        .reachesOutside())
                .isFalse();
        assertThat(of(view.with("Buffer.CounterOffsetInBytes", 4097), "buffer", "counts")
                        .reachesOutside())
                .isTrue();
        assertThat(of(view.with("Buffer.CounterOffsetInBytes", -1), "buffer", "counts")
                        .reachesOutside())
                .isTrue();
        assertThat(((FootprintBytes) of(view, "buffer", "array")).counter()).isNull();
    }

    @Test
    void callsThatGiveNoRangeHaveNoFootprint() {
        assertThat(of(structured(0, 1, 4), null, null)).isNull();
        assertThat(of(null, "buffer", null)).isNull();
        assertThat(of(structured(0, 1, 0), "buffer", null)).isNull();
        assertThat(of(structured(0, 1, 4), "array", null)).isNull();
        assertThat(of(array(0, 0, 1), "volume", null)).isNull();
        assertThat(of(Views12.UAV.struct().empty(), "array", null)).isNull();
    }

    @Test
    void aNullDescCoversEverySliceOfTheFirstMip() {
        assertThat(texels(null, "array"))
                .isEqualTo(
                        new FootprintSubresources(SCOPE.resource("array"), new Span(0, 1), new Span(0, 6), 0, false));
    }

    @Test
    void aCountOfAllOnesTakesTheRest() {
        assertThat(texels(array(1, 2, 0xffff_ffffL), "array").slices()).isEqualTo(new Span(2, 4));
    }

    @Test
    void theDepthOfAVolumeShrinksWithItsMip() {
        Desc sixteen = desc(ViewShape.TEXTURE3D).with("Texture3D.WSize", 16);
        assertThat(texels(sixteen.with("Texture3D.MipSlice", 1), "volume").reachesOutside())
                .isFalse();
        assertThat(texels(sixteen.with("Texture3D.MipSlice", 2), "volume").slicesOutside())
                .isTrue();
        FootprintSubresources noSuchMip = texels(sixteen.with("Texture3D.MipSlice", 4), "volume");
        assertThat(noSuchMip.mipsOutside()).isTrue();
        assertThat(noSuchMip.slicesOutside()).isFalse();
    }

    @Test
    void planesAreNamedAndCounted() {
        assertThat(FootprintSubresources.planeName(Formats.named("NV12"), 1)).isEqualTo("chroma");
        assertThat(FootprintSubresources.planeName(Formats.named("D24_UNORM_S8_UINT"), 1))
                .isEqualTo("stencil");
        assertThat(FootprintSubresources.planeName(Formats.R32_UINT, 0)).isEmpty();
        assertThat(texels(array(0, 0, 1).with("Texture2DArray.PlaneSlice", 1), "array")
                        .planeOutside())
                .isTrue();
    }

    @Property(tries = 300, seed = "1")
    void aByteRangeNeverWraps(
            @ForAll long first,
            @ForAll @LongRange(max = 0xffff_ffffL) long count,
            @ForAll @LongRange(min = 1, max = 0xffff_ffffL) long stride) {
        FootprintBytes view = bytes(structured(first, count, stride));
        BigInteger elementsToEnd = Words.unsigned(first).add(BigInteger.valueOf(count));
        assertThat(view.end()).isEqualTo(elementsToEnd.multiply(BigInteger.valueOf(stride)));
        assertThat(view.reachesOutside()).isEqualTo(elementsToEnd.compareTo(BigInteger.valueOf(320_000 / stride)) > 0);
    }

    @Property(tries = 300, seed = "2")
    void aViewIsInsideExactlyWhenItsLastSubresourceExists(
            @ForAll @IntRange(max = 5) int mip,
            @ForAll @IntRange(max = 7) int first,
            @ForAll @IntRange(min = 1, max = 7) int count) {
        assertThat(texels(array(mip, first, count), "array").reachesOutside())
                .isEqualTo(mip > 3 || first + count - 1 > 5);
    }
}
