package dev.lockstep.independent.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.PinnedHypergraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.independent.IndependentSet;
import dev.lockstep.independent.IndependentSetAlgorithm;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.independent.Adjacency;
import dev.lockstep.internal.steps.independent.MembersSteps;
import dev.lockstep.large.internal.LeastDegreeRounds;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import java.util.BitSet;
import java.util.OptionalLong;

/** Maximal independent sets of graphs and hypergraphs. */
public final class IndependentSets {
    private static final String JOB = "an independent set";
    private static final String MORE_MEMORY = "use a device with more memory";

    private IndependentSets() {}

    public static IndependentSet find(Machine machine, CsrGraph graph, IndependentSetAlgorithm algorithm, long seed) {
        return switch (algorithm) {
            case FAST -> download(machine, fast(machine, graph, seed));
            case LARGE -> large(machine, graph, seed);
            case RANDOM -> download(machine, byLuby(machine, graph, Luby.random(machine, seed)));
            case DERANDOMIZED -> download(machine, byLuby(machine, graph, Luby.derandomized(machine)));
        };
    }

    public static IndependentSet find(
            Machine machine, PinnedHypergraph hypergraph, IndependentSetAlgorithm algorithm, long seed) {
        if (algorithm == IndependentSetAlgorithm.LARGE) {
            throw new IllegalArgumentException("the algorithm large takes graphs, not hypergraphs");
        }
        boolean searching = algorithm == IndependentSetAlgorithm.DERANDOMIZED;
        Backend.of(machine)
                .require(
                        (searching ? 61.0 : 25.0) * hypergraph.vertexCount() + 24.0 * hypergraph.edgeCount(),
                        JOB,
                        MORE_MEMORY);
        return download(
                machine,
                PermutationRounds.run(machine, hypergraph, searching ? OptionalLong.empty() : OptionalLong.of(seed)));
    }

    private static Bytes fast(Machine machine, CsrGraph graph, long seed) {
        Adjacency rows = Adjacencies.upload(machine, graph, JOB, 4, 0, MORE_MEMORY);
        Bytes state = BlockGreedy.run(machine, rows, seed);
        ReserveCommitRounds.completeIndependentSet(machine, rows, state, seed);
        return state;
    }

    private static IndependentSet large(Machine machine, CsrGraph graph, long seed) {
        Adjacency rows = Adjacencies.upload(
                machine, graph, JOB, LeastDegreeRounds.BYTES_PER_VERTEX + 5, 0, "use the algorithm fast");
        return download(machine, LargeIndependentSets.find(machine, rows, seed))
                .withUpperBound(GroupBound.onIndependentSets(machine, rows, seed));
    }

    private static Bytes byLuby(Machine machine, CsrGraph graph, Luby luby) {
        Adjacency rows = Adjacencies.upload(machine, graph, JOB, 25, 28, "use the algorithm fast");
        Bytes state = Buffers.bytes(machine, rows.vertices(), MembersSteps.UNDECIDED);
        luby.findMaximalSet(
                ConflictGraph.of(machine, rows, Adjacencies.rowOfEach(machine, rows)),
                chosen -> MembersSteps.admitChosen(machine, rows.vertices(), chosen, state));
        return state;
    }

    private static IndependentSet download(Machine machine, Bytes state) {
        machine.endRounds();
        Longs words = machine.longs(Sizes.ceilDiv(state.length(), Long.SIZE));
        MembersSteps.packMembers(machine, words.length(), state, state.length(), words);
        return IndependentSet.of(BitSet.valueOf(words.toArray()));
    }
}
