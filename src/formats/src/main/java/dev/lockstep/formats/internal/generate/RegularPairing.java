package dev.lockstep.formats.internal.generate;

import dev.lockstep.core.internal.graph.EdgeBuffer;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A random regular graph: the edge ends are paired at random, and each loop or repeat then trades an end with a sound
 * edge. A dense graph is the complement of a sparse one, where such trades are easy to find.
 */
public final class RegularPairing {
    private static final int TRADES_TRIED = 1000;

    private final int[] ends;
    private final Draws draws;
    private final LongOpenHashSet present;
    private final BitSet faulty = new BitSet();
    private long drawn;

    private RegularPairing(int vertices, int degree, Draws draws) {
        this.ends = new int[vertices * degree];
        this.draws = draws.forPurpose(0);
        this.present = new LongOpenHashSet(ends.length / 2);
        Arrays.setAll(ends, end -> end / degree);
        draws.shuffle(ends);
    }

    public static EdgeBuffer edges(int vertices, int degree, Draws draws) {
        int sparseDegree = Math.min(degree, vertices - 1 - degree);
        RegularPairing pairing;
        int attempt = 0;
        do {
            pairing = new RegularPairing(vertices, sparseDegree, draws.forPurpose(attempt++));
        } while (!pairing.mend());
        return sparseDegree == degree ? pairing.edges() : pairing.complement(vertices);
    }

    private boolean mend() {
        for (int edge = 0; edge < ends.length / 2; edge++) {
            if (ends[2 * edge] == ends[2 * edge + 1] || !present.add(key(ends[2 * edge], ends[2 * edge + 1]))) {
                faulty.set(edge);
            }
        }
        for (int edge = faulty.nextSetBit(0); edge >= 0; edge = faulty.nextSetBit(edge)) {
            if (!trade(edge)) {
                return false;
            }
            faulty.clear(edge);
        }
        return true;
    }

    /** Turns the faulty edge ab and a sound edge cd into ac and bd. */
    private boolean trade(int edge) {
        int a = ends[2 * edge];
        int b = ends[2 * edge + 1];
        for (int tried = 0; tried < TRADES_TRIED; tried++) {
            int other = draws.below(ends.length, drawn++);
            int c = ends[other];
            int d = ends[other ^ 1];
            if (!faulty.get(other / 2) && isNew(a, c) && isNew(b, d)) {
                present.remove(key(c, d));
                present.add(key(a, c));
                present.add(key(b, d));
                ends[2 * edge + 1] = c;
                ends[other] = b;
                return true;
            }
        }
        return false;
    }

    private boolean isNew(int from, int to) {
        return from != to && !present.contains(key(from, to));
    }

    private EdgeBuffer edges() {
        EdgeBuffer edges = new EdgeBuffer();
        for (int end = 0; end < ends.length; end += 2) {
            edges.add(ends[end], ends[end + 1]);
        }
        return edges;
    }

    private EdgeBuffer complement(int vertices) {
        EdgeBuffer edges = new EdgeBuffer();
        for (int to = 0; to < vertices; to++) {
            for (int from = 0; from < to; from++) {
                if (isNew(from, to)) {
                    edges.add(from, to);
                }
            }
        }
        return edges;
    }

    private static long key(int from, int to) {
        return (long) Math.min(from, to) << 32 | Math.max(from, to);
    }
}
