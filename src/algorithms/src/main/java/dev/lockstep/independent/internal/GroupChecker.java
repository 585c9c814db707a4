package dev.lockstep.independent.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.large.UpperBound;
import java.util.Arrays;
import java.util.List;

/** Works out what disjoint groups of vertices prove of every independent set or linear forest, in linear time. */
public final class GroupChecker {
    /** What a group of some size can hold, if each of its vertices has from {@code least} to {@code most} neighbours in it. */
    private interface Capacity {
        int of(int size, int least, int most);
    }

    private GroupChecker() {}

    static void checkForIndependentSets(CsrGraph graph, UpperBound bound) {
        check(graph, bound, (size, least, most) -> least == size - 1 ? 1 : size);
    }

    public static void checkForLinearForests(CsrGraph graph, UpperBound bound) {
        check(graph, bound, (size, least, most) -> least == size - 1 ? Math.min(size, 2) : most > 2 ? size - 1 : size);
    }

    private static void check(CsrGraph graph, UpperBound bound, Capacity capacity) {
        int vertices = graph.vertexCount();
        int[] group = bound.certificate();
        if (group.length != vertices) {
            throw new CheckFailedException("the certificate does not have a number for each vertex");
        }
        int[] size = new int[vertices];
        int[] least = new int[vertices];
        int[] most = new int[vertices];
        Arrays.fill(least, Integer.MAX_VALUE);
        int[] neighbours = neighboursInGroup(graph, group);
        int proved = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            int own = group[vertex];
            if (own == UpperBound.NO_GROUP) {
                proved++;
            } else if (own < 0 || own >= vertices) {
                throw new CheckFailedException("the certificate gives " + graph.name(vertex) + " the group " + own);
            } else {
                size[own]++;
                least[own] = Math.min(least[own], neighbours[vertex]);
                most[own] = Math.max(most[own], neighbours[vertex]);
            }
        }
        for (int own = 0; own < vertices; own++) {
            proved += capacity.of(size[own], least[own], most[own]);
        }
        if (proved != bound.value()) {
            throw new CheckFailedException(
                    "the upper bound is given as " + bound.value() + ", but its certificate proves " + proved);
        }
    }

    /** Two opposite arcs make one neighbour. */
    private static int[] neighboursInGroup(CsrGraph graph, int[] group) {
        List<Csr> sides = graph.isDirected() ? List.of(graph.out(), graph.in()) : List.of(graph.out());
        int[] neighbours = new int[group.length];
        int[] lastSeenFrom = new int[group.length];
        Arrays.fill(lastSeenFrom, -1);
        for (int vertex = 0; vertex < group.length; vertex++) {
            Interrupts.check();
            for (Csr rows : sides) {
                for (int arc = rows.offsets()[vertex]; arc < rows.offsets()[vertex + 1]; arc++) {
                    int other = rows.targets()[arc];
                    if (group[other] == group[vertex] && lastSeenFrom[other] != vertex) {
                        lastSeenFrom[other] = vertex;
                        neighbours[vertex]++;
                    }
                }
            }
        }
        return neighbours;
    }
}
