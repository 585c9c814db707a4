package dev.lockstep.forests.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.forests.LinearForest;
import dev.lockstep.independent.internal.GroupChecker;
import dev.lockstep.paths.internal.PathList;
import java.util.Arrays;

/** Checks an induced linear forest against the definition, on the host, in linear time. */
public final class LinearForestChecker {
    private static final int OUTSIDE = -1;

    private final CsrGraph graph;
    private final int[] listed;
    private final int[] starts;
    private final int[] position;
    private final int[] pathOf;

    private LinearForestChecker(CsrGraph graph, PathList paths) {
        this.graph = graph;
        listed = paths.vertices();
        starts = paths.starts();
        position = new int[graph.vertexCount()];
        pathOf = new int[graph.vertexCount()];
        Arrays.fill(pathOf, OUTSIDE);
    }

    public static void check(CsrGraph graph, LinearForest forest) {
        LinearForestChecker checker = new LinearForestChecker(graph, PathList.copyOf(forest.paths()));
        for (int path = 0; path < forest.paths().size(); path++) {
            checker.checkPath(path);
        }
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (checker.pathOf[vertex] != OUTSIDE) {
                checker.checkInduced(vertex);
            }
        }
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (checker.pathOf[vertex] == OUTSIDE && checker.canAdd(vertex)) {
                throw new CheckFailedException("the forest is not maximal: " + graph.name(vertex) + " can be added");
            }
        }
        forest.upperBound().ifPresent(bound -> GroupChecker.checkForLinearForests(graph, bound));
    }

    private void checkPath(int path) {
        if (starts[path] == starts[path + 1]) {
            throw new CheckFailedException("path " + (path + 1) + " has no vertex");
        }
        for (int place = starts[path]; place < starts[path + 1]; place++) {
            Interrupts.check();
            int vertex = listed[place];
            if (vertex < 0 || vertex >= graph.vertexCount()) {
                throw new CheckFailedException("the graph has no vertex " + vertex);
            }
            if (pathOf[vertex] != OUTSIDE) {
                throw new CheckFailedException(graph.name(vertex) + " is listed twice");
            }
            if (place > starts[path] && !graph.hasEdge(listed[place - 1], vertex)) {
                throw new CheckFailedException("the graph has no " + edge(listed[place - 1], vertex));
            }
            pathOf[vertex] = path;
            position[vertex] = place;
        }
    }

    private void checkInduced(int vertex) {
        for (int other : membersAround(graph.out(), vertex)) {
            int step = position[other] - position[vertex];
            if (pathOf[other] != pathOf[vertex] || (graph.isDirected() ? step : Math.abs(step)) != 1) {
                throw new CheckFailedException(
                        "the forest is not induced: its paths leave out the " + edge(vertex, other));
            }
        }
    }

    private boolean canAdd(int vertex) {
        int[] ahead = membersAround(graph.out(), vertex);
        if (!graph.isDirected()) {
            return ahead.length <= 2
                    && Arrays.stream(ahead).allMatch(end -> isFirst(end) || isLast(end))
                    && (ahead.length < 2 || pathOf[ahead[0]] != pathOf[ahead[1]]);
        }
        int[] behind = membersAround(graph.in(), vertex);
        return (ahead.length == 0 || (ahead.length == 1 && isFirst(ahead[0])))
                && (behind.length == 0 || (behind.length == 1 && isLast(behind[0])))
                && (ahead.length == 0 || behind.length == 0 || pathOf[ahead[0]] != pathOf[behind[0]]);
    }

    /** Returns the first three members in a row, as more than two are too many in any case. */
    private int[] membersAround(Csr rows, int vertex) {
        Interrupts.check();
        int[] found = new int[3];
        int count = 0;
        for (int arc = rows.offsets()[vertex]; arc < rows.offsets()[vertex + 1] && count < found.length; arc++) {
            if (pathOf[rows.targets()[arc]] != OUTSIDE) {
                found[count++] = rows.targets()[arc];
            }
        }
        return Arrays.copyOf(found, count);
    }

    private boolean isFirst(int member) {
        return position[member] == starts[pathOf[member]];
    }

    private boolean isLast(int member) {
        return position[member] == starts[pathOf[member] + 1] - 1;
    }

    private String edge(int from, int to) {
        return (graph.isDirected() ? "arc from " : "edge from ") + graph.name(from) + " to " + graph.name(to);
    }
}
