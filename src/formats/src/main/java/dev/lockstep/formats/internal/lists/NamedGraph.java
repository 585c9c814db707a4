package dev.lockstep.formats.internal.lists;

import dev.lockstep.core.internal.graph.EdgeBuffer;
import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.core.internal.graph.NumberNames;
import dev.lockstep.core.internal.graph.SidedNames;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.ReadResult;
import dev.lockstep.formats.internal.read.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A graph whose vertices come into being as they are named. As in a table, names that are all numbers are put in
 * numeric order, and sources and targets are apart if the graph is to be bipartite.
 */
public final class NamedGraph {
    private final Input input;
    private final Edges edges;
    private final boolean bipartite;
    private final Side sources = new Side();
    private final Side targets;
    private int count;

    public NamedGraph(Input input, ReadOptions options) {
        this.input = input;
        this.edges = new Edges(input, options);
        this.bipartite = options.bipartite();
        this.targets = bipartite ? new Side() : sources;
    }

    /** Returns where edges go, between the numbers that {@link #source} and {@link #target} give. */
    public Edges edges() {
        return edges;
    }

    public int source(String name) {
        return sources.number(name);
    }

    public int target(String name) {
        return targets.number(name);
    }

    public ReadResult finish(Format format) {
        int[] vertexOf = new int[count];
        Names names = sources.place(vertexOf, 0);
        if (bipartite) {
            int left = sources.names.size();
            names = new SidedNames('r', names, left, 'c', targets.place(vertexOf, left));
        }
        for (EdgeBuffer.Slice slice : edges.buffer().slices()) {
            for (int end = slice.from(); end < slice.to(); end++) {
                slice.ends()[end] = vertexOf[slice.ends()[end]];
            }
        }
        return edges.finish(format, count, names);
    }

    private final class Side {
        private final Map<String, Integer> numbers = new HashMap<>();
        private final List<String> names = new ArrayList<>();
        private boolean numeric = true;

        int number(String name) {
            Integer known = numbers.get(name);
            if (known != null) {
                return known;
            }
            numeric &= Sample.isDigits(name) && (name.length() == 1 || name.charAt(0) != '0');
            names.add(name);
            numbers.put(name, count);
            count = Edges.declaredVertices(input, 0, count + 1L);
            return count - 1;
        }

        /** Gives these names their vertices, from an offset on. */
        Names place(int[] vertexOf, int offset) {
            long[] ids = new long[numeric ? names.size() : 0];
            Arrays.setAll(ids, index -> Long.parseLong(names.get(index)));
            Arrays.sort(ids);
            for (int index = 0; index < names.size(); index++) {
                String name = names.get(index);
                vertexOf[number(name)] = offset + (numeric ? Arrays.binarySearch(ids, Long.parseLong(name)) : index);
            }
            return numeric ? new NumberNames(ids) : Names.listed(names);
        }
    }
}
