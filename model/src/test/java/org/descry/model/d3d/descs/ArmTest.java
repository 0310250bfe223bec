package org.descry.model.d3d.descs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.descry.model.d3d.struct.Member;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls;
import org.junit.jupiter.api.Test;

class ArmTest {
    /** The range rules see a member only through its role, so one with a new name would go unchecked. */
    @Test
    void everyMemberThatGivesARangeHasARole() {
        Stream<String> withoutRole = Stream.of(Api.values())
                .flatMap(api -> Calls.of(api).stream())
                .map(CallType::view)
                .filter(Objects::nonNull)
                .flatMap(type -> type.arms().stream())
                .flatMap(arm -> arm.group().members().stream()
                        .filter(member -> !rolesOf(arm).contains(member)))
                .map(Member::name)
                .distinct();

        assertThat(withoutRole)
                .as("members that Arm.of gives no role")
                .containsExactlyInAnyOrder("UnusedField_NothingToDefine", "ResourceMinLODClamp", "Location");
    }

    private static List<Member> rolesOf(Arm arm) {
        return Arrays.asList(
                arm.first(),
                arm.count(),
                arm.stride(),
                arm.counterOffset(),
                arm.flags(),
                arm.firstMip(),
                arm.mipCount(),
                arm.firstSlice(),
                arm.sliceCount(),
                arm.plane());
    }
}
