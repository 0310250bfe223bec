package org.descry.app.footprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.descry.model.state.view.FootprintSubresources.Span;
import org.junit.jupiter.api.Test;

class PictureLayoutTest {
    @Property(tries = 300, seed = "1")
    void bandsAreFewAndCoverTheAxisWithoutStraddlingACut(
            @ForAll @IntRange(min = 1, max = 2048) int limit,
            @ForAll @LongRange(max = 0xffff_ffffL) long first,
            @ForAll @LongRange(max = 0xffff_ffffL) long count,
            @ForAll @IntRange(min = -2, max = 40) int room) {
        List<Span> bands = Bands.of(limit, List.of(first, first + count), room);
        assertThat(bands).hasSizeLessThanOrEqualTo(Math.max(3, room));
        List<Long> edges = new ArrayList<>(List.of(0L));
        for (Span band : bands) {
            assertThat(band.first()).isEqualTo(edges.get(edges.size() - 1));
            edges.add(band.end());
        }
        assertThat(edges).doesNotHaveDuplicates().contains((long) limit, first, first + count);
    }

    @Test
    void anAxisThatFitsIsSpelledOut() {
        assertThat(Bands.of(6, List.of(2L, 4L), 6)).map(Bands::label).containsExactly("0", "1", "2", "3", "4", "5");
    }

    @Property(tries = 300, seed = "2")
    void labelsStayOnTheLineAndNeverTouch(
            @ForAll @Size(min = 1, max = 8) List<@IntRange(max = 600) Integer> wanted,
            @ForAll @IntRange(min = 5, max = 300) int width) {
        LabelRow row = new LabelRow(0, 600);
        double[] lefts = wanted.stream()
                .flatMapToDouble(x -> row.place(x, width).stream())
                .sorted()
                .toArray();
        assertThat(lefts).isNotEmpty();
        for (int i = 0; i < lefts.length; i++) {
            assertThat(lefts[i]).isBetween(i == 0 ? 0 : lefts[i - 1] + width + 1, 600.0 - width);
        }
    }

    @Test
    void aLabelIsLeftOutRatherThanPutOnTheWrongSideOfAnother() {
        LabelRow row = new LabelRow(0, 600);
        assertThat(row.place(590, 100)).hasValue(500);
        assertThat(row.place(600, 50)).isEmpty();
        assertThat(row.place(580, 50)).hasValue(442);
    }

    @Test
    void bothTheBufferAndItsOverrunGetRoomWhateverTheirSizes() {
        BigInteger size = BigInteger.valueOf(1_000_000);
        assertThat(new ByteScale(size, size, 0, 100).edge()).isEqualTo(100);
        assertThat(new ByteScale(size, size.add(BigInteger.ONE), 0, 100).edge()).isEqualTo(97);
        assertThat(new ByteScale(size, BigInteger.TWO.pow(96), 0, 100).edge()).isEqualTo(65);
    }
}
