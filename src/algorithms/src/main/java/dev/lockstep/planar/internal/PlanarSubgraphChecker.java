package dev.lockstep.planar.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.planar.PlanarSubgraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Checks on the host that the triangles are a maximal cactus, and that the other edges span its components without a
 * cycle. Planarity and the ratio 7/18 follow. The search for a further triangle takes O(m^1.5) time.
 */
public final class PlanarSubgraphChecker {
    private final CsrGraph graph;
    private final int[] parent;

    private PlanarSubgraphChecker(CsrGraph graph) {
        this.graph = graph;
        parent = new int[graph.vertexCount()];
        Arrays.setAll(parent, vertex -> vertex);
    }

    public static void check(CsrGraph graph, PlanarSubgraph subgraph) {
        PlanarSubgraphChecker checker = new PlanarSubgraphChecker(graph);
        long[] edges =
                subgraph.edges().stream().mapToLong(checker::keyOfEdge).sorted().toArray();
        BitSet onTriangle = new BitSet();
        for (int[] triangle : subgraph.triangles()) {
            checker.addTriangle(triangle, edges, onTriangle);
        }
        checker.requireNoFurtherTriangle();
        for (int i = onTriangle.nextClearBit(0); i < edges.length; i = onTriangle.nextClearBit(i + 1)) {
            int[] ends = {(int) (edges[i] >> Integer.SIZE), (int) edges[i]};
            if (!checker.unite(ends[0], ends[1])) {
                throw checker.failure(
                        "the edge", ends, "is listed twice, or closes a cycle that is no listed triangle");
            }
        }
        checker.requireSpanning();
    }

    private long keyOfEdge(int... ends) {
        Interrupts.check();
        requireVertices(ends, 2, "an edge");
        if (!graph.hasEdge(ends[0], ends[1]) && !graph.hasEdge(ends[1], ends[0])) {
            throw failure("the edge", ends, "is not in the graph");
        }
        return (long) Math.min(ends[0], ends[1]) << Integer.SIZE | Math.max(ends[0], ends[1]);
    }

    private void addTriangle(int[] corners, long[] edges, BitSet onTriangle) {
        requireVertices(corners, 3, "a triangle");
        for (int corner = 0; corner < 3; corner++) {
            int index = Arrays.binarySearch(edges, keyOfEdge(corners[corner], corners[(corner + 1) % 3]));
            if (index < 0) {
                throw failure("the triangle", corners, "has a side that is not among the edges");
            }
            onTriangle.set(index);
        }
        if (!unite(corners[0], corners[1]) || !unite(corners[0], corners[2])) {
            throw failure("the triangle", corners, "closes a cycle with other triangles");
        }
    }

    /** Finds each triangle from its corner of greatest degree, so that no long row is read often. */
    private void requireNoFurtherTriangle() {
        int[] seenFrom = new int[parent.length];
        Arrays.fill(seenFrom, -1);
        Arrays.setAll(parent, this::root);
        int[][] below = new int[parent.length][];
        Arrays.setAll(below, this::crossingBelow);
        for (int top = 0; top < parent.length; top++) {
            for (int neighbour : below[top]) {
                seenFrom[neighbour] = top;
            }
            for (int second : below[top]) {
                Interrupts.check();
                for (int third : below[second]) {
                    if (seenFrom[third] == top) {
                        throw failure(
                                "the cactus is not maximal: the triangle",
                                new int[] {top, second, third},
                                "can be added");
                    }
                }
            }
        }
    }

    /** Returns a vertex's neighbours in other components that come before it by degree. */
    private int[] crossingBelow(int vertex) {
        Interrupts.check();
        int[] found = new int[degree(vertex)];
        int count = 0;
        for (Csr rows : graph.isDirected() ? List.of(graph.out(), graph.in()) : List.of(graph.out())) {
            for (int arc = rows.offsets()[vertex]; arc < rows.offsets()[vertex + 1]; arc++) {
                int other = rows.targets()[arc];
                if (parent[other] != parent[vertex] && comesBefore(other, vertex)) {
                    found[count++] = other;
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    private boolean comesBefore(int a, int b) {
        return degree(a) != degree(b) ? degree(a) < degree(b) : a < b;
    }

    private int degree(int vertex) {
        return graph.degree(vertex) + (graph.isDirected() ? graph.in().degree(vertex) : 0);
    }

    private void requireSpanning() {
        for (int vertex = 0; vertex < parent.length; vertex++) {
            Interrupts.check();
            for (int other : graph.neighbours(vertex)) {
                if (root(vertex) != root(other)) {
                    throw failure("the subgraph does not span: the edge", new int[] {vertex, other}, "can be added");
                }
            }
        }
    }

    private void requireVertices(int[] vertices, int count, String what) {
        if (vertices.length != count) {
            throw new CheckFailedException(what + " has " + vertices.length + " vertices");
        }
        for (int vertex : vertices) {
            if (vertex < 0 || vertex >= parent.length) {
                throw new CheckFailedException("the graph has no vertex " + vertex);
            }
        }
    }

    private boolean unite(int one, int other) {
        int first = root(one);
        int second = root(other);
        parent[second] = first;
        return first != second;
    }

    private int root(int vertex) {
        int at = vertex;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    private CheckFailedException failure(String subject, int[] vertices, String fault) {
        String names = Arrays.stream(vertices).mapToObj(graph::name).collect(Collectors.joining(" "));
        return new CheckFailedException(subject + " " + names + " " + fault);
    }
}
