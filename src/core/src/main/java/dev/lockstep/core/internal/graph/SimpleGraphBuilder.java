package dev.lockstep.core.internal.graph;

import dev.lockstep.core.Graph;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The public builder. */
public final class SimpleGraphBuilder implements Graph.Builder {
    private final boolean directed;
    private final List<String> names = new ArrayList<>();
    private final Object2IntOpenHashMap<String> index = new Object2IntOpenHashMap<>();
    private final Long2LongOpenHashMap arcs = new Long2LongOpenHashMap();
    private boolean weighted;

    public SimpleGraphBuilder(boolean directed) {
        this.directed = directed;
    }

    @Override
    public Graph.Builder vertices(int count) {
        while (names.size() < count) {
            String name = Integer.toString(names.size());
            index.putIfAbsent(name, names.size());
            names.add(name);
        }
        return this;
    }

    @Override
    public int vertex(String name) {
        if (!index.containsKey(name)) {
            index.put(name, names.size());
            names.add(name);
        }
        return index.getInt(name);
    }

    @Override
    public Graph.Builder edge(int from, int to) {
        return add(from, to, 1);
    }

    @Override
    public Graph.Builder edge(int from, int to, long weight) {
        weighted = true;
        return add(from, to, weight);
    }

    @Override
    public Graph.Builder edge(String from, String to) {
        return edge(vertex(from), vertex(to));
    }

    private Graph.Builder add(int from, int to, long weight) {
        if (from < 0 || to < 0 || weight < 1) {
            throw new IllegalArgumentException("vertices count from 0 and weights from 1");
        }
        vertices(Math.max(from, to) + 1);
        if (from != to) {
            arcs.mergeLong((long) from << 32 | to, weight, Math::min);
            if (!directed) {
                arcs.mergeLong((long) to << 32 | from, weight, Math::min);
            }
        }
        return this;
    }

    @Override
    public Graph build() {
        long[] keys = arcs.keySet().toLongArray();
        Arrays.sort(keys);
        int[] offsets = new int[names.size() + 1];
        int[] targets = new int[keys.length];
        long[] weights = new long[keys.length];
        for (int arc = 0; arc < keys.length; arc++) {
            offsets[(int) (keys[arc] >>> 32) + 1]++;
            targets[arc] = (int) keys[arc];
            weights[arc] = arcs.get(keys[arc]);
        }
        for (int row = 0; row < names.size(); row++) {
            offsets[row + 1] += offsets[row];
        }
        Csr csr = new Csr(offsets, targets, weighted ? weights : null);
        return new CsrGraph(csr, directed, Names.listed(List.copyOf(names)));
    }
}
