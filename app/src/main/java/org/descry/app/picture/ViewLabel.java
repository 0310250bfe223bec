package org.descry.app.picture;

import static java.util.Objects.requireNonNullElse;
import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.List;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.CbvDesc;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.descs.ViewShape;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.descry.model.layout.Call;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.view.Footprint;
import org.descry.model.state.view.FootprintBytes;
import org.descry.model.state.view.FootprintSubresources;
import org.descry.model.text.Words;
import org.descry.model.tools.query.ViewFacts;
import org.jspecify.annotations.Nullable;

/**
 * What a cell can say about a descriptor.
 *
 * @param name null for a null descriptor
 * @param facts those that best tell one view of a resource from another come first
 * @param essential how many of the first facts even the smallest cell must give; 0 if whatever fits will do
 * @param condensed the essential facts in two lines at most
 */
record ViewLabel(
        @Nullable String name,
        List<Fact> facts,
        int essential,
        List<Fact> condensed,
        @Nullable Footprint footprint) {
    /** One fact in several wordings, from the longest to the shortest. */
    record Fact(List<String> wordings) {
        static Fact of(String... wordings) {
            return new Fact(List.of(wordings));
        }

        /** With the shortest wording of another fact after it, as in "stride 16 +ctr". */
        Fact marked(Fact mark) {
            String suffix = mark.wordings.get(mark.wordings.size() - 1);
            List<String> marked = new ArrayList<>();
            wordings.forEach(wording -> marked.add(wording + " +" + suffix));
            marked.add(wordings.get(wordings.size() - 1).replace(" B", "") + " " + suffix);
            return new Fact(marked);
        }
    }

    static ViewLabel of(Descriptor held) {
        Call call = held.call();
        Desc given = call.desc();
        if (held.kind() == DescriptorKind.SAMPLER && given != null) {
            return new ViewLabel(
                    requireNonNullElse(call.newName(), SamplerFacts.filter(given)),
                    SamplerFacts.of(given),
                    0,
                    List.of(),
                    null);
        }
        Footprint footprint = held.footprint();
        List<Fact> facts = new ArrayList<>();
        List<Fact> condensed = List.of();
        int essential = 0;
        if (footprint instanceof FootprintBytes bytes) {
            condensed = addEssentials(held, bytes, facts);
            essential = facts.size();
            addExtent(bytes, facts);
        } else if (footprint instanceof FootprintSubresources part) {
            addSubresources(held, part, facts);
        } else {
            addAsWritten(held, facts);
        }
        // A Direct3D 11 view has a name of its own, and its resource comes after what tells it from its siblings.
        if (call.newName() != null && call.viewed() != null) {
            facts.add(Math.min(Math.max(1, essential), facts.size()), Fact.of("of " + call.viewed()));
        }
        return new ViewLabel(
                call.newName() != null ? call.newName() : call.viewed(), facts, essential, condensed, footprint);
    }

    /** Adds the range, the kind and the counter of a buffer view, and returns them condensed. */
    private static List<Fact> addEssentials(Descriptor held, FootprintBytes view, List<Fact> facts) {
        if (!isWhole(view)) {
            String span = ViewFacts.span("byte", view.start(), view.end());
            facts.add(Fact.of(
                    span, span.replaceFirst("^bytes? ", ""), "at " + grouped(view.start()), "@" + view.start()));
        }
        if (held.kind() == DescriptorKind.CBV) {
            facts.add(Fact.of(grouped(view.length()) + " bytes", grouped(view.length()) + " B"));
            return List.of(facts.get(0));
        }
        List<Fact> condensed = new ArrayList<>(facts);
        Fact kind = bufferKind(held, view);
        facts.add(kind);
        int unmarked = facts.size();
        FootprintBytes.Counter counter = view.counter();
        if (counter != null) {
            String at = "counter at " + grouped(counter.offset());
            facts.add(Fact.of(at + " of " + counter.buffer().name(), at, "counter", "ctr"));
        }
        addFlags(held, facts);
        condensed.add(facts.size() > unmarked ? kind.marked(facts.get(unmarked)) : kind);
        return condensed;
    }

    private static void addExtent(FootprintBytes view, List<Fact> facts) {
        if (view.elementBytes() > 0) {
            String count = grouped(view.elements());
            String each = grouped(view.elementBytes());
            facts.add(Fact.of(count + " × " + each + " bytes", count + " × " + each + " B", count + "×" + each));
        }
        if (isWhole(view)) {
            facts.add(Fact.of(ViewFacts.span("byte", view.start(), view.end()), "whole buffer", "whole"));
        }
    }

    private static boolean isWhole(FootprintBytes view) {
        return view.start().signum() == 0
                && view.end().equals(Words.unsigned(view.resource().width()));
    }

    private static Fact bufferKind(Descriptor held, FootprintBytes view) {
        Format format = ViewFacts.format(held);
        String stride = "stride " + view.elementBytes();
        return switch (view.kind()) {
            case STRUCTURED -> Fact.of("structured, " + stride, stride, view.elementBytes() + " B");
            case RAW -> Fact.of("raw");
            case TYPED ->
                format == null
                        ? Fact.of("typed")
                        : Fact.of("typed " + format.name(), "typed " + brief(format), brief(format), "typed");
        };
    }

    private static void addSubresources(Descriptor held, FootprintSubresources view, List<Fact> facts) {
        Resource texture = view.resource();
        boolean hasMips = texture.mips() > 1 || view.mipsOutside();
        boolean hasSlices = texture.slices(0) > 1 || view.slicesOutside();
        String mips = span("mip", view.mips());
        String slices = span("slice", view.slices());
        if (hasMips && hasSlices) {
            facts.add(Fact.of(
                    mips + ", " + slices, mips + ", " + initial(slices), initial(mips) + " " + initial(slices)));
        } else if (hasMips || hasSlices) {
            facts.add(hasMips ? Fact.of(mips, initial(mips)) : Fact.of(slices, initial(slices)));
        }
        if (!view.allPlanes() && (texture.format().planes() > 1 || view.plane() > 0)) {
            String name = FootprintSubresources.planeName(texture.format(), view.plane());
            String plane = "plane " + grouped(view.plane());
            facts.add(name.isEmpty() ? Fact.of(plane) : Fact.of(plane + ", " + name, name + " plane", plane));
        }
        addFlags(held, facts);
        addFormat(held, facts);
        long mip = view.mips().first();
        if (mip < texture.mips()) {
            facts.add(Fact.of(texture.width(mip)
                    + (texture.dimension() == ResourceDimension.TEXTURE1D ? " texels" : "×" + texture.height(mip))));
        }
        addShape(held, facts);
    }

    /** Without a resource that it fits, a view has only the numbers in its desc. */
    private static void addAsWritten(Descriptor held, List<Fact> facts) {
        ViewType type = held.call().type().view();
        Desc desc = held.call().desc();
        Arm arm = type == null || desc == null ? null : type.armOf(desc);
        if (desc != null && arm != null && held.call().viewed() != null) {
            if (arm.shape().isBuffer()) {
                addMember(desc, arm.first(), arm.countsBytes() ? "from byte " : "from element ", "at ", facts);
            }
            addMember(desc, arm.firstMip(), arm.mipCount() == null ? "mip " : "from mip ", "mip ", facts);
            addMember(desc, arm.firstSlice(), "from slice ", "slice ", facts);
        } else if (desc != null
                && held.kind() == DescriptorKind.CBV
                && held.call().viewed() != null) {
            addMember(desc, CbvDesc.LOCATION, "from byte ", "at ", facts);
            facts.add(Fact.of(Words.bytes(desc.get(CbvDesc.SIZE))));
        }
        addShape(held, facts);
        addFormat(held, facts);
        if (desc == null && held.call().viewed() != null) {
            facts.add(Fact.of("the desc is NULL", "NULL desc"));
        }
        if (held.counter() != null) {
            facts.add(Fact.of("counter in " + held.counter().name(), "counter", "ctr"));
        }
        if (held.viewsAssumed()) {
            facts.add(Fact.of("assumed resource", "assumed"));
        } else if (held.call().viewed() == null) {
            facts.add(Fact.of("no resource"));
        }
    }

    private static void addMember(Desc desc, @Nullable Member member, String full, String brief, List<Fact> facts) {
        if (member != null) {
            facts.add(Fact.of(full + grouped(desc.get(member)), brief + grouped(desc.get(member))));
        }
    }

    /** The flags that make two views of the same memory act differently. */
    private static void addFlags(Descriptor held, List<Fact> facts) {
        ViewType type = held.call().type().view();
        Desc desc = held.call().desc();
        if (type == null || desc == null) {
            return;
        }
        if (held.kind() == DescriptorKind.DSV && (desc.get("Flags") & 3) != 0) {
            String what = List.of("depth", "stencil", "depth and stencil").get((int) (desc.get("Flags") & 3) - 1);
            facts.add(Fact.of("read-only " + what, "read-only"));
        }
        Arm arm = type.armOf(desc);
        if (held.heap().stage() != null && held.kind() == DescriptorKind.UAV && arm != null) {
            // D3D11_BUFFER_UAV_FLAG_APPEND and _COUNTER.
            long flags = desc.getOr(arm.flags(), 0);
            if ((flags & 6) != 0) {
                facts.add((flags & 2) != 0 ? Fact.of("append", "app") : Fact.of("counter", "ctr"));
            }
        }
    }

    private static void addFormat(Descriptor held, List<Fact> facts) {
        Format format = ViewFacts.format(held);
        if (format != null && !format.isUnknown()) {
            facts.add(Fact.of(format.name(), brief(format), brief(format).replaceFirst("_.*", "")));
        }
    }

    private static void addShape(Descriptor held, List<Fact> facts) {
        ViewShape shape = ViewFacts.shape(held);
        if (shape != null) {
            facts.add(Fact.of(shape.armName(), shape.armName().replace("Texture", "")));
        }
    }

    private static String brief(Format format) {
        return FormatNames.brief(format.name());
    }

    private static String span(String noun, FootprintSubresources.Span span) {
        return ViewFacts.span(noun, Words.unsigned(span.first()), Words.unsigned(span.end()));
    }

    /** "s0–5" for "slices 0–5". */
    private static String initial(String span) {
        return span.replaceFirst("^([ms])\\w+ ", "$1");
    }
}
