package dev.cocomo.portfolio.ledger;

import java.math.BigInteger;

/**
 * A sum of doubles with no rounding until it is read. It does not depend on the order of its terms, and adding a
 * term's negative removes it without trace, so a total kept up for years equals one worked out afresh.
 */
public final class ExactSum {
    private static final int BITS = 32;
    private static final long LOW_BITS = 0xFFFF_FFFFL;
    private static final int FRACTION_BITS = 52;
    private static final int LEAST_EXPONENT = -1074;
    private static final long[] NONE = {};

    /** A fixed-point number in base 2^32. Each digit has 31 spare bits, so carries can wait until it is read. */
    private long[] digits = NONE;

    private int lowest;

    public void add(double term) {
        if (!Double.isFinite(term)) {
            throw new IllegalArgumentException("cannot add " + term);
        }
        if (term == 0) {
            return;
        }
        long bits = Double.doubleToRawLongBits(Math.abs(term));
        int exponent = (int) (bits >>> FRACTION_BITS);
        long significand = (bits & ((1L << FRACTION_BITS) - 1)) | (exponent == 0 ? 0 : 1L << FRACTION_BITS);
        int position = Math.max(0, exponent - 1);
        int shift = position % BITS;
        int at = makeRoom(position / BITS, 3);
        long sign = term < 0 ? -1 : 1;
        long upper = significand >>> (BITS - shift);
        digits[at] += sign * ((significand << shift) & LOW_BITS);
        digits[at + 1] += sign * (upper & LOW_BITS);
        digits[at + 2] += sign * (upper >>> BITS);
    }

    public void add(ExactSum other) {
        if (other.digits.length > 0) {
            int at = makeRoom(other.lowest, other.digits.length);
            for (int i = 0; i < other.digits.length; i++) {
                digits[at + i] += other.digits[i];
            }
        }
    }

    /** The nearest double. */
    public double value() {
        BigInteger whole = BigInteger.ZERO;
        for (int i = digits.length - 1; i >= 0; i--) {
            whole = whole.shiftLeft(BITS).add(BigInteger.valueOf(digits[i]));
        }
        if (whole.signum() == 0) {
            return 0;
        }
        // 64 bits and one that says whether any was dropped round as the whole number would, and cannot overflow.
        BigInteger size = whole.abs();
        int dropped = Math.max(0, size.bitLength() - Long.SIZE);
        BigInteger kept = size.shiftRight(dropped);
        double rounded = (size.getLowestSetBit() < dropped ? kept.setBit(0) : kept).doubleValue();
        return whole.signum() * Math.scalb(rounded, lowest * BITS + dropped + LEAST_EXPONENT);
    }

    /** Widens the number to hold {@code count} digits from the digit {@code first}, and returns that one's index. */
    private int makeRoom(int first, int count) {
        if (digits.length == 0) {
            digits = new long[count];
            lowest = first;
        } else if (first < lowest || first + count > lowest + digits.length) {
            int newLowest = Math.min(lowest, first);
            long[] wider = new long[Math.max(lowest + digits.length, first + count) - newLowest];
            System.arraycopy(digits, 0, wider, lowest - newLowest, digits.length);
            digits = wider;
            lowest = newLowest;
        }
        return first - lowest;
    }
}
