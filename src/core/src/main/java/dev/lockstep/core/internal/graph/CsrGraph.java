package dev.lockstep.core.internal.graph;

import dev.lockstep.core.Graph;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Graph}. An undirected edge is stored as two arcs. */
public final class CsrGraph implements Graph {
    private final Csr out;
    private final boolean directed;
    private final Names names;
    private final int circulantSize;
    private @Nullable Csr in;

    public CsrGraph(Csr out, boolean directed, Names names) {
        this(out, directed, names, 1);
    }

    private CsrGraph(Csr out, boolean directed, Names names, int circulantSize) {
        this.circulantSize = circulantSize;
        this.out = out;
        this.directed = directed;
        this.names = names;
    }

    public static CsrGraph of(Graph graph) {
        if (graph instanceof CsrGraph csr) {
            return csr;
        }
        throw new IllegalArgumentException("a graph must come from a Lockstep reader or builder");
    }

    /** Returns the arcs by tail. */
    public Csr out() {
        return out;
    }

    /** Returns the arcs by head. */
    public synchronized Csr in() {
        if (in == null) {
            in = directed ? out.transposed() : out;
        }
        return in;
    }

    public Names names() {
        return names;
    }

    /**
     * Returns the size Z of a quasi-cyclic code's circulants, or 1 for any other graph. Vertex v is in block v / Z, and
     * moving every vertex to the next of its block, the last to the first, is an automorphism.
     */
    public int circulantSize() {
        return circulantSize;
    }

    /** Returns the same graph, known to have the symmetry that {@link #circulantSize} describes. */
    public CsrGraph withCirculantSize(int size) {
        return new CsrGraph(out, directed, names, size);
    }

    @Override
    public int vertexCount() {
        return out.rows();
    }

    @Override
    public long edgeCount() {
        return directed ? out.arcs() : out.arcs() / 2;
    }

    @Override
    public boolean isDirected() {
        return directed;
    }

    @Override
    public boolean isWeighted() {
        return out.weights() != null;
    }

    @Override
    public int degree(int vertex) {
        return out.degree(checked(vertex));
    }

    @Override
    public int[] neighbours(int vertex) {
        return Arrays.copyOfRange(out.targets(), out.offsets()[checked(vertex)], out.offsets()[vertex + 1]);
    }

    @Override
    public boolean hasEdge(int from, int to) {
        return out.find(checked(from), checked(to)) >= 0;
    }

    @Override
    public long weight(int from, int to) {
        int arc = out.find(checked(from), checked(to));
        if (arc < 0) {
            throw new IllegalArgumentException("no edge from " + name(from) + " to " + name(to));
        }
        long[] weights = out.weights();
        return weights == null ? 1 : weights[arc];
    }

    @Override
    public int weightScale() {
        return out.scale();
    }

    @Override
    public BigDecimal decimal(long units) {
        return Weights.decimal(units, out.scale());
    }

    @Override
    public String name(int vertex) {
        return names.name(checked(vertex));
    }

    @Override
    public OptionalInt vertex(String name) {
        int vertex = names.find(name, vertexCount());
        return vertex < 0 ? OptionalInt.empty() : OptionalInt.of(vertex);
    }

    @Override
    public String toString() {
        return vertexCount() + " vertices, " + edgeCount() + (directed ? " arcs" : " edges");
    }

    private int checked(int vertex) {
        return Objects.checkIndex(vertex, vertexCount());
    }
}
