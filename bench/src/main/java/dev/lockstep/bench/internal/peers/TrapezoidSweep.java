package dev.lockstep.bench.internal.peers;

/**
 * A spanning forest of ranked trapezoids in the order of b, by one thread in two passes. No test on the corners can be
 * predicted, so each is a mask, all ones if true, and not a branch.
 */
public record TrapezoidSweep(int[] ends, int[] component, int components) {
    /** Each line holds the left corners, then the right ones, as ranks from 1. */
    public static TrapezoidSweep of(int[] top, int[] bottom) {
        int[] ends = new int[top.length];
        int[] component = new int[top.length / 2];
        lookAhead(top, bottom, ends);
        return new TrapezoidSweep(ends, component, link(bottom, ends, component));
    }

    /**
     * Leaves two cells for each trapezoid. The first is 0 if it meets a later one, and otherwise the corner that an
     * earlier one must pass to do so. The second is that later trapezoid.
     */
    private static void lookAhead(int[] top, int[] bottom, int[] ends) {
        int n = top.length / 2;
        int leastA = Integer.MAX_VALUE;
        int leastC = Integer.MAX_VALUE;
        int hasLeastA = 0;
        int hasLeastC = 0;
        for (int i = n - 1; i >= 0; i--) {
            int meetsAbove = (leastA - top[n + i]) >> 31;
            int meetsBelow = (leastC - bottom[n + i]) >> 31;
            ends[2 * i] = leastC & ~(meetsAbove | meetsBelow);
            ends[2 * i + 1] = choose(meetsAbove, hasLeastA, hasLeastC);
            hasLeastA = choose((top[i] - leastA) >> 31, i, hasLeastA);
            hasLeastC = choose((bottom[i] - leastC) >> 31, i, hasLeastC);
            leastA = Math.min(leastA, top[i]);
            leastC = Math.min(leastC, bottom[i]);
        }
    }

    /** Turns the cells into edges, in place, and returns the number of components. One ends wherever there is no edge. */
    private static int link(int[] bottom, int[] ends, int[] component) {
        int n = component.length;
        int greatestD = 0;
        int hasGreatestD = 0;
        int ended = 0;
        for (int i = 0; i < n; i++) {
            hasGreatestD = choose((greatestD - bottom[n + i]) >> 31, i, hasGreatestD);
            greatestD = Math.max(greatestD, bottom[n + i]);
            int toPass = ends[2 * i];
            int later = ends[2 * i + 1];
            ends[2 * (i - ended)] = choose((toPass - 1) >> 31, i, hasGreatestD);
            ends[2 * (i - ended) + 1] = later;
            component[i] = ended;
            ended += (greatestD - toPass) >>> 31;
        }
        return ended;
    }

    private static int choose(int mask, int ifSet, int otherwise) {
        return otherwise ^ ((ifSet ^ otherwise) & mask);
    }
}
