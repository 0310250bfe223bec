package org.descry.model.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.ResourceDesc12;
import org.junit.jupiter.api.Test;

class FieldPathTest {
    @Test
    void everyArgumentAndMemberIsReadBackFromItsText() {
        for (Api api : Api.values()) {
            for (CallType type : Calls.of(api)) {
                type.params()
                        .forEach(param ->
                                assertThat(FieldPath.parse(param.name())).isEqualTo(FieldPath.of(param)));
                if (type.takes(Param.DESC)) {
                    type.struct()
                            .members()
                            .forEach(member ->
                                    assertThat(FieldPath.parse(member.path())).isEqualTo(FieldPath.of(member)));
                }
            }
        }
    }

    @Test
    void anArgumentWithACapitalIsNotInTheDesc() {
        assertThat(FieldPath.parse("PS.hlsl").keys()).containsExactly("PS", "hlsl");
        assertThat(FieldPath.parse("Buffer.Flags").keys()).containsExactly("desc", "Buffer", "Flags");
    }

    @Test
    void aMemberOfTheCountersCallIsReachedThroughItsArgument() {
        FieldPath flags = FieldPath.of(ResourceDesc12.FLAGS).behind(Param.COUNTER);
        assertThat(flags).hasToString("counter.Flags").isEqualTo(FieldPath.parse("counter.Flags"));
        assertThat(flags.keys()).containsExactly("desc", "Flags");
        assertThat(flags.isWithin(FieldPath.of(Param.COUNTER))).isTrue();
        assertThat(flags.isWithin(FieldPath.of(Param.RESOURCE))).isFalse();
        assertThat(flags.isWithin(FieldPath.of(ResourceDesc12.FLAGS))).isFalse();
    }

    @Test
    void aPartIsWithinItsWholeButALongerNameIsNot() {
        FieldPath dest = FieldPath.of(Param.DEST);
        assertThat(dest.child("index").isWithin(dest)).isTrue();
        assertThat(dest.isWithin(dest.child("index"))).isFalse();
        assertThat(FieldPath.of(Param.DEST_RANGES).isWithin(dest)).isFalse();
    }
}
