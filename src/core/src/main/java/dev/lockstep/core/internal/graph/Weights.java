package dev.lockstep.core.internal.graph;

import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.graph.EdgeBuffer.Slice;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Puts weights on finished rows, and checks that they can be added up. */
public final class Weights {
    private Weights() {}

    /**
     * Returns whether every simple path and cycle is sure to weigh less than {@link Csr#WEIGHT_SUM_LIMIT}. It leaves
     * each vertex once at most, so the heaviest arcs of all rows together are a bound.
     */
    public static boolean sumsFit(Csr csr) {
        long[] weights = csr.weights();
        long room = Csr.WEIGHT_SUM_LIMIT;
        for (int row = 0; weights != null && row < csr.rows() && room > 0; row++) {
            long heaviest = 0;
            for (int arc = csr.offsets()[row]; arc < csr.offsets()[row + 1]; arc++) {
                heaviest = Math.max(heaviest, weights[arc]);
            }
            room -= heaviest;
        }
        return room > 0;
    }

    /** Returns whether some edge weighs 0. */
    public static boolean hasZero(Csr csr) {
        long[] weights = csr.weights();
        for (int arc = 0; weights != null && arc < csr.arcs(); arc++) {
            if (weights[arc] == 0) {
                return true;
            }
        }
        return false;
    }

    /** Returns {@code units / 10^scale} with the fewest decimal places that hold it. */
    public static BigDecimal decimal(long units, int scale) {
        long digits = units;
        int places = scale;
        for (; places > 0 && digits % 10 == 0; places--) {
            digits /= 10;
        }
        return BigDecimal.valueOf(digits, places);
    }

    /** Gives each arc the least weight listed for it. Each thread reads all edges and writes rows of its own. */
    static Csr lightest(Csr csr, List<Slice> slices, boolean directed, int threads) {
        long[] weights = new long[csr.arcs()];
        Arrays.fill(weights, Long.MAX_VALUE);
        Csr weighted = new Csr(csr.offsets(), csr.targets(), weights, mostPlaces(slices));
        Thread caller = Thread.currentThread();
        Workers.run(threads, part -> {
            int first = (int) ((long) csr.rows() * part / threads);
            int end = (int) ((long) csr.rows() * (part + 1) / threads);
            for (Slice slice : slices) {
                Interrupts.check(caller);
                lower(weighted, slice, 0, first, end);
                if (!directed) {
                    lower(weighted, slice, 1, first, end);
                }
            }
        });
        return new Csr(csr.offsets(), csr.targets(), weights, coarsen(weights, weighted.scale()));
    }

    private static int mostPlaces(List<Slice> slices) {
        int places = 0;
        for (Slice slice : slices) {
            long[] listed = slice.weights();
            for (int i = slice.from(); listed != null && i < slice.to(); i += 2) {
                if (slice.ends()[i] != slice.ends()[i + 1]) {
                    places = Math.max(places, ListedWeight.places(listed[i / 2]));
                }
            }
        }
        return places;
    }

    /** Drops the places that only a heavier repeat needed, and returns the scale that is left. */
    private static int coarsen(long[] weights, int scale) {
        for (int places = scale; places > 0; places--) {
            for (long weight : weights) {
                if (weight % 10 != 0) {
                    return places;
                }
            }
            Arrays.setAll(weights, arc -> weights[arc] / 10);
        }
        return 0;
    }

    private static void lower(Csr csr, Slice slice, int tailSide, int firstRow, int endRow) {
        long[] weights = csr.weights();
        long[] listed = slice.weights();
        for (int i = slice.from(); weights != null && i < slice.to(); i += 2) {
            int from = slice.ends()[i + tailSide];
            int to = slice.ends()[i + 1 - tailSide];
            if (from >= firstRow && from < endRow && from != to) {
                long weight = ListedWeight.units(listed == null ? 1 : listed[i / 2], csr.scale());
                int arc = csr.find(from, to);
                weights[arc] = Math.min(weights[arc], weight);
            }
        }
    }
}
