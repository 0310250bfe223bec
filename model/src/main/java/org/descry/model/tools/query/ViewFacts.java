package org.descry.model.tools.query;

import java.math.BigInteger;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.ViewShape;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.view.BufferViews;
import org.descry.model.state.view.Footprint;
import org.descry.model.state.view.FootprintBytes;
import org.descry.model.state.view.FootprintSubresources;
import org.descry.model.state.view.ResolvedView;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** What a descriptor views. All but {@link #range} are cheap enough to ask of every slot. */
public final class ViewFacts {
    private ViewFacts() {}

    /** The view's format, or the one that it inherits; null for descriptors that have none. */
    public static @Nullable Format format(Descriptor held) {
        ViewType type = held.call().type().view();
        Desc desc = held.call().desc();
        Resource resource = held.resource();
        if (type == null) {
            return null;
        }
        long given = desc == null ? 0 : desc.get(type.format());
        return given == 0 && resource != null ? resource.format() : Formats.find(given);
    }

    public static @Nullable ViewShape shape(Descriptor held) {
        ViewType type = held.call().type().view();
        Desc given = held.call().desc();
        if (type == null) {
            return null;
        }
        Desc desc = given != null ? given : ResolvedView.of(type, null, held.resource());
        Arm arm = desc == null ? null : type.armOf(desc);
        return arm == null ? null : arm.shape();
    }

    /** "bytes 0–255", "TEXTURE2DARRAY, mip 1, slices 0–5"; empty if there is nothing to say. */
    public static String range(Descriptor held) {
        Footprint footprint = held.footprint();
        ViewShape shape = shape(held);
        if (footprint instanceof FootprintBytes bytes) {
            return span("byte", bytes.start(), bytes.end());
        }
        String dimension = shape == null ? "" : shape.name();
        return footprint instanceof FootprintSubresources part
                ? dimension + ", " + subresources(part.resource(), part.mips(), part.slices())
                        + (part.plane() > 0 ? ", plane " + part.plane() : "")
                : dimension;
    }

    /** The first byte of a buffer view, or a number that grows with the first mip and slice of a texture view. */
    public static long start(Descriptor held) {
        ViewType type = held.call().type().view();
        Desc given = held.call().desc();
        if (type == null || given == null) {
            return type == null && held.footprint() instanceof FootprintBytes bytes
                    ? bytes.start().longValue()
                    : 0;
        }
        Desc desc = type.asDeviceReads(given);
        Arm arm = type.armOf(desc);
        if (arm == null) {
            return 0;
        }
        return arm.shape().isBuffer()
                ? desc.getOr(arm.first(), 0) * unit(type, arm, desc, held.resource())
                : (desc.getOr(arm.firstMip(), 0) << Integer.SIZE) + desc.getOr(arm.firstSlice(), 0);
    }

    static long unit(ViewType type, Arm arm, Desc desc, @Nullable Resource resource) {
        return arm.countsBytes() ? 1 : BufferViews.elementBytes(type, arm, desc, resource);
    }

    static String subresources(Resource texture, FootprintSubresources.Span mips, FootprintSubresources.Span slices) {
        return span("mip", Words.unsigned(mips.first()), Words.unsigned(mips.end()))
                + (texture.slices(0) > 1
                        ? ", " + span("slice", Words.unsigned(slices.first()), Words.unsigned(slices.end()))
                        : "");
    }

    /** "mip 3", "bytes 0–255". */
    public static String span(String noun, BigInteger first, BigInteger end) {
        BigInteger last = end.subtract(BigInteger.ONE);
        if (last.compareTo(first) < 0) {
            return "no " + noun + "s";
        }
        return last.equals(first)
                ? noun + " " + Words.grouped(first)
                : noun + "s " + Words.grouped(first) + "–" + Words.grouped(last);
    }
}
