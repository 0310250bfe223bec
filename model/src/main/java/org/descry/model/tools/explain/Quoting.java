package org.descry.model.tools.explain;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.descs.ResourceType;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.struct.Address;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;
import org.descry.model.state.view.BufferViews;
import org.descry.model.text.BadValueException;

/** Writes the values that a message quotes into an example's last call, and into the resource that it views. */
final class Quoting {
    private static final Map<String, String> SYNONYMS = Map.of("Size", "SizeInBytes", "Width", "ByteWidth");
    private static final int MOST_MIPS = 15;

    private final Layout example;
    private final List<Call> calls;
    private final int last;
    private final int maker;
    private final List<Quote> placed = new ArrayList<>();

    Quoting(Layout example, List<Quote> quotes) {
        this.example = example;
        calls = new ArrayList<>(example.calls());
        last = calls.size() - 1;
        String viewed = calls.get(last).viewed();
        maker = IntStream.range(0, last)
                .filter(i -> calls.get(i).type().action() == CallType.Action.CREATE_RESOURCE
                        && Objects.equals(viewed, calls.get(i).newName()))
                .findFirst()
                .orElse(-1);
        chooseArm(quotes);
        quotes.stream().filter(this::place).forEach(placed::add);
    }

    Layout layout() {
        return example.withCalls(List.copyOf(calls));
    }

    /** The quotes that the example has a place for. */
    List<Quote> placed() {
        return placed;
    }

    /** Messages seldom name the dimension, but the members that they list give it away. */
    private void chooseArm(List<Quote> quotes) {
        ViewType type = calls.get(last).type().view();
        Desc desc = calls.get(last).desc();
        Arm own = type == null || desc == null ? null : type.armOf(desc);
        if (type == null || desc == null || own == null) {
            return;
        }
        Arm best = own;
        /* Of arms that fit equally well, the first is taken, and 2D is the likelier. */
        List<Arm> arms = type.arms().stream()
                .sorted(Comparator.comparing(arm -> arm.shape().resource() != ResourceDimension.TEXTURE2D))
                .toList();
        for (Arm arm : arms) {
            best = fit(arm, quotes) > fit(best, quotes)
                            && (arm.shape().isBuffer() == own.shape().isBuffer())
                    ? arm
                    : best;
        }
        if (best.equals(own)) {
            return;
        }
        set(last, Retarget.inArm(desc, own, type, best));
        Desc resource = maker < 0 ? null : calls.get(maker).desc();
        if (resource != null
                && calls.get(maker).type().resource().dimensionOf(resource)
                        == own.shape().resource()) {
            set(
                    maker,
                    resource.withAny(
                            resource.type().find("Dimension"),
                            best.shape().resource().number()));
        }
    }

    private static long fit(Arm arm, List<Quote> quotes) {
        return quotes.stream()
                .filter(quote -> !quote.ofResource())
                .mapToLong(quote -> quote.value().equals(arm.shape().name())
                        ? quotes.size()
                        : arm.group().find(quote.name()) != null ? 1 : 0)
                .sum();
    }

    private boolean place(Quote quote) {
        try {
            if (quote.ofResource() && calls.get(last).type().action() != CallType.Action.CREATE_RESOURCE) {
                return maker >= 0 && placeInResource(quote);
            }
            if (quote.name().equals(Quote.DIMENSION)) {
                return holdsDimension(quote);
            }
            return placeIn(last, quote)
                    || (maker >= 0 && quote.name().equals("StructureByteStride") && placeIn(maker, quote));
        } catch (BadValueException doesNotFit) {
            return false;
        }
    }

    private boolean holdsDimension(Quote quote) {
        Desc desc = calls.get(last).desc();
        Member member = desc == null ? null : desc.type().find(Quote.DIMENSION);
        return desc != null
                && member != null
                && member.scalar().show(desc.get(member)).equals(quote.value());
    }

    private boolean placeIn(int index, Quote quote) throws BadValueException {
        Desc desc = calls.get(index).desc();
        if (desc == null) {
            return false;
        }
        ViewType view = calls.get(index).type().view();
        Arm arm = view == null ? null : view.armOf(desc);
        Member member = desc.type().members().stream()
                .filter(each -> each.name().equals(quote.name()) || each.name().equals(SYNONYMS.get(quote.name())))
                .filter(each -> view == null
                        || (each.mask() & view.unionMask()) == 0
                        || (arm != null && arm.group().members().contains(each)))
                .filter(each -> each.scalar() != Address.GPU)
                .findFirst()
                .orElse(null);
        if (member == null) {
            return false;
        }
        desc = desc.with(member, member.scalar().parse(quote.value()));
        boolean typed = arm != null && quote.name().equals(Quote.FORMAT) && desc.get(member) != 0;
        /* A format in a message about a range says that the view is typed, whatever the example's was. */
        boolean wasUntyped = typed && requireNonNull(calls.get(index).desc()).get(member) == 0;
        set(index, wasUntyped && arm != null ? desc.withAny(arm.stride(), 0) : desc);
        return true;
    }

    private boolean placeInResource(Quote quote) throws BadValueException {
        ResourceType type = calls.get(maker).type().resource();
        Desc desc = calls.get(maker).desc();
        if (desc == null
                || (type.dimensionOf(desc) == ResourceDimension.BUFFER)
                        != quote.name().equals(Quote.ELEMENTS)) {
            return false;
        }
        Member member = switch (quote.name()) {
            case Quote.FORMAT -> type.format();
            case Quote.MIPS -> type.mips();
            case Quote.SLICES -> type.slices();
            default -> type.width();
        };
        if (member == null) {
            return false;
        }
        long value = member.scalar().parse(quote.value());
        if (quote.name().equals(Quote.ELEMENTS)) {
            value = member.scalar()
                    .parse(BigInteger.valueOf(value)
                            .multiply(BigInteger.valueOf(elementBytes()))
                            .toString());
        } else if (quote.name().equals(Quote.MIPS) && value >= 1 && value <= MOST_MIPS) {
            long side = Math.max(desc.get(type.width()), 1L << (value - 1));
            desc = desc.with(type.width(), side).withAny(desc.getOr(type.height(), 1) > 1 ? type.height() : null, side);
        }
        set(maker, desc.with(member, value));
        return true;
    }

    private long elementBytes() {
        ViewType type = calls.get(last).type().view();
        Desc desc = calls.get(last).desc();
        Arm arm = type == null || desc == null ? null : type.armOf(desc);
        if (type == null || desc == null || arm == null) {
            return 0;
        }
        long stride = arm.stride() != null
                ? desc.get(arm.stride())
                : requireNonNull(calls.get(maker).desc())
                        .getOr(calls.get(maker).type().struct().find("StructureByteStride"), 0);
        return stride != 0 ? stride : BufferViews.elementBytes(type, arm, desc, null);
    }

    private void set(int index, Desc desc) {
        calls.set(index, calls.get(index).with(Param.DESC, desc));
    }
}
