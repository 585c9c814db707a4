package dev.lockstep.cycles.internal;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.cycles.StarBatch;
import dev.lockstep.internal.steps.cycles.StarsSteps;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Algorithms 4 and 5 of Ma, Iwama and Ma: CREW, O(log n) time and O(nm) tests. A PRAM tests all pairs of a star and an
 * arc at once, or refuses. On a real device the stars take turns, a batch of pairs at a time, which bounds the memory.
 */
record Stars(Machine machine, DeviceGraph graph, Ints tails, int length, int starsABatch) implements CycleSearch {
    private static final int BYTES_PER_PAIR = 12;

    static Stars of(Machine machine, DeviceGraph graph, int length, int batch) {
        int pairsOfAStar = 1 + Math.max(graph.vertices(), graph.arcs());
        int stars = batch / pairsOfAStar;
        if (Backend.of(machine).isPram()) {
            stars = graph.vertices();
            Backend.of(machine)
                    .require(
                            (double) BYTES_PER_PAIR * stars * pairsOfAStar,
                            "testing " + stars + " stars against " + graph.arcs() + " arcs at once",
                            "use a smaller input, or the device cpu");
        }
        Ints tails = Buffers.rowOfEach(machine, graph.offsets(), graph.vertices(), graph.arcs());
        return new Stars(machine, graph, tails, length, Math.max(1, stars));
    }

    @Override
    public long count(Roots roots, @Nullable Longs through) {
        long total = 0;
        for (Roots centres : roots.split(starsABatch)) {
            try (Scope scope = machine.scope()) {
                Ints pairs = hits(centres);
                total += length == 3 ? countTriangles(centres, pairs, through) : countSquares(centres, pairs, through);
            }
            Backend.of(machine).progress(centres.end(), graph.vertices());
        }
        return total;
    }

    @Override
    public void list(Roots roots, CycleOutput output) {
        for (Roots centres : roots.split(starsABatch)) {
            try (Scope scope = machine.scope()) {
                Ints pairs = hits(centres);
                output.covering(centres, graph.vertices());
                if (length == 4) {
                    wedges(centres, pairs).list(output);
                } else {
                    output.write(
                            pairs.length(),
                            (skipped, count, cycles) -> StarsSteps.writeStarTriangles(
                                    machine, count, stars(centres), pairs, (int) skipped, cycles));
                }
            }
            if (output.isFull()) {
                return;
            }
        }
    }

    /** Steps 1 to 3. A compaction takes the place of the paper's minimum, so that every hit is kept. */
    private Ints hits(Roots centres) {
        int n = graph.vertices();
        int arcs = graph.arcs();
        Backend.of(machine).round(() -> new RoundState(n - centres.first(), arcs / 2, RoundState.NONE));
        int firstArc = graph.offsets().get(centres.first());
        int starArcs = graph.offsets().get(centres.end()) - firstArc;
        Bytes leaves = Buffers.bytes(machine, (long) centres.size() * n, 0);
        StarsSteps.markLeaves(machine, starArcs, stars(centres), firstArc, leaves);
        Ints hits = machine.ints((long) centres.size() * arcs);
        if (length == 3) {
            StarsSteps.testForTriangles(machine, hits.length(), stars(centres), leaves, hits);
        } else {
            StarsSteps.testForWedges(machine, hits.length(), stars(centres), leaves, hits);
        }
        return Compaction.values(machine, hits, hits.length());
    }

    private StarBatch stars(Roots centres) {
        return new StarBatch(graph, tails, centres.first());
    }

    private long countTriangles(Roots centres, Ints pairs, @Nullable Longs through) {
        if (through != null) {
            StarsSteps.creditStarTriangles(machine, pairs.length(), stars(centres), pairs, through);
        }
        return pairs.length();
    }

    private long countSquares(Roots centres, Ints pairs, @Nullable Longs through) {
        WedgeRuns wedges = wedges(centres, pairs);
        if (through != null) {
            wedges.credit(through);
        }
        return wedges.cycles();
    }

    private WedgeRuns wedges(Roots centres, Ints pairs) {
        Longs ends = machine.longs(pairs.length());
        Ints middles = machine.ints(pairs.length());
        StarsSteps.writeStarWedges(machine, pairs.length(), stars(centres), pairs, ends, middles);
        return WedgeRuns.of(machine, ends, middles, centres.first(), graph.vertices());
    }
}
