package org.descry.model.d3d.struct;

/** What stands directly in a struct: a value, or a group of values. */
public sealed interface Part permits Member, MemberGroup {
    String name();

    /** One bit for each member that this covers. */
    long mask();
}
