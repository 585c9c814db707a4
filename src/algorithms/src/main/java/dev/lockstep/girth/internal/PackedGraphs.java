package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Small graphs of one kind, laid side by side so that shared launches answer them all as if each had run alone. */
final class PackedGraphs {
    private static final int MOST_ITEMS = 1 << 22;

    private final List<CsrGraph> graphs = new ArrayList<>();
    private int vertices;
    private int arcs;
    private long room;

    boolean accepts(CsrGraph graph) {
        return graphs.isEmpty()
                || (graphs.size() + vertices + arcs < MOST_ITEMS
                        && graph.isDirected() == graphs.get(0).isDirected()
                        && graph.isWeighted() == graphs.get(0).isWeighted());
    }

    void add(CsrGraph graph) {
        graphs.add(graph);
        vertices += graph.vertexCount();
        arcs += graph.out().arcs();
        room = Math.max(
                room, ScratchLayout.enoughRoom(graph.vertexCount(), graph.out().arcs()));
    }

    List<Girth> solve(Machine machine, GirthOptions options) {
        boolean directed = graphs.get(0).isDirected();
        int[] starts = new int[graphs.size() + 1];
        try (Scope scope = machine.scope()) {
            UploadedGraph uploaded = UploadedGraph.of(machine, union(starts), directed);
            Longs found = machine.longs(graphs.size());
            Ints cycles = Buffers.ints(machine, (long) vertices + graphs.size(), 0);
            RootSearch.of(machine, uploaded, options.parity(), true, 0)
                    .eachGraph(machine.upload(starts), room, found, cycles);
            return unpack(starts, found.toArray(), cycles.toArray(), directed, options);
        }
    }

    private Csr union(int[] starts) {
        int[] offsets = new int[vertices + 1];
        int[] targets = new int[arcs];
        long[] weights = graphs.get(0).isWeighted() ? new long[arcs] : null;
        for (int g = 0; g < graphs.size(); g++) {
            Csr rows = graphs.get(g).out();
            int first = starts[g];
            int firstArc = offsets[first];
            starts[g + 1] = first + rows.rows();
            for (int row = 1; row <= rows.rows(); row++) {
                offsets[first + row] = firstArc + rows.offsets()[row];
            }
            for (int arc = 0; arc < rows.arcs(); arc++) {
                targets[firstArc + arc] = first + rows.targets()[arc];
            }
            long[] own = rows.weights();
            if (weights != null && own != null) {
                System.arraycopy(own, 0, weights, firstArc, rows.arcs());
            }
        }
        return new Csr(offsets, targets, weights);
    }

    private static List<Girth> unpack(
            int[] starts, long[] lengths, int[] cycles, boolean directed, GirthOptions options) {
        List<Girth> answers = new ArrayList<>();
        for (int g = 0; g < lengths.length; g++) {
            GirthPart part = GirthPart.NOTHING;
            if (lengths[g] != BestCycle.NO_CYCLE) {
                int at = starts[g] + g + 1;
                int[] cycle = Arrays.copyOfRange(cycles, at, at + cycles[at - 1]);
                for (int i = 0; i < cycle.length; i++) {
                    cycle[i] -= starts[g];
                }
                part = new GirthPart(new BestCycle(lengths[g], cycle[0]), cycle, 0);
            }
            answers.add(part.answer(directed, options));
        }
        return answers;
    }
}
