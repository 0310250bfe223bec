package org.descry.model.tools.playground;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Access;
import org.descry.model.layout.Param;
import org.descry.model.rules.command.AccessRules;
import org.descry.model.state.Scope;
import org.descry.model.state.memory.ViewAddressing;
import org.descry.model.state.slot.Descriptor;

/**
 * The operations that HLSL has for a view, and {@code Fill} wherever it has {@code Store}.
 *
 * @param whyNoMore what the view lacks for the others; empty if it has them all
 */
public record Offer(List<Access> operations, String whyNoMore) {
    public static final Offer NONE = new Offer(List.of(), "");

    public static Offer of(Descriptor view, Scope scope) {
        List<Access> operations = new ArrayList<>();
        Set<String> reasons = new LinkedHashSet<>();
        for (Access access : Access.values()) {
            if (AccessRules.whyNot(access, view, scope) == null && suitsDesc(access, view)) {
                operations.add(access);
            } else {
                reasons.add(lacking(access, view));
            }
        }
        String fault = AccessRules.whyNot(Access.LOAD, view, scope);
        return new Offer(
                List.copyOf(operations), fault != null ? "This slot " + fault + "." : String.join(" ", reasons));
    }

    /** The rules pass these, since they judge only views whose memory is known, and take either flag for a counter. */
    private static boolean suitsDesc(Access access, Descriptor view) {
        ViewType type = view.call().type().view();
        Desc desc = view.resolved();
        ViewAddressing addressing = ViewAddressing.of(view);
        if (access.usesCounter()) {
            boolean appends = access == Access.APPEND || access == Access.CONSUME;
            return view.call().type().api() == Api.D3D12
                    ? view.call().given(Param.COUNTER) != null
                    : addressing == null || addressing.onlyAppends() == appends;
        }
        if (addressing != null || type == null || desc == null || !access.isAtomic()) {
            return true;
        }
        Format format = Formats.find(desc.get(type.format()));
        return format != null
                && format.name()
                        .matches("UNKNOWN|R32_(TYPELESS|UINT|SINT" + (access == Access.EXCHANGE ? "|FLOAT)" : ")"));
    }

    private static String lacking(Access access, Descriptor view) {
        if (view.kind() != DescriptorKind.UAV) {
            return "Only a UAV can be written.";
        }
        if (!access.usesCounter()) {
            return "Atomic arithmetic needs a raw, structured, R32_UINT or R32_SINT view.";
        }
        return view.call().type().api() == Api.D3D12
                ? "Append, Consume and counting need a structured view with a counter."
                : "Append and Consume need the flag APPEND, and counting needs COUNTER.";
    }
}
