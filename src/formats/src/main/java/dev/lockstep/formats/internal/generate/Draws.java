package dev.lockstep.formats.internal.generate;

/** Random numbers that are a function of a seed and an index (SplitMix64), so threads can draw them in any order. */
public final class Draws {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private final long origin;

    public Draws(long seed) {
        this.origin = mix(seed + GOLDEN_GAMMA);
    }

    public long bits(long index) {
        return mix(origin + index * GOLDEN_GAMMA);
    }

    /** Returns a number from 0 up to a positive bound. */
    public int below(int bound, long index) {
        return (int) Math.multiplyHigh(bits(index) >>> 1, 2L * bound);
    }

    /** Returns draws that are independent of these, and of those of any other purpose. */
    Draws forPurpose(int purpose) {
        return new Draws(bits(-1L - purpose));
    }

    void shuffle(int[] values) {
        for (int last = values.length - 1; last > 0; last--) {
            int chosen = below(last + 1, last);
            int moved = values[chosen];
            values[chosen] = values[last];
            values[last] = moved;
        }
    }

    private static long mix(long value) {
        long mixed = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
        return mixed ^ mixed >>> 31;
    }
}
