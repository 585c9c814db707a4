package dev.lockstep.girth.internal;

import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.girth.Forest;
import dev.lockstep.internal.steps.girth.ForestSteps;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** A spanning forest with the parity of each vertex's depth, in O(log² n) launches however deep the graph is. */
record ParityForest(Machine machine, UploadedGraph graph, Forest forest) {
    static ParityForest of(Machine machine, UploadedGraph graph) {
        return grow(machine, graph, graph.rows(), false);
    }

    /** Returns the forest whose trees are the chains of vertices with one way in and one way out. */
    static ParityForest ofChains(Machine machine, UploadedGraph graph, UploadedGraph reversed) {
        return grow(machine, graph, reversed.rows(), true);
    }

    /** Sets to 0 the cells of some vertices that all cycles, or all odd ones, pass. Returns whether one may be odd. */
    boolean markRoots(boolean oddOnly, Ints marks) {
        int span = PausingRootLaunches.arcsPerLaunch(machine, graph.rows().vertices());
        try (Ints hasOdd = Buffers.ints(machine, 1, 0)) {
            ForestSteps.markRoots(
                    machine, rowPieces(graph, span), graph.network(), forest, oddOnly ? 1 : 0, span, marks, hasOdd);
            return hasOdd.get(0) != 0;
        }
    }

    /** Returns one vertex of each tree, unless it is ranked as trimmed. */
    Ints leaders(Ints rank) {
        int n = graph.rows().vertices();
        try (Ints marks = machine.ints(n)) {
            ForestSteps.markLeaders(machine, n, forest.label(), rank, marks);
            return Compaction.values(machine, marks, n);
        }
    }

    /** Gives each vertex the value of its leader. */
    Longs spread(Longs atLeader) {
        Longs everywhere = machine.longs(graph.rows().vertices());
        ForestSteps.copyFromLeaders(machine, everywhere.length(), forest.label(), atLeader, everywhere);
        return everywhere;
    }

    private static ParityForest grow(Machine machine, UploadedGraph graph, DeviceGraph reversed, boolean linksOnly) {
        int n = graph.rows().vertices();
        int span = PausingRootLaunches.arcsPerLaunch(machine, n);
        Ints label = machine.ints(n);
        Forest forest = new Forest(label, Buffers.bytes(machine, graph.rows().arcs(), 0), graph.directed());
        try (Scope scope = machine.scope()) {
            Ints spare = machine.ints(n);
            Ints pick = machine.ints(n);
            Ints signal = Buffers.ints(machine, 1, 0);
            ForestSteps.leadAlone(machine, n, label);
            for (int stamp = 1; ; stamp++) {
                Buffers.fill(machine, pick, Integer.MAX_VALUE);
                ForestSteps.pickArcs(
                        machine, rowPieces(graph, span), graph.rows(), reversed, forest, linksOnly ? 1 : 0, span, pick);
                ForestSteps.hook(machine, n, graph.network(), forest, pick, spare, stamp, signal);
                if (signal.get(0) != stamp) {
                    return new ParityForest(machine, graph, forest);
                }
                ForestSteps.climbToLeaders(machine, n, spare, label, ++stamp, signal);
                while (signal.get(0) == stamp) {
                    ForestSteps.climbToLeaders(machine, n, label, spare, stamp, signal);
                    ForestSteps.climbToLeaders(machine, n, spare, label, ++stamp, signal);
                }
            }
        }
    }

    /** Returns the processors of a step that cuts the rows with {@code find_piece}. */
    private static int rowPieces(UploadedGraph graph, int span) {
        return graph.rows().vertices() + graph.rows().arcs() / span;
    }
}
