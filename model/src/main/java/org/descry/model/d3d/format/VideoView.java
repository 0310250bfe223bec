package org.descry.model.d3d.format;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One way to view a video texture.
 *
 * @param part luma, chroma or all
 * @param widthDivisor how many times narrower than the resource the view is
 */
public record VideoView(
        Format resource,
        Format view,
        int plane,
        String part,
        Set<FormatUse> uses,
        int widthDivisor,
        int heightDivisor) {
    private static final Map<Format, List<VideoView>> BY_RESOURCE = Table.read("video-views.tsv").stream()
            .map(VideoView::of)
            .collect(Collectors.groupingBy(VideoView::resource));

    public static List<VideoView> allOf(Format resource) {
        return BY_RESOURCE.getOrDefault(resource, List.of());
    }

    public static @Nullable VideoView find(Format resource, Format view, FormatUse use) {
        for (VideoView candidate : allOf(resource)) {
            if (candidate.view == view && candidate.uses.contains(use)) {
                return candidate;
            }
        }
        return null;
    }

    private static VideoView of(Table.Row row) {
        Set<FormatUse> uses = EnumSet.noneOf(FormatUse.class);
        Map.of("srv", FormatUse.SHADER_LOAD, "rtv", FormatUse.RENDER_TARGET, "uav", FormatUse.TYPED_UAV)
                .forEach((column, use) -> {
                    if (!row.text(column).equals("0")) {
                        uses.add(use);
                    }
                });
        return new VideoView(
                Formats.named(row.text("resource_format")),
                Formats.named(row.text("view_format")),
                row.number("plane"),
                row.text("part"),
                uses,
                row.number("width_div"),
                row.number("height_div"));
    }
}
