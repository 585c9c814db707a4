package dev.lockstep.cycles.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.distances.internal.ScratchWorkers;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.RadixSort;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.cycles.RankedGraph;
import dev.lockstep.internal.steps.cycles.RanksSteps;
import dev.lockstep.internal.steps.cycles.TrianglesSteps;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;

/** Ranks the vertices of a graph by falling degree, as {@code kernels/cycles/ranks.cl} describes. */
final class DegreeRanking {
    /** Up to this degree sorting costs more than it saves, and each vertex's rank is its number. */
    static final int GREATEST_FLAT_DEGREE = 64;

    private DegreeRanking() {}

    static int greatestDegree(Machine machine, DeviceGraph graph) {
        int grain = Backend.of(machine).grain(graph.vertices());
        try (Ints greatest = machine.ints(Sizes.ceilDiv(graph.vertices(), grain))) {
            RanksSteps.findGreatestDegrees(machine, greatest.length(), graph, grain, greatest);
            return Scan.reduce(machine, greatest, greatest.length(), Scan.Operation.GREATEST);
        }
    }

    static RankedGraph of(Machine machine, DeviceGraph graph, int greatestDegree) {
        int n = graph.vertices();
        Ints vertexAt = Buffers.numbered(machine, n);
        Ints rank = vertexAt;
        if (greatestDegree > GREATEST_FLAT_DEGREE) {
            try (Longs keys = machine.longs(n)) {
                RanksSteps.keyByDegree(machine, n, graph, greatestDegree, keys);
                RadixSort.sort(machine, keys, vertexAt, n, Sizes.ceilLog2(greatestDegree + 1L));
            }
            rank = machine.ints(n);
            Buffers.invert(machine, vertexAt, rank);
        }
        Ints starts = Buffers.ints(machine, n + 1L, 0);
        RanksSteps.countHigher(machine, n, graph, rank, starts);
        Ints higher = machine.ints(Scan.offsets(machine, starts, n + 1));
        try (Ints spare = machine.ints(higher.length())) {
            RanksSteps.collectHigher(machine, n, graph, rank, starts, higher, spare);
        }
        return new RankedGraph(graph, rank, vertexAt, starts, higher);
    }

    /** Returns how many workers should share some roots, if each needs so many bytes for each vertex. */
    static int workers(Machine machine, int vertices, Roots roots, int bytesPerVertex) {
        int wanted = Math.min(Backend.of(machine).width(), Sizes.ceilDiv(roots.size(), TrianglesSteps.ROOTS_A_TURN));
        return ScratchWorkers.fitting(machine, wanted, (long) bytesPerVertex * vertices, vertices);
    }
}
