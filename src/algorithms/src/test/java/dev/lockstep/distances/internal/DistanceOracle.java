package dev.lockstep.distances.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import java.util.Arrays;
import java.util.Random;

/** Floyd and Warshall's distances, and random graphs to try them on. */
public final class DistanceOracle {
    private DistanceOracle() {}

    public static long[] distances(Graph graph) {
        int n = graph.vertexCount();
        long[] distance = new long[n * n];
        Arrays.fill(distance, DistanceMatrix.UNREACHABLE);
        for (int from = 0; from < n; from++) {
            distance[from * n + from] = 0;
            for (int to : graph.neighbours(from)) {
                distance[from * n + to] = graph.weight(from, to);
            }
        }
        for (int via = 0; via < n; via++) {
            for (int from = 0; from < n; from++) {
                for (int to = 0; to < n; to++) {
                    long detour = distance[from * n + via] + distance[via * n + to];
                    distance[from * n + to] = Math.min(distance[from * n + to], detour);
                }
            }
        }
        return distance;
    }

    /** Half the edges weigh 0, and the others 1 or 2. */
    public static CsrGraph withZeros(int vertices, int edges, boolean directed, long seed) {
        Random random = new Random(seed);
        Graph.Builder builder = (directed ? Graph.directed() : Graph.undirected()).vertices(vertices);
        for (int i = 0; i < edges; i++) {
            builder.edge(random.nextInt(vertices), random.nextInt(vertices), Math.max(0, random.nextInt(4) - 1));
        }
        return CsrGraph.of(builder.build());
    }

    /** The graph is unweighted if {@code heaviest} is 0. */
    public static CsrGraph random(int vertices, int edges, boolean directed, long heaviest, long seed) {
        Random random = new Random(seed);
        Graph.Builder builder = (directed ? Graph.directed() : Graph.undirected()).vertices(vertices);
        for (int i = 0; i < edges; i++) {
            int from = random.nextInt(vertices);
            int to = random.nextInt(vertices);
            if (heaviest == 0) {
                builder.edge(from, to);
            } else {
                builder.edge(from, to, 1 + random.nextLong(heaviest));
            }
        }
        return CsrGraph.of(builder.build());
    }
}
