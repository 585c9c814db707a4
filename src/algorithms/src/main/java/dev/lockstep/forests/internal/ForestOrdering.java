package dev.lockstep.forests.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.forests.BlockCounts;
import dev.lockstep.internal.steps.forests.OrderingSteps;
import dev.lockstep.paths.internal.OrderedPaths;
import dev.lockstep.paths.internal.PathList;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;

/** Puts a forest's paths in order. Both ways give the same list. */
final class ForestOrdering {
    private static final int GPU_GRAIN = 8;
    private static final int LONGEST_WALK = 1 << 14;

    private ForestOrdering() {}

    /** Walks the paths, unless one is long. {@code size} has their numbers of vertices, as the rounds leave them. */
    static PathList byWalking(GrowingForest forest, Ints size) {
        Machine machine = forest.machine();
        int vertices = forest.vertices();
        int grain = Backend.of(machine).tuning() == Tuning.GPU
                ? GPU_GRAIN
                : Backend.of(machine).grain(vertices);
        int blocks = Sizes.ceilDiv(vertices, grain);
        Ints paths = machine.ints(blocks);
        Ints members = machine.ints(blocks);
        BlockCounts counts = new BlockCounts(vertices, grain, paths, members);
        Ints longest = Buffers.ints(machine, 1, 0);
        OrderingSteps.countPaths(machine, blocks, forest.cells(), counts, size, longest);
        if (longest.get(0) > LONGEST_WALK) {
            return byRanking(forest);
        }
        Ints starts = machine.ints(Scan.offsets(machine, paths, blocks));
        Ints listed = machine.ints(Scan.offsets(machine, members, blocks));
        OrderingSteps.writePaths(machine, blocks, forest.cells(), counts, starts, listed);
        return download(starts, listed);
    }

    /** Ranks the paths as lists, in O(log n) time. */
    static PathList byRanking(GrowingForest forest) {
        Machine machine = forest.machine();
        Ints number = machine.ints(forest.vertices());
        OrderingSteps.flagMembers(machine, forest.vertices(), forest.cells().state(), number);
        Ints members = Compaction.positions(machine, number, forest.vertices());
        Buffers.invert(machine, members, number);
        Ints ports = machine.ints(2L * members.length());
        Ints link = forest.cells().link();
        if (Backend.of(machine).shares(WriteRule.EXCLUSIVE)) {
            OrderingSteps.linkPorts(machine, ports.length(), members, number, link, ports);
        } else {
            Ints firstLink = machine.ints(forest.vertices());
            OrderingSteps.listLinks(machine, members.length(), members, link, ports, firstLink);
            Groups byNeighbour = Groups.of(machine, ports, forest.vertices(), WriteRule.EXCLUSIVE);
            Ints theirNumber = byNeighbour.spread(number);
            Ints theirFirstLink = byNeighbour.spread(firstLink);
            OrderingSteps.linkByCopies(machine, members.length(), members, theirNumber, theirFirstLink, ports);
        }
        OrderedPaths ordered = OrderedPaths.of(machine, ports, forest.rows().directed() != 0, true);
        OrderingSteps.namePorts(machine, members.length(), members, ordered.ports());
        return download(ordered.starts(), ordered.ports());
    }

    private static PathList download(Ints starts, Ints listed) {
        int[] bounds = new int[starts.length() + 1];
        starts.read(0, bounds, 0, starts.length());
        bounds[starts.length()] = listed.length();
        return new PathList(bounds, listed.toArray());
    }
}
