package dev.lockstep.girth.internal;

import static dev.lockstep.girth.internal.Network.flag;

import dev.lockstep.core.internal.machine.Bytes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.girth.ForestSteps;

/** A spanning forest with the parity of each vertex's depth, in O(log² n) launches however deep the graph is. */
record ParityForest(Network network, Ints label, Bytes inForest) {
    static ParityForest of(Network network) {
        return grow(network, network.offsets(), false);
    }

    /** Returns the forest whose trees are the chains of vertices with one way in and one way out. */
    static ParityForest ofChains(Network network, Network reversed) {
        return grow(network, reversed.offsets(), true);
    }

    /** Sets to 0 the cells of some vertices that all cycles, or all odd ones, pass. Returns whether one may be odd. */
    boolean markRoots(boolean oddOnly, Ints marks) {
        Machine machine = network.machine();
        try (Ints hasOdd = Buffers.ints(machine, 1, 0)) {
            ForestSteps.markRoots(
                    machine,
                    network.vertices(),
                    network.offsets(),
                    network.targets(),
                    network.weights(),
                    flag(network.weighted()),
                    flag(network.directed()),
                    flag(oddOnly),
                    label,
                    inForest,
                    marks,
                    hasOdd);
            return hasOdd.get(0) != 0;
        }
    }

    /** Returns one vertex of each tree, unless it is ranked as trimmed. */
    Ints leaders(Ints rank) {
        Machine machine = network.machine();
        try (Ints marks = machine.ints(network.vertices())) {
            ForestSteps.markLeaders(machine, network.vertices(), label, rank, marks);
            return Compaction.values(machine, marks, network.vertices());
        }
    }

    /** Gives each vertex the value of its leader. */
    Longs spread(Longs atLeader) {
        Longs everywhere = network.machine().longs(network.vertices());
        ForestSteps.copyFromLeaders(network.machine(), network.vertices(), label, atLeader, everywhere);
        return everywhere;
    }

    private static ParityForest grow(Network network, Ints inOffsets, boolean linksOnly) {
        Machine machine = network.machine();
        int n = network.vertices();
        Bytes inForest = Buffers.bytes(machine, network.arcs(), 0);
        try (Scope scope = machine.scope()) {
            Ints label = machine.ints(n);
            Ints spare = machine.ints(n);
            Ints pick = machine.ints(n);
            Ints signal = Buffers.ints(machine, 1, 0);
            ForestSteps.leadAlone(machine, n, label);
            for (int stamp = 1; ; stamp++) {
                Buffers.fill(machine, pick, Integer.MAX_VALUE);
                ForestSteps.pickArcs(
                        machine,
                        n,
                        network.offsets(),
                        network.targets(),
                        inOffsets,
                        flag(network.directed()),
                        flag(linksOnly),
                        label,
                        pick);
                ForestSteps.hook(
                        machine,
                        n,
                        network.offsets(),
                        network.targets(),
                        network.weights(),
                        flag(network.weighted()),
                        n,
                        label,
                        pick,
                        spare,
                        inForest,
                        stamp,
                        signal);
                if (signal.get(0) != stamp) {
                    return new ParityForest(network, scope.keep(label), inForest);
                }
                ForestSteps.climbToLeaders(machine, n, spare, label, ++stamp, signal);
                while (signal.get(0) == stamp) {
                    ForestSteps.climbToLeaders(machine, n, label, spare, stamp, signal);
                    ForestSteps.climbToLeaders(machine, n, spare, label, ++stamp, signal);
                }
            }
        }
    }
}
