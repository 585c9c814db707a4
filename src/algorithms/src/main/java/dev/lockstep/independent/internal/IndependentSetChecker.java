package dev.lockstep.independent.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Hypergraph;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.independent.IndependentSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Checks an independent set against the definition, on the host, in linear time. */
public final class IndependentSetChecker {
    private IndependentSetChecker() {}

    public static void check(CsrGraph graph, IndependentSet set) {
        BitSet blocked = membersAmong(graph.vertexCount(), set);
        Csr out = graph.out();
        for (int from = 0; from < out.rows(); from++) {
            Interrupts.check();
            for (int arc = out.offsets()[from]; arc < out.offsets()[from + 1]; arc++) {
                int to = out.targets()[arc];
                if (set.contains(from) && set.contains(to)) {
                    throw new CheckFailedException("the set is not independent: " + graph.name(from) + " and "
                            + graph.name(to) + " are neighbours");
                }
                if (set.contains(from) || set.contains(to)) {
                    blocked.set(from);
                    blocked.set(to);
                }
            }
        }
        requireAll(blocked, graph.vertexCount(), graph::name);
        set.upperBound().ifPresent(bound -> GroupChecker.checkForIndependentSets(graph, bound));
    }

    public static void check(Hypergraph hypergraph, IndependentSet set) {
        if (set.upperBound().isPresent()) {
            throw new CheckFailedException("no certificate proves an upper bound in a hypergraph");
        }
        BitSet blocked = membersAmong(hypergraph.vertexCount(), set);
        for (int index = 0; index < hypergraph.edgeCount(); index++) {
            Interrupts.check();
            int[] edge = hypergraph.edge(index);
            int[] outside =
                    Arrays.stream(edge).filter(vertex -> !set.contains(vertex)).toArray();
            if (outside.length == 0) {
                throw new CheckFailedException("the set is not independent: it holds the whole hyperedge "
                        + Arrays.stream(edge).mapToObj(hypergraph::name).collect(Collectors.joining(" ")));
            }
            if (outside.length == 1) {
                blocked.set(outside[0]);
            }
        }
        requireAll(blocked, hypergraph.vertexCount(), hypergraph::name);
    }

    private static BitSet membersAmong(int vertices, IndependentSet set) {
        BitSet members = new BitSet(vertices);
        for (int vertex : set.members()) {
            if (vertex >= vertices) {
                throw new CheckFailedException("the set has vertex " + vertex + ", but there are only " + vertices);
            }
            members.set(vertex);
        }
        return members;
    }

    private static void requireAll(BitSet blocked, int vertices, IntFunction<String> name) {
        int free = blocked.nextClearBit(0);
        if (free < vertices) {
            throw new CheckFailedException("the set is not maximal: " + name.apply(free) + " can be added");
        }
    }
}
