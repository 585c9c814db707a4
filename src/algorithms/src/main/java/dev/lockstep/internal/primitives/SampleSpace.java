package dev.lockstep.internal.primitives;

import dev.lockstep.core.ResourceLimitException;

/**
 * The q² points of {@code kernels/primitives/sample.h}, searched in batches. Nearly every point is good in practice, so
 * the search stops at the first batch that reaches a goal, and only failing that takes the best of all.
 */
public record SampleSpace(int prime) {
    private static final double GOLDEN_SECTION = 0.6180339887498949;

    /** Scores the candidates of each point, the same number for each and point after point. More is better. */
    public interface Scorer {
        long[] gains(long[] points);
    }

    public record Choice(long point, int candidate, long gain) {}

    /** Returns the space of the least prime that is at least the bound. */
    public static SampleSpace atLeast(long bound) {
        if (bound > Integer.MAX_VALUE) {
            throw new ResourceLimitException("the sample space would need a prime above 2^31; use fast or random");
        }
        int prime = (int) Math.max(2, bound);
        while (!isPrime(prime)) {
            prime++;
        }
        return new SampleSpace(prime);
    }

    /** Ties go to the point that comes first. The batch size affects the answer, so it must not depend on the machine. */
    public Choice search(int batchSize, long goal, Scorer scorer) {
        long size = (long) prime * prime;
        // Neighbouring points behave alike, so stride through them. A stride coprime to q visits each once.
        long stride = (long) ((double) size * GOLDEN_SECTION);
        stride += stride % prime == 0 ? 1 : 0;
        Choice best = new Choice(0, 0, Long.MIN_VALUE);
        long point = 0;
        for (long visited = 0; visited < size && best.gain() < goal; visited += batchSize) {
            long[] points = new long[(int) Math.min(batchSize, size - visited)];
            for (int i = 0; i < points.length; i++) {
                point = (point + stride) % size;
                points[i] = point;
            }
            long[] gains = scorer.gains(points);
            int candidates = gains.length / points.length;
            for (int i = 0; i < gains.length; i++) {
                if (gains[i] > best.gain()) {
                    best = new Choice(points[i / candidates], i % candidates, gains[i]);
                }
            }
        }
        return best;
    }

    private static boolean isPrime(int number) {
        for (long factor = 2; factor * factor <= number; factor++) {
            if (number % factor == 0) {
                return false;
            }
        }
        return true;
    }
}
