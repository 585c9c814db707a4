package dev.lockstep.forests.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.forests.ListingSteps;
import dev.lockstep.paths.internal.OrderedPaths;
import dev.lockstep.paths.internal.PathList;

/** Puts a forest's paths in order. Both ways give the same list. */
final class Listing {
    private static final int GPU_GRAIN = 8;
    private static final int LONGEST_WALK = 1 << 14;

    private Listing() {}

    /** Walks the paths, unless one is long. {@code size} has their numbers of vertices, as the contest leaves them. */
    static PathList byWalking(Forest forest, Ints size) {
        Machine machine = forest.machine();
        int vertices = forest.vertices();
        int directed = forest.rows().directed();
        int grain = machine.tuning() == Tuning.GPU ? GPU_GRAIN : machine.grain(vertices);
        int blocks = Sizes.ceilDiv(vertices, grain);
        Ints paths = machine.ints(blocks);
        Ints members = machine.ints(blocks);
        Ints longest = Buffers.ints(machine, 1, 0);
        ListingSteps.countPaths(
                machine,
                blocks,
                forest.state(),
                forest.link(),
                forest.end(),
                size,
                directed,
                vertices,
                grain,
                paths,
                members,
                longest);
        if (longest.get(0) > LONGEST_WALK) {
            return byRanking(forest);
        }
        Ints starts = machine.ints(Scan.offsets(machine, paths, blocks));
        Ints listed = machine.ints(Scan.offsets(machine, members, blocks));
        ListingSteps.writePaths(
                machine,
                blocks,
                forest.state(),
                forest.link(),
                forest.end(),
                directed,
                vertices,
                grain,
                paths,
                members,
                starts,
                listed);
        return download(starts, listed);
    }

    /** Ranks the paths as lists, in O(log n) expected time. */
    static PathList byRanking(Forest forest) {
        Machine machine = forest.machine();
        Ints number = machine.ints(forest.vertices());
        ListingSteps.flagMembers(machine, forest.vertices(), forest.state(), number);
        Ints members = Compaction.positions(machine, number, forest.vertices());
        Buffers.invert(machine, members, number);
        Ints ports = machine.ints(2L * members.length());
        ListingSteps.linkPorts(machine, ports.length(), members, number, forest.link(), ports);
        OrderedPaths ordered = OrderedPaths.of(machine, ports, forest.rows().directed() != 0, true);
        ListingSteps.namePorts(machine, members.length(), members, ordered.ports());
        return download(ordered.starts(), ordered.ports());
    }

    private static PathList download(Ints starts, Ints listed) {
        int[] bounds = new int[starts.length() + 1];
        starts.read(0, bounds, 0, starts.length());
        bounds[starts.length()] = listed.length();
        return new PathList(bounds, listed.toArray());
    }
}
