package org.descry.model.state.memory;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.descry.model.d3d.descs.BufferKind;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.descs.ViewShape;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.descs.Views11;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.format.VideoView;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Literal;
import org.descry.model.d3d.struct.Swizzle;
import org.descry.model.d3d.texel.TexelCodec;
import org.descry.model.layout.Calls11;
import org.descry.model.state.Creation;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.view.Footprint;
import org.descry.model.state.view.FootprintBytes;
import org.descry.model.state.view.FootprintSubresources;
import org.jspecify.annotations.Nullable;

/** How a valid view of a resource turns a shader's address into bytes. */
public final class ViewAddressing {
    public static final String X = "x";
    public static final String Y = "y";
    public static final String MIP = "mip";
    private static final int BLOCK = 4;

    private final Descriptor view;
    private final Footprint footprint;
    private final Desc desc;
    private final BufferKind kind;
    private final Format format;
    private final @Nullable TexelCodec codec;
    private final ViewShape shape;

    private ViewAddressing(Descriptor view, Footprint footprint) {
        this.view = view;
        this.footprint = footprint;
        desc = requireNonNull(view.resolved());
        ViewType type = view.call().type().view();
        shape = type == null
                ? ViewShape.BUFFER
                : requireNonNull(type.armOf(desc)).shape();
        format = requireNonNull(Formats.find(type == null ? 0 : desc.get(type.format())));
        // A constant buffer is an array of 16-byte registers.
        kind = type == null
                ? BufferKind.STRUCTURED
                : footprint instanceof FootprintBytes bytes ? bytes.kind() : BufferKind.TYPED;
        codec = kind == BufferKind.TYPED ? TexelCodec.of(format) : null;
    }

    /** Null for a faulty or null descriptor, and where Descry cannot tell what the view's elements hold. */
    public static @Nullable ViewAddressing of(Descriptor view) {
        Footprint footprint = view.step().hasError() ? null : view.footprint();
        ViewAddressing addressing = footprint == null ? null : new ViewAddressing(view, footprint);
        return addressing == null
                        || (addressing.kind == BufferKind.TYPED && addressing.codec == null)
                        || addressing.elementBytes() == 0
                ? null
                : addressing;
    }

    public Resource resource() {
        return footprint.resource();
    }

    /** Every texture view is typed. */
    public BufferKind kind() {
        return kind;
    }

    public Format format() {
        return format;
    }

    public ViewShape shape() {
        return shape;
    }

    /** Null unless the view is typed. */
    public @Nullable TexelCodec codec() {
        return codec;
    }

    /** Raw and structured views move bits, which count as unsigned. */
    public TexelCodec.Sort sort() {
        return codec == null ? TexelCodec.Sort.UINT : codec.sort();
    }

    public int elementBytes() {
        return codec != null ? codec.bytes() : (int) ((FootprintBytes) footprint).elementBytes();
    }

    /** The names of the numbers in an address, in HLSL's order. */
    public List<String> axes() {
        if (shape.isBuffer()) {
            return switch (kind) {
                case RAW -> List.of("byte address");
                case STRUCTURED -> List.of("element", "byte offset");
                case TYPED -> List.of("element");
            };
        }
        List<String> axes = new ArrayList<>(List.of(X));
        if (shape.resource() != ResourceDimension.TEXTURE1D) {
            axes.add(Y);
        }
        if (shape.resource() == ResourceDimension.TEXTURE3D) {
            axes.add("z");
        } else if (shape.isArray() || shape.isCube()) {
            axes.add("slice");
        }
        if (shape.isMultisampled()) {
            axes.add("sample");
        } else if (view.kind() == DescriptorKind.SRV) {
            axes.add(MIP);
        }
        return axes;
    }

    /** An address's number on this axis. What is left out is 0. */
    public long along(String axis, List<Long> address) {
        int index = axes().indexOf(axis);
        return index < 0 || index >= address.size() ? 0 : address.get(index);
    }

    /** All that the view covers; of a texture, in its first mip. */
    public Extent whole() {
        if (footprint instanceof FootprintBytes bytes) {
            return new Extent(
                    Surface.of(resource()),
                    bytes.start().longValue(),
                    bytes.length()
                            .subtract(bytes.overrun())
                            .max(BigInteger.ZERO)
                            .longValue());
        }
        return mip(0);
    }

