package dev.lockstep.paths.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.paths.Matching;
import dev.lockstep.paths.PathOptions;
import dev.lockstep.paths.PathSet;
import java.util.Arrays;
import java.util.List;

/** Checks path sets and matchings against their definitions, in linear time. It shares nothing with the algorithms. */
public final class PathSetChecker {
    private final CsrGraph graph;
    private final int limit;
    private final int[] pathOf;
    private final int[] before;
    private final int[] after;
    private final int[] lengths;

    /** Checks that the lists are disjoint paths of the graph, of at most {@code limit} edges unless that is 0. */
    private PathSetChecker(CsrGraph graph, List<int[]> paths, int limit) {
        this.graph = graph;
        this.limit = limit == 0 ? Integer.MAX_VALUE : limit;
        pathOf = nobody();
        before = nobody();
        after = nobody();
        lengths = new int[paths.size()];
        for (int index = 0; index < lengths.length; index++) {
            add(index, paths.get(index));
        }
    }

    public static void check(CsrGraph graph, PathSet answer, PathOptions options) {
        PathSetChecker checker =
                new PathSetChecker(graph, answer.paths(), options.maxLength().orElse(0));
        for (int[] path : options.start().paths()) {
            for (int i = 1; i < path.length; i++) {
                checker.checkContains(path[i - 1], path[i]);
            }
        }
        checker.checkMaximal();
        answer.upperBound().ifPresent(bound -> BarrierChecker.check(graph, bound, checker.limit));
    }

    public static void check(CsrGraph graph, Matching answer) {
        new PathSetChecker(graph, answer.pairs(), 1).checkMaximal();
        answer.upperBound().ifPresent(bound -> BarrierChecker.check(graph, bound, 1));
    }

    static void checkStart(CsrGraph graph, PathSet start, int limit) {
        try {
            new PathSetChecker(graph, start.paths(), limit);
        } catch (CheckFailedException invalid) {
            throw new IllegalArgumentException("cannot extend the path set: " + invalid.getMessage(), invalid);
        }
    }

    private int[] nobody() {
        int[] cells = new int[graph.vertexCount()];
        Arrays.fill(cells, -1);
        return cells;
    }

    private void add(int index, int[] path) {
        for (int i = 0; i < path.length; i++) {
            Interrupts.check();
            int vertex = path[i];
            if (vertex < 0 || vertex >= pathOf.length) {
                throw new CheckFailedException("the graph has no vertex number " + vertex);
            }
            if (i > 0) {
                int previous = path[i - 1];
                if (!graph.hasEdge(previous, vertex)) {
                    throw fault(previous, vertex, "is not in the graph");
                }
                if (pathOf[vertex] >= 0) {
                    throw fault(previous, vertex, pathOf[vertex] == index ? "closes a cycle" : "meets another path");
                }
                if (i > limit) {
                    throw fault(previous, vertex, "makes its path longer than " + limit);
                }
                after[previous] = vertex;
                before[vertex] = previous;
            } else if (pathOf[vertex] >= 0) {
                throw path.length > 1 && path[1] >= 0 && path[1] < pathOf.length
                        ? fault(vertex, path[1], "meets another path")
                        : new CheckFailedException("vertex " + graph.name(vertex) + " is on two paths");
            }
            pathOf[vertex] = index;
        }
        lengths[index] = path.length - 1;
    }

    private void checkContains(int from, int to) {
        if (after[from] != to && (graph.isDirected() || before[from] != to)) {
            throw fault(from, to, "was given, but is not in the answer");
        }
    }

    private void checkMaximal() {
        Csr arcs = graph.out();
        for (int from = 0; from < arcs.rows(); from++) {
            Interrupts.check();
            if (!isOpen(from, after)) {
                continue;
            }
            for (int arc = arcs.offsets()[from]; arc < arcs.offsets()[from + 1]; arc++) {
                int to = arcs.targets()[arc];
                boolean samePath = pathOf[from] >= 0 && pathOf[from] == pathOf[to];
                if (isOpen(to, before) && !samePath && lengthAt(from) + lengthAt(to) < limit) {
                    throw fault(from, to, "could be added, so the answer is not maximal");
                }
            }
        }
    }

    /** An arc needs room on one particular side; an edge on either. */
    private boolean isOpen(int vertex, int[] side) {
        return graph.isDirected() ? side[vertex] < 0 : before[vertex] < 0 || after[vertex] < 0;
    }

    private int lengthAt(int vertex) {
        return pathOf[vertex] < 0 ? 0 : lengths[pathOf[vertex]];
    }

    private CheckFailedException fault(int from, int to, String reason) {
        return new CheckFailedException(edgeName(graph, from, to) + " " + reason);
    }

    static String edgeName(Graph graph, int from, int to) {
        return graph.isDirected()
                ? "arc " + graph.name(from) + " -> " + graph.name(to)
                : "edge " + graph.name(from) + " - " + graph.name(to);
    }
}
