package org.descry.model.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.MemberGroup;
import org.jspecify.annotations.Nullable;

/**
 * Where a value stands, as seen from one call. Findings blame such a place, and fixes set it.
 *
 * @param inDesc whether it is a member of the owner's desc, and not an argument or a part of one
 * @param name its dotted name in the desc or among the arguments: {@code Buffer.NumElements}, {@code dest.index}
 */
public record FieldPath(Owner owner, boolean inDesc, String name) {
    /** The call that holds the value. */
    public enum Owner {
        CALL(""),
        /** The call that made the viewed resource. */
        RESOURCE("resource."),
        /** The call that made the counter's buffer. */
        COUNTER("counter.");

        private final String prefix;

        Owner(String prefix) {
            this.prefix = prefix;
        }

        /** The call that made what a {@code resource} or {@code counter} argument names. */
        public static Owner behind(Param<String> argument) {
            Owner owner = of(argument.name() + ".");
            if (owner == CALL) {
                throw new IllegalArgumentException("No path leads through " + argument.name());
            }
            return owner;
        }

        private static Owner of(String text) {
            return text.startsWith(RESOURCE.prefix) ? RESOURCE : text.startsWith(COUNTER.prefix) ? COUNTER : CALL;
        }
    }

    /** Some arguments keep the SDK's capital, as members do. */
    private static final Set<String> ARGUMENTS = Stream.of(Api.values())
            .flatMap(api -> Calls.of(api).stream())
            .flatMap(type -> type.params().stream())
            .map(Param::name)
            .collect(Collectors.toUnmodifiableSet());

    public static FieldPath of(Param<?> argument) {
        return new FieldPath(Owner.CALL, false, argument.name());
    }

    public static FieldPath of(Member member) {
        return new FieldPath(Owner.CALL, true, member.path());
    }

    public static FieldPath of(MemberGroup group) {
        return new FieldPath(Owner.CALL, true, group.name());
    }

    /** Reads a path as reports write it. */
    public static FieldPath parse(String text) {
        Owner owner = Owner.of(text);
        String name = text.substring(owner.prefix.length());
        return new FieldPath(owner, Character.isUpperCase(name.charAt(0)) && !ARGUMENTS.contains(first(name)), name);
    }

    /** A part of this value, such as the {@code heap} of a handle. */
    public FieldPath child(String part) {
        return new FieldPath(owner, inDesc, name + "." + part);
    }

    /** The same place in the call that made what {@code argument} names. */
    public FieldPath behind(Param<String> argument) {
        return new FieldPath(Owner.behind(argument), inDesc, name);
    }

    /** The name of the object whose call holds the value; null if {@code call} holds it, or names no such object. */
    public @Nullable String ownerName(Call call) {
        return switch (owner) {
            case CALL -> null;
            case RESOURCE -> call.viewed();
            case COUNTER -> call.given(Param.COUNTER);
        };
    }

    /** The JSON keys that lead to the value from the top of its owner's call. */
    public List<String> keys() {
        List<String> keys = new ArrayList<>();
        if (inDesc) {
            keys.add(Param.DESC.name());
        }
        keys.addAll(List.of(name.split("\\.", -1)));
        return keys;
    }

    /** The nearest place in the call itself: a value of another call is reached through an argument. */
    public FieldPath inOwnCall() {
        return owner == Owner.CALL ? this : of(owner == Owner.RESOURCE ? Param.RESOURCE : Param.COUNTER);
    }

    /** Whether it is a member of the call's own desc. */
    public boolean isMember() {
        return owner == Owner.CALL && inDesc;
    }

    /** Whether it is {@code other}, a part of it, or a value of the call that {@code other} names. */
    public boolean isWithin(FieldPath other) {
        if (owner != other.owner) {
            return inOwnCall().equals(other);
        }
        return inDesc == other.inDesc && (name.equals(other.name) || name.startsWith(other.name + "."));
    }

    /** Whether the value is a set of bits, which the SDK shows by a member's name. */
    public boolean isFlags() {
        return name.endsWith("Flags");
    }

    /** The last part of the name: {@code NumElements} for {@code Buffer.NumElements}. */
    public String leaf() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** The path as reports write it. */
    @Override
    public String toString() {
        return owner == Owner.CALL ? name : owner.prefix + name;
    }

    private static String first(String name) {
        int dot = name.indexOf('.');
        return dot < 0 ? name : name.substring(0, dot);
    }
}
