package dev.lockstep.core.internal.graph;

import dev.lockstep.core.internal.graph.EdgeBuffer.Slice;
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

    /** Gives each arc the least weight listed for it. Each thread reads all edges and writes rows of its own. */
    static Csr lightest(Csr csr, List<Slice> slices, boolean directed, int threads) {
        Csr weighted = new Csr(csr.offsets(), csr.targets(), new long[csr.arcs()]);
        Workers.run(threads, part -> {
            int first = (int) ((long) csr.rows() * part / threads);
            int end = (int) ((long) csr.rows() * (part + 1) / threads);
            for (Slice slice : slices) {
                lower(weighted, slice, 0, first, end);
                if (!directed) {
                    lower(weighted, slice, 1, first, end);
                }
            }
        });
        return weighted;
    }

    private static void lower(Csr csr, Slice slice, int tailSide, int firstRow, int endRow) {
        long[] weights = csr.weights();
        long[] listed = slice.weights();
        for (int i = slice.from(); weights != null && i < slice.to(); i += 2) {
            int from = slice.ends()[i + tailSide];
            int to = slice.ends()[i + 1 - tailSide];
            if (from >= firstRow && from < endRow && from != to) {
                long weight = listed == null ? 1 : Math.max(1, listed[i / 2]);
                int arc = csr.find(from, to);
                weights[arc] = weights[arc] == 0 ? weight : Math.min(weights[arc], weight);
            }
        }
    }
}