    /** Texels in a row of one of the view's mips; elements of a buffer. */
    public long width(long mip) {
        if (footprint instanceof FootprintSubresources texture) {
            VideoView video = video();
            return divided(resource().width(texture.mips().first() + mip), video == null ? 1 : video.widthDivisor());
        }
        return whole().length() / elementBytes();
    }

    public long height(long mip) {
        VideoView video = video();
        return footprint instanceof FootprintSubresources texture
                ? divided(resource().height(texture.mips().first() + mip), video == null ? 1 : video.heightDivisor())
                : 1;
    }

    /** The element or texel at an address; null if that is outside the view. */
    public @Nullable Extent element(List<Long> address) {
        if (!(footprint instanceof FootprintSubresources texture)) {
            long first = address.isEmpty() ? 0 : address.get(0);
            long index = kind == BufferKind.RAW ? first / Integer.BYTES : first;
            return index < width(0) ? whole().part(index * elementBytes(), elementBytes()) : null;
        }
        long mip = along(MIP, address);
        long x = along(X, address);
        long y = along(Y, address);
        long slice = along("z", address) + along("slice", address);
        long sample = along("sample", address);
        if (mip >= texture.mips().count()
                || x >= width(mip)
                || y >= height(mip)
                || slice >= slices(mip)
                || sample >= resource().samples()) {
            return null;
        }
        return mip(mip).part(
                        (((slice * resource().samples() + sample) * height(mip) + y) * width(mip) + x) * elementBytes(),
                        elementBytes());
    }

    /** The counter's four bytes; null if the view has none. */
    public @Nullable Extent counter() {
        if (footprint instanceof FootprintBytes bytes && bytes.counter() != null) {
            return new Extent(
                    Surface.of(bytes.counter().buffer()),
                    bytes.counter().offset().longValue(),
                    Integer.BYTES);
        }
        return (flags11() & Views11.COUNTING) != 0 && view.step().effect() instanceof Creation creation
                ? new Extent(Surface.of(creation.made()), 0, Integer.BYTES)
                : null;
    }

    /** Whether these bytes are among the view's own, or its counter's. Of an SRV's mips, only the first counts. */
    public boolean reaches(Extent place) {
        Extent counter = counter();
        return whole().overlaps(place) || (counter != null && counter.overlaps(place));
    }

    /** Whether it is a Direct3D 11 view whose counter serves only Append and Consume. */
    public boolean onlyAppends() {
        return (flags11() & Views11.UAV_FLAGS.valueOf("APPEND")) != 0;
    }

    /** What a shader sees of four loaded registers, after a Direct3D 12 SRV's component mapping. */
    public List<OptionalInt> swizzled(List<OptionalInt> loaded) {
        long mapping = desc.getOr(desc.type().find("Shader4ComponentMapping"), Swizzle.DEFAULT);
        int one = Literal.register(1, sort() == TexelCodec.Sort.FLOAT);
        return IntStream.range(0, loaded.size())
                .map(i -> Swizzle.source(mapping, i))
                .mapToObj(source -> source < loaded.size()
                        ? loaded.get(source)
                        : OptionalInt.of(Swizzle.SOURCES.charAt(source) == '1' ? one : 0))
                .toList();
    }

    private long flags11() {
        return view.call().type() == Calls11.CREATE_UAV && shape.isBuffer() ? desc.get("Buffer.Flags") : 0;
    }

    private long slices(long mip) {
        FootprintSubresources texture = (FootprintSubresources) footprint;
        return Math.min(
                texture.slices().count(), resource().slices(texture.mips().first() + mip));
    }

    private Extent mip(long mip) {
        FootprintSubresources texture = (FootprintSubresources) footprint;
        long sliceBytes = width(mip) * height(mip) * resource().samples() * elementBytes();
        return new Extent(
                new Surface(resource(), texture.mips().first() + mip, texture.plane()),
                texture.slices().first() * sliceBytes,
                slices(mip) * sliceBytes);
    }

    private @Nullable VideoView video() {
        ViewType type = view.call().type().view();
        return type == null ? null : VideoView.find(resource().format(), format, type.use());
    }

    /** An uncompressed view of a compressed texture has a texel for each block. */
    private long divided(long texels, int divisor) {
        int by = resource().format().isBlockCompressed() ? BLOCK : divisor;
        return (texels + by - 1) / by;
    }
}
