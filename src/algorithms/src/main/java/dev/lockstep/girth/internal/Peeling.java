package dev.lockstep.girth.internal;

import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.girth.Layer;
import dev.lockstep.internal.steps.girth.PeeledGraph;
import dev.lockstep.internal.steps.girth.TrimSteps;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/**
 * Takes away hanging trees, and the parts of a digraph that no cycle leads to or from. Trees are left once their layers
 * are narrow, as a launch for each would cost more than the searches there do. A digraph is peeled to the end, because
 * without a cycle nothing would bound its searches.
 */
final class Peeling {
    private final Machine machine;
    private final DeviceGraph graph;
    private final PeeledGraph state;
    private final Ints freed;

    /** The places in the list of peeled vertices that are still to be removed. */
    private int from;

    private int to;

    private Peeling(Machine machine, DeviceGraph graph, DeviceGraph reversed, Ints rank, int spare) {
        this.machine = machine;
        this.graph = graph;
        int n = graph.vertices();
        state = new PeeledGraph(machine.ints(n), rank, machine.ints(n), Buffers.ints(machine, n, -1));
        freed = machine.ints(n);
        TrimSteps.countArcsIn(machine, n, reversed, spare, state.waiting(), freed);
        Ints sources = Compaction.values(machine, freed, n);
        Buffers.copy(machine, sources, state.peeled(), sources.length());
        to = sources.length();
    }

    /** Ranks those vertices as trimmed. Layers of leaves only shrink, so the first below {@code narrow} is the last. */
    static void trim(Machine machine, UploadedGraph graph, UploadedGraph reversed, Ints rank, int narrow) {
        if (graph.directed()) {
            peelSources(machine, graph.rows(), reversed.rows(), rank);
            peelSources(machine, reversed.rows(), graph.rows(), rank);
            return;
        }
        try (Scope scope = machine.scope()) {
            Peeling leaves = new Peeling(machine, graph.rows(), graph.rows(), rank, 1);
            while (leaves.width() >= narrow) {
                leaves.removeLayer();
            }
        }
    }

    private static void peelSources(Machine machine, DeviceGraph graph, DeviceGraph reversed, Ints rank) {
        try (Scope scope = machine.scope()) {
            Peeling sources = new Peeling(machine, graph, reversed, rank, 0);
            while (sources.width() > 0) {
                if (sources.width() >= TrimSteps.NARROW_LAYER || !sources.removeNarrowLayers()) {
                    sources.removeLayer();
                }
            }
        }
    }

    private int width() {
        return to - from;
    }

    /** Returns whether any vertex went. None does if the first has too long a row for one launch. */
    private boolean removeNarrowLayers() {
        try (Ints left = machine.ints(2)) {
            TrimSteps.removeNarrowLayers(
                    machine, 1, graph, state, from, to, PausingRootLaunches.arcsPerLaunch(machine, 1), left);
            int[] range = left.toArray();
            boolean advanced = range[0] > from;
            from = range[0];
            to = range[1];
            return advanced;
        }
    }

    private void removeLayer() {
        int width = width();
        Layer layer = new Layer(from, 0, PausingRootLaunches.arcsPerLaunch(machine, width));
        int longestRow;
        try (Ints longest = Buffers.ints(machine, 1, 1)) {
            TrimSteps.removeLayer(machine, width, graph, state, layer, longest);
            longestRow = longest.get(0);
            for (long skipped = layer.span(); skipped < longestRow; skipped += layer.span()) {
                TrimSteps.removeLayer(machine, width, graph, state, layer.withSkipped((int) skipped), longest);
            }
        }
        from = to;
        for (long skipped = 0; skipped < longestRow; skipped += layer.span()) {
            Layer part = layer.withSkipped((int) skipped);
            TrimSteps.countFreed(machine, width, graph, state, part, freed);
            int added = Scan.offsets(machine, freed, width);
            TrimSteps.appendFreed(machine, width, graph, state, part, to, freed);
            to += added;
        }
    }
}
