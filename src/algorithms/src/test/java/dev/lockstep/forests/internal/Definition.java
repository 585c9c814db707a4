package dev.lockstep.forests.internal;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import java.util.stream.IntStream;

/** What an induced linear forest is, by brute force on sets of vertices given as bits. */
final class Definition {
    private Definition() {}

    static boolean isLinearForest(CsrGraph graph, long set) {
        int most = graph.isDirected() ? 1 : 2;
        long left = set;
        for (int pass = 0; pass < graph.vertexCount(); pass++) {
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                if ((set >> vertex & 1) == 0) {
                    continue;
                }
                if (degreeIn(graph.out(), vertex, set) > most || degreeIn(graph.in(), vertex, set) > most) {
                    return false;
                }
                // Peeling the ends of paths leaves just the cycles.
                if (degreeIn(graph.out(), vertex, left) < most) {
                    left &= ~(1L << vertex);
                }
            }
        }
        return left == 0;
    }

    static boolean isMaximal(CsrGraph graph, long set) {
        return IntStream.range(0, graph.vertexCount())
                .allMatch(vertex -> (set >> vertex & 1) != 0 || !isLinearForest(graph, set | 1L << vertex));
    }

    private static int degreeIn(Csr rows, int vertex, long set) {
        int degree = 0;
        for (int arc = rows.offsets()[vertex]; arc < rows.offsets()[vertex + 1]; arc++) {
            degree += (int) (set >> rows.targets()[arc] & 1);
        }
        return degree;
    }
}
