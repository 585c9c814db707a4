package dev.lockstep.core.internal.graph;

import dev.lockstep.core.Graph;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The public builder. It spells out names only once a vertex is asked for by name. */
public final class SimpleGraphBuilder implements Graph.Builder {
    private final boolean directed;
    private final EdgeBuffer edges = new EdgeBuffer();
    private final List<String> names = new ArrayList<>();
    private final Object2IntOpenHashMap<String> index = new Object2IntOpenHashMap<>();
    private int vertices;
    private boolean weighted;

    public SimpleGraphBuilder(boolean directed) {
        this.directed = directed;
    }

    @Override
    public Graph.Builder vertices(int count) {
        CsrBuilder.requireSize(count, 0);
        vertices = Math.max(vertices, count);
        return this;
    }

    @Override
    public int vertex(String name) {
        nameNumberedVertices();
        if (!index.containsKey(name)) {
            index.put(name, vertices++);
            names.add(name);
        }
        return index.getInt(name);
    }

    @Override
    public Graph.Builder edge(int from, int to) {
        include(from, to);
        edges.add(from, to);
        return this;
    }

    @Override
    public Graph.Builder edge(int from, int to, long weight) {
        return add(from, to, listed(weight));
    }

    @Override
    public Graph.Builder edge(int from, int to, BigDecimal weight) {
        return add(from, to, listed(weight));
    }

    @Override
    public Graph.Builder edge(String from, String to) {
        return edge(vertex(from), vertex(to));
    }

    @Override
    public Graph.Builder edge(String from, String to, long weight) {
        return add(from, to, listed(weight));
    }

    @Override
    public Graph.Builder edge(String from, String to, BigDecimal weight) {
        return add(from, to, listed(weight));
    }

    @Override
    public Graph build() {
        Csr csr = CsrBuilder.build(List.of(edges), vertices, directed, weighted, Workers.available())
                .csr();
        if (!Weights.sumsFit(csr)) {
            throw new IllegalArgumentException("the weights are too large: a path could weigh 2^60 or more"
                    + (csr.scale() > 0 ? " units of 10^-" + csr.scale() + "; round them to fewer places" : ""));
        }
        if (names.isEmpty()) {
            return new CsrGraph(csr, directed, Names.countingFrom(0));
        }
        nameNumberedVertices();
        return new CsrGraph(csr, directed, Names.listed(List.copyOf(names)));
    }

    private static long listed(long weight) {
        if (weight < 0) {
            throw new IllegalArgumentException("a weight cannot be negative, as " + weight + " is");
        }
        return weight;
    }

    private static long listed(BigDecimal weight) {
        BigDecimal value = weight.stripTrailingZeros();
        if (value.signum() < 0 || !ListedWeight.fits(value)) {
            throw new IllegalArgumentException(
                    "the weight " + weight + (value.signum() < 0 ? " is negative" : " has too many digits"));
        }
        return ListedWeight.of(value);
    }

    private Graph.Builder add(String from, String to, long listedWeight) {
        return add(vertex(from), vertex(to), listedWeight);
    }

    private Graph.Builder add(int from, int to, long listedWeight) {
        include(from, to);
        weighted = true;
        edges.add(from, to, listedWeight);
        return this;
    }

    private void include(int from, int to) {
        if (from < 0 || to < 0) {
            throw new IllegalArgumentException("vertices count from 0");
        }
        CsrBuilder.requireSize(Math.max(from, to) + 1L, 0);
        vertices = Math.max(vertices, Math.max(from, to) + 1);
    }

    private void nameNumberedVertices() {
        while (names.size() < vertices) {
            String name = Integer.toString(names.size());
            while (index.containsKey(name)) {
                name += "'";
            }
            index.put(name, names.size());
            names.add(name);
        }
    }
}
