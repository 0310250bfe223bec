package org.descry.model.backend.verify;

import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.descry.api.BackendException;
import org.descry.model.d3d.descs.BufferKind;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Finding;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.view.Footprint;
import org.descry.model.state.view.FootprintBytes;
import org.descry.model.state.view.FootprintSubresources;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Compares what UAVs cover on a device with what Descry predicts. */
public final class Verifier {
    private record Question(
            @Nullable Desc resource,
            List<Long> castable,
            @Nullable Desc view) {}

    private final Prober prober;
    // Bindless heaps repeat a few views many times.
    private final Map<Question, Verdict> answered = new HashMap<>();

    public Verifier(Prober prober) {
        this.prober = prober;
    }

    public Verdict verify(Descriptor view) {
        Resource resource = view.resource();
        Footprint predicted = Footprint.of(view.call(), resource, null);
        if (view.state() == SlotState.FAULTY) {
            Finding error = view.step().findings().stream()
                    .filter(Finding::isError)
                    .findFirst()
                    .orElseThrow();
            return Verdict.skipped("The view is faulty. " + error.message());
        }
        if (view.viewsAssumed()) {
            return Verdict.skipped("The resource is assumed, so the device has none to view.");
        }
        if (resource == null || predicted == null) {
            return Verdict.skipped("A null descriptor covers nothing.");
        }
        String obstacle = obstacle(predicted);
        if (obstacle != null) {
            return Verdict.skipped(obstacle);
        }
        return answered.computeIfAbsent(
                new Question(
                        resource.desc(), resource.castableFormats(), view.call().desc()),
                question -> ask(view, predicted));
    }

    private Verdict ask(Descriptor view, Footprint predicted) {
        try {
            return compare(predicted, prober.probe(predicted.resource().step().call(), view.call()));
        } catch (BackendException e) {
            return Verdict.skipped(e.getMessage());
        }
    }

    private static @Nullable String obstacle(Footprint predicted) {
        Resource resource = predicted.resource();
        if (resource.isReleased()) {
            return "The resource has been released.";
        }
        if (predicted instanceof FootprintBytes bytes && bytes.kind() == BufferKind.STRUCTURED) {
            return "Direct3D forbids clearing a structured view.";
        }
        if (resource.samples() > 1) {
            return "A multisampled texture cannot be copied to a buffer.";
        }
        if (resource.format().isVideo()
                || resource.format().planes() > 1
                || resource.format().isBlockCompressed()) {
            return "Descry does not read back planar, video or block-compressed textures.";
        }
        long size = sizeOf(resource);
        return Long.compareUnsigned(size, Prober.MOST_BYTES) <= 0
                ? null
                : "The resource takes %s, and Descry reads back at most %s."
                        .formatted(Words.bytes(size), Words.bytes(Prober.MOST_BYTES));
    }

    private static long sizeOf(Resource resource) {
        if (resource.isBuffer()) {
            return resource.width();
        }
        long texels = LongStream.range(0, resource.mips())
                .map(mip -> resource.width(mip) * resource.height(mip) * resource.slices(mip))
                .sum();
        return texels * resource.format().bits() / Byte.SIZE;
    }

    static Verdict compare(Footprint predicted, Observation observed) {
        Observation expected = expectation(predicted);
        String seen = describe(observed, predicted.resource());
        String remark = observed instanceof Observation.Texels texels
                        && !texels.remark().isEmpty()
                ? " " + texels.remark()
                : "";
        return agree(predicted, expected, observed)
                ? new Verdict(Verdict.Kind.MATCH, "The device wrote " + seen + "." + remark, observed)
                : new Verdict(
                        Verdict.Kind.DIFFERS,
                        "The device wrote %s; the view describes %s.%s"
                                .formatted(seen, describe(expected, predicted.resource()), remark),
                        observed);
    }

    private static boolean agree(Footprint predicted, Observation expected, Observation observed) {
        if (expected instanceof Observation.Bytes wanted && observed instanceof Observation.Bytes got) {
            // A format with an unused channel leaves part of each element alone.
            long element = Math.max(1, ((FootprintBytes) predicted).elementBytes());
            return got.longestGap() < element
                    && got.first() >= wanted.first()
                    && got.first() < wanted.first() + element
                    && got.end() <= wanted.end()
                    && got.end() > wanted.end() - element;
        }
        return expected instanceof Observation.Texels wanted
                && observed instanceof Observation.Texels got
                && wanted.slices().equals(got.slices());
    }

    private static Observation expectation(Footprint predicted) {
        if (predicted instanceof FootprintBytes bytes) {
            return bytes.length().signum() == 0
                    ? new Observation.Bytes(0, 0, 0)
                    : new Observation.Bytes(
                            bytes.start().longValue(), bytes.end().longValue(), 0);
        }
        FootprintSubresources view = (FootprintSubresources) predicted;
        return new Observation.Texels(
                LongStream.range(view.slices().first(), view.slices().end())
                        .mapToObj(slice -> new Observation.Slice(view.mips().first(), slice, true))
                        .toList(),
                "");
    }

    private static String describe(Observation observation, Resource resource) {
        if (observation instanceof Observation.Bytes bytes) {
            return bytes.first() == bytes.end()
                    ? "nothing"
                    : "bytes " + Words.span(bytes.first(), bytes.end() - 1)
                            + (bytes.longestGap() > 0 ? ", with gaps" : "");
        }
        Map<Long, List<Observation.Slice>> byMip = ((Observation.Texels) observation)
                .slices().stream()
                        .collect(Collectors.groupingBy(Observation.Slice::mip, TreeMap::new, Collectors.toList()));
        List<String> mips = new ArrayList<>();
        byMip.forEach((mip, slices) -> mips.add(describe(mip, slices, resource)));
        return mips.isEmpty() ? "nothing" : Words.list(mips, "and");
    }

    private static String describe(long mip, List<Observation.Slice> slices, Resource texture) {
        long first = slices.get(0).slice();
        long last = slices.get(slices.size() - 1).slice();
        boolean whole = last - first + 1 == slices.size() && slices.stream().allMatch(Observation.Slice::whole);
        String noun = texture.dimension() == ResourceDimension.TEXTURE3D ? "W slice" : "slice";
        String range = first == last ? noun + " " + grouped(first) : noun + "s " + Words.span(first, last);
        return (whole ? "" : "part of ") + (texture.slices(0) == 1 ? "" : range + " of ") + "mip " + mip;
    }
}
