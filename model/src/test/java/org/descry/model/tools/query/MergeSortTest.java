package org.descry.model.tools.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeSortTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 16, 17, 1000, 4097})
    void agreesWithTheJdksStableSortAndItsProgressNeverGoesBack(int count) {
        int[] keys = new Random(count).ints(count, 0, 20).toArray();
        MergeSort sort = new MergeSort(count, (a, b) -> Integer.compare(keys[a], keys[b]));
        List<Double> fractions = new ArrayList<>();
        int[] order = null;
        while (order == null) {
            order = sort.advance();
            fractions.add(sort.fraction());
        }

        assertThat(Arrays.stream(order).boxed().toList())
                .isEqualTo(IntStream.range(0, count)
                        .boxed()
                        .sorted(Comparator.comparingInt(index -> keys[index]))
                        .toList());
        assertThat(fractions).isSorted().endsWith(1.0);
    }
}
