package dev.lockstep.girth.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;

/** Lists every cycle of a graph of up to 64 vertices, and keeps the shortest and their number for each question. */
final class BruteForce {
    private final Graph graph;
    private final int[][] neighbours;

    /** By parity, then by vertex with the whole graph last. A length of 0 means none. */
    private final long[][] shortest;

    private final long[][] count;

    BruteForce(Graph graph) {
        this.graph = graph;
        int n = graph.vertexCount();
        neighbours = new int[n][];
        shortest = new long[Parity.values().length][n + 1];
        count = new long[Parity.values().length][n + 1];
        for (int vertex = 0; vertex < n; vertex++) {
            neighbours[vertex] = graph.neighbours(vertex);
        }
        for (int first = 0; first < n; first++) {
            for (int second : neighbours[first]) {
                if (second > first) {
                    extend(first, second, second, 1L << first | 1L << second, graph.weight(first, second));
                }
            }
        }
    }

    long length(GirthOptions options) {
        return shortest[row(options.parity())][options.through().orElse(neighbours.length)];
    }

    long count(GirthOptions options) {
        return count[row(options.parity())][options.through().orElse(neighbours.length)];
    }

    private void extend(int first, int second, int tip, long used, long length) {
        for (int next : neighbours[tip]) {
            if (next == first && (graph.isDirected() || second < tip)) {
                long total = length + graph.weight(tip, next);
                note(Parity.ANY, used, total);
                note(total % 2 == 0 ? Parity.EVEN : Parity.ODD, used, total);
            } else if (next > first && (used >> next & 1) == 0) {
                extend(first, second, next, used | 1L << next, length + graph.weight(tip, next));
            }
        }
    }

    private void note(Parity parity, long used, long total) {
        long[] lengths = shortest[row(parity)];
        long[] counts = count[row(parity)];
        for (int place = 0; place < lengths.length; place++) {
            boolean passes = place == neighbours.length || (used >> place & 1) != 0;
            if (passes && (lengths[place] == 0 || total <= lengths[place])) {
                counts[place] = total == lengths[place] ? counts[place] + 1 : 1;
                lengths[place] = total;
            }
        }
    }

    private static int row(Parity parity) {
        return switch (parity) {
            case ANY -> 0;
            case ODD -> 1;
            case EVEN -> 2;
        };
    }
}
