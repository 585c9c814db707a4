package dev.lockstep.bench.internal.peers;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.paths.PathSet;
import dev.lockstep.paths.internal.PathAssembler;

/** The sequential loop to beat. Its arrays are allocated once, and it reads only the part of a row above the vertex. */
public final class GreedyPaths {
    private static final int FULL = -1;

    private final int[] offsets;
    private final int[] targets;
    private final int[] end;
    private final int[] taken;

    public GreedyPaths(Csr graph) {
        offsets = graph.offsets();
        targets = graph.targets();
        end = new int[graph.rows()];
        taken = new int[2 * graph.rows()];
    }

    /** Leaves the ends of the chosen edges in {@code taken}, and returns how many there are. */
    public int choose() {
        for (int x = 0; x < end.length; x++) {
            end[x] = x;
        }
        int size = 0;
        for (int x = 0; x < end.length; x++) {
            int a = end[x];
            if (a == FULL) {
                continue;
            }
            int first = offsets[x];
            for (int arc = offsets[x + 1] - 1; arc >= first; arc--) {
                int y = targets[arc];
                if (y < x) {
                    break;
                }
                int b = end[y];
                if (b != FULL && y != a) {
                    taken[size++] = x;
                    taken[size++] = y;
                    end[x] = FULL;
                    end[y] = FULL;
                    end[a] = b;
                    end[b] = a;
                    if (a != x) {
                        break;
                    }
                    a = b;
                }
            }
        }
        return size / 2;
    }

    /** Returns the edges of the last run as paths, for the checker. */
    public PathSet paths(Graph graph, int size) {
        PathAssembler assembler = new PathAssembler(graph, Integer.MAX_VALUE);
        for (int edge = 0; edge < size; edge++) {
            String refusal = assembler.add(taken[2 * edge], taken[2 * edge + 1]);
            if (refusal != null) {
                throw new IllegalStateException(refusal);
            }
        }
        return assembler.paths();
    }
}
