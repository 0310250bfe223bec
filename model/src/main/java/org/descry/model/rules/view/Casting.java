package org.descry.model.rules.view;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.device.Device;
import org.descry.model.d3d.device.DeviceSettings;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.FormatUse;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.format.VideoView;
import org.descry.model.state.object.Resource;
import org.jspecify.annotations.Nullable;

/** Which formats a texture may be viewed in. */
public final class Casting {
    /** The first reason why a texture cannot be viewed in a format. */
    enum Verdict {
        LEGAL,
        NOT_A_VIDEO_VIEW,
        NOT_LISTED,
        OTHER_FAMILY,
        FULLY_TYPED,
        CROSSES_FLOAT,
        CROSSES_NORM
    }

    private Casting() {}

    /** Whether views of this kind exist in the format. A video format's own row speaks of its planes' views. */
    static boolean serves(ViewType type, Format format, FormatUse dimension, Device device) {
        return !format.isVideo() && device.supports(format, type.use()) && device.supports(format, dimension);
    }

    static boolean works(ViewType type, Resource texture, Format view, Device device) {
        return serves(type, view, texture.dimension().use(), device)
                && judge(type, texture, view, device) == Verdict.LEGAL;
    }

    static Verdict judge(ViewType type, Resource texture, Format view, Device device) {
        Format own = texture.format();
        if (own.isVideo()) {
            return VideoView.find(own, view, type.use()) == null ? Verdict.NOT_A_VIDEO_VIEW : Verdict.LEGAL;
        }
        if (view == own) {
            return Verdict.LEGAL;
        }
        List<Long> listed = texture.castableFormats();
        if (!listed.isEmpty()) {
            return listed.contains((long) view.number()) ? Verdict.LEGAL : Verdict.NOT_LISTED;
        }
        if (view.family() != own.family()) {
            boolean asR32 = type.kind() == DescriptorKind.UAV && view.family() == Formats.R32_TYPELESS;
            return asR32 && Formats.takesR32Uav(own) ? Verdict.LEGAL : Verdict.OTHER_FAMILY;
        }
        if (own.isTypeless()) {
            return Verdict.LEGAL;
        }
        return device.has(DeviceSettings.CASTS_TYPED) ? betweenTyped(own, view) : Verdict.FULLY_TYPED;
    }

    /** The plane that a legal view format reads. */
    static int planeOf(ViewType type, Format own, Format view) {
        VideoView video = own.isVideo() ? VideoView.find(own, view, type.use()) : null;
        if (video != null) {
            return video.plane();
        }
        return view.isStencilView() ? 1 : 0;
    }

    /** The format most like {@code wanted} that works on the texture, on that plane if any does. */
    static @Nullable Format nearest(ViewType type, Resource texture, Format wanted, long plane, Device device) {
        Format own = texture.format();
        return best(
                format -> works(type, texture, format, device),
                format -> (planeOf(type, own, format) == plane ? 64 : 0)
                        + (format.family() == own.family() ? 32 : 0)
                        + 2 * likeness(format, wanted)
                        + (format == own ? 1 : 0));
    }

    /** The format most like {@code wanted} that views of this kind and dimension can have. */
    static @Nullable Format nearest(ViewType type, FormatUse dimension, Format wanted, Device device) {
        return best(format -> serves(type, format, dimension, device), format -> likeness(format, wanted));
    }

    private static Verdict betweenTyped(Format own, Format view) {
        String from = numberType(own);
        String to = numberType(view);
        if (from.equals("FLOAT") != to.equals("FLOAT") && !view.isStencilView()) {
            return Verdict.CROSSES_FLOAT;
        }
        return from.endsWith("NORM") && to.endsWith("NORM") && !from.equals(to) ? Verdict.CROSSES_NORM : Verdict.LEGAL;
    }

    private static String numberType(Format format) {
        return format.isSrgb() ? "UNORM" : format.numberType();
    }

    private static int likeness(Format format, Format wanted) {
        return (format.family() == wanted.family() ? 8 : 0)
                + (format.bits() == wanted.bits() ? 4 : 0)
                + (numberType(format).equals(numberType(wanted)) ? 2 : 0)
                + (format.channels().size() == wanted.channels().size() ? 1 : 0);
    }

    private static @Nullable Format best(Predicate<Format> usable, ToIntFunction<Format> score) {
        return Formats.all().stream()
                .filter(usable)
                .max(Comparator.comparingInt(score))
                .orElse(null);
    }
}
