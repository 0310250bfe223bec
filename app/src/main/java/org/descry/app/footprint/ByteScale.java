package org.descry.app.footprint;

import java.math.BigInteger;

/**
 * Maps byte offsets to x. What lies past the buffer's end is squeezed or stretched as needed, so that both the buffer
 * and an overrun of any size can be seen.
 *
 * @param reach the greatest offset to be drawn
 */
record ByteScale(BigInteger size, BigInteger reach, double left, double right) {
    private static final double LEAST_OUTSIDE = 0.03;
    private static final double MOST_OUTSIDE = 0.35;

    /** Where the buffer ends. */
    double edge() {
        double outside =
                reach.compareTo(size) > 0 ? Math.max(LEAST_OUTSIDE, Math.min(MOST_OUTSIDE, outsideShare())) : 0;
        return Math.rint(right - (right - left) * outside);
    }

    boolean isSqueezed() {
        return outsideShare() > MOST_OUTSIDE;
    }

    double x(BigInteger offset) {
        return offset.compareTo(size) <= 0
                ? left + (edge() - left) * offset.doubleValue() / size.doubleValue()
                : edge()
                        + (right - edge())
                                * offset.subtract(size).doubleValue()
                                / reach.subtract(size).doubleValue();
    }

    private double outsideShare() {
        return 1 - size.doubleValue() / reach.max(size).doubleValue();
    }
}
