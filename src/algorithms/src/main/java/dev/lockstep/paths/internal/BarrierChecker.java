package dev.lockstep.paths.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.large.UpperBound;

/** Works out what a barrier proves of every path set, by a search of the graph without it, in linear time. */
final class BarrierChecker {
    private static final int BOTH = UpperBound.ENTERING + UpperBound.LEAVING;

    private final CsrGraph graph;
    private final int[] marks;
    private final boolean[] seen;
    private final int[] found;
    private int count;

    private BarrierChecker(CsrGraph graph, int[] marks) {
        this.graph = graph;
        this.marks = marks;
        seen = new boolean[marks.length];
        found = new int[marks.length];
    }

    static void check(CsrGraph graph, UpperBound bound, int maxLength) {
        int[] marks = bound.certificate();
        if (marks.length != graph.vertexCount()) {
            throw new CheckFailedException("the certificate does not have a number for each vertex");
        }
        BarrierChecker checker = new BarrierChecker(graph, marks);
        long proved = 0;
        for (int vertex = 0; vertex < marks.length; vertex++) {
            Interrupts.check();
            proved += checker.barredEdges(vertex, maxLength);
            proved += checker.seen[vertex] ? 0 : checker.edgesOfComponent(vertex, maxLength);
        }
        if (proved != bound.value()) {
            throw new CheckFailedException(
                    "the upper bound is given as " + bound.value() + ", but its certificate proves " + proved);
        }
    }

    private int barredEdges(int vertex, int maxLength) {
        int mark = marks[vertex];
        if (mark < 0 || mark > BOTH || (!graph.isDirected() && mark % BOTH != 0)) {
            throw new CheckFailedException("the certificate gives " + graph.name(vertex) + " the mark " + mark);
        }
        return graph.isDirected() ? Integer.bitCount(mark) : Math.min(Integer.bitCount(mark), maxLength);
    }

    /** A component has as many edges as vertices less paths. A path has two ends, and a vertex short of edges is one. */
    private int edgesOfComponent(int start, int maxLength) {
        count = 0;
        visit(start);
        long ends = 0;
        for (int next = 0; next < count; next++) {
            int vertex = found[next];
            int leaving = follow(graph.out(), vertex, UpperBound.LEAVING);
            ends += graph.isDirected()
                    ? (leaving == 0 ? 1 : 0) + (follow(graph.in(), vertex, UpperBound.ENTERING) == 0 ? 1 : 0)
                    : Math.max(0, 2 - leaving);
        }
        long shortEnough = ((long) count + maxLength) / (maxLength + 1L);
        return count - (int) Math.max(shortEnough, (ends + 1) / 2);
    }

    /** Visits the far ends of the arcs on one side of a vertex that are not barred, and counts them. */
    private int follow(Csr rows, int vertex, int side) {
        int arcs = 0;
        for (int arc = rows.offsets()[vertex]; arc < rows.offsets()[vertex + 1]; arc++) {
            int other = rows.targets()[arc];
            if ((marks[vertex] & side) == 0 && (marks[other] & (BOTH - side)) == 0) {
                visit(other);
                arcs++;
            }
        }
        return arcs;
    }

    private void visit(int vertex) {
        if (!seen[vertex]) {
            seen[vertex] = true;
            found[count++] = vertex;
        }
    }
}
