package org.descry.model.tools.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SlotSetTest {
    @Property(tries = 200, seed = "4")
    void agreesWithASortedSet(@ForAll Set<@IntRange(max = 40) Integer> members) {
        TreeSet<Integer> sorted = new TreeSet<>(members);
        SlotSet.Builder builder = new SlotSet.Builder();
        sorted.forEach(slot -> builder.add(slot, slot + 1L));
        SlotSet set = builder.build();
        List<Integer> list = List.copyOf(sorted);
        assertThat(LongStream.range(0, set.size())
                        .mapToObj(rank -> (int) set.get(rank))
                        .toList())
                .isEqualTo(list);
        for (int slot = 0; slot < 43; slot++) {
            Integer next = sorted.ceiling(slot);
            assertThat(set.countBelow(slot)).isEqualTo(sorted.headSet(slot).size());
            assertThat(set.indexOf(slot)).isEqualTo(list.indexOf(slot));
            assertThat(set.firstIn(slot, slot + 3L)).isEqualTo(next != null && next < slot + 3 ? next : -1);
        }
    }
}
