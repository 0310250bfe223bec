package org.descry.bridge;

import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.descry.model.d3d.texel.Channel;
import org.descry.model.d3d.texel.TexelCodec;

/** What the clears are given: each edge value in each component, then seeded ones. */
final class ClearValues {
    private static final int CLEARS = 256;
    private static final float[] FLOAT_EDGES = {
        0,
        1,
        0.5f,
        0.25f,
        1 / 3f,
        2,
        Math.nextDown(1f),
        Math.nextUp(1f),
        Math.nextDown(0.5f),
        0.5f / 255,
        2.5f / 255,
        0.5f / 127,
        0.5f / 1023,
        0.5f / 32767,
        0.5f / 65535,
        1 / 6f,
        1.0009f,
        64512,
        65024,
        65504,
        65519,
        65520,
        65536,
        0x1p-14f,
        0x1.fffp-15f,
        0x1p-19f,
        0x1p-20f,
        0x1p-24f,
        0x1p-25f,
        0x1.8p-24f,
        Float.MIN_VALUE,
        Float.MIN_NORMAL,
        Float.MAX_VALUE,
        Float.POSITIVE_INFINITY,
        Float.NaN
    };
    private static final int[] WIDTHS = {0, 1, 2, 4, 5, 6, 7, 8, 10, 11, 15, 16, 31};

    private ClearValues() {}

    static List<int[]> floats() {
        Random random = new Random(8);
        IntStream edges = IntStream.range(0, FLOAT_EDGES.length).map(i -> Float.floatToRawIntBits(FLOAT_EDGES[i]));
        return clears(
                edges.flatMap(bits -> IntStream.of(bits, bits | Integer.MIN_VALUE))
                        .toArray(),
                () -> Float.floatToRawIntBits(
                        Math.scalb(random.nextFloat(-1, 1), random.nextBoolean() ? 0 : random.nextInt(-26, 18))));
    }

    /** Every second seeded clear fits the channels, or narrow formats would see hardly any value that does. */
    static List<int[]> integers(TexelCodec codec) {
        Random random = new Random(8);
        int[] edges = IntStream.of(WIDTHS)
                .flatMap(width -> IntStream.of((1 << width) - 1, 1 << width, -(1 << width)))
                .toArray();
        List<int[]> clears = clears(edges, () -> random.nextInt() >>> random.nextInt(Integer.SIZE));
        for (int i = edges.length; i < clears.size(); i += 2) {
            for (Channel channel : codec.channels()) {
                clears.get(i)[channel.register()] = random.nextInt() >>> (Integer.SIZE - channel.width());
            }
        }
        return clears;
    }

    private static List<int[]> clears(int[] edges, IntSupplier seeded) {
        return IntStream.range(0, CLEARS)
                .mapToObj(clear -> IntStream.range(0, 4)
                        .map(i -> clear < edges.length ? edges[(clear + i) % edges.length] : seeded.getAsInt())
                        .toArray())
                .toList();
    }
}
