package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.RadixSort;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.internal.steps.strings.LevelItems;
import dev.lockstep.internal.steps.strings.OverlapsSteps;
import dev.lockstep.internal.steps.strings.SortedPorts;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.paths.internal.PathSets;
import dev.lockstep.paths.internal.PathStates;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/**
 * Chen's Algorithm 2, and PAR_GREEDY of Uehara, Chen and He: overlaps within a factor of c = 1 + ε/3 share a level, and
 * each level extends the path set to a maximal one. On ports the two are one algorithm.
 */
final class CoarseLevels {
    private static final int BYTES_PER_ARC = 32;

    private final Machine machine;
    private final Dictionary dictionary;
    private final SortedPorts sorted;
    private final int slots;
    private final PathState paths;
    private final Ints overlap;

    private CoarseLevels(Machine machine, Dictionary dictionary) {
        this.machine = machine;
        this.dictionary = dictionary;
        sorted = dictionary.sorted();
        slots = sorted.slots();
        paths = PathStates.onPorts(machine, slots / 2, PathStates.UNLIMITED);
        overlap = Buffers.ints(machine, slots, 0);
    }

    /** Overlap 0 is left to the layout: on one level with overlap 1, it could take that one's place. */
    static Joins join(
            Machine machine,
            Dictionary dictionary,
            int longestOverlap,
            PathAlgorithm engine,
            double epsilon,
            long seed) {
        CoarseLevels levels = new CoarseLevels(machine, dictionary);
        forEachLevel(machine, longestOverlap, epsilon, (low, high) -> levels.extend(low, high, engine, seed + high));
        return new Joins(levels.paths.link(), levels.overlap);
    }

    /** Finds the same joins from a matrix of the overlaps. */
    static Joins join(
            Machine machine,
            OverlapMatrix matrix,
            int longestOverlap,
            PathAlgorithm engine,
            double epsilon,
            long seed) {
        PathState paths = PathStates.onPorts(machine, matrix.strings(), PathStates.UNLIMITED);
        forEachLevel(
                machine,
                longestOverlap,
                epsilon,
                (low, high) -> PathSets.extend(machine, paths, matrix.level(paths, low, high), engine, seed + high));
        return matrix.joins(paths);
    }

    private interface Level {
        void extend(int low, int high);
    }

    private static void forEachLevel(Machine machine, int longestOverlap, double epsilon, Level level) {
        int high = longestOverlap;
        while (high > 0) {
            int low = leastOnLevel(high, epsilon);
            try (Scope scope = machine.scope()) {
                level.extend(low, high);
            }
            high = low - 1;
        }
    }

    /** Step 1: returns the least overlap with the same lev = ⌈log_c ov⌉ as this one. */
    static int leastOnLevel(int overlap, double epsilon) {
        if (overlap * epsilon / 3 <= 1) {
            return overlap;
        }
        double logC = StrictMath.log1p(epsilon / 3);
        // The slack keeps an exact power of c on its own level, whichever way its logarithm is rounded.
        double level = StrictMath.ceil(StrictMath.log(overlap) / logC - 1e-9);
        double below = StrictMath.exp((level - 1) * logC) + 1e-7;
        return (int) Math.min(overlap, StrictMath.floor(below) + 1);
    }

    private void extend(int low, int high, PathAlgorithm engine, long seed) {
        Ints freeBefore = machine.ints(slots + 1L);
        Ints itemsBefore = machine.ints(slots + 1L);
        OverlapsSteps.countItems(machine, slots + 1, sorted, paths.end(), low, high, freeBefore, itemsBefore);
        Ints freePorts = machine.ints(Scan.offsets(machine, freeBefore, slots + 1));
        int itemCount = Scan.offsets(machine, itemsBefore, slots + 1);
        Ints rankOf = machine.ints(slots);
        OverlapsSteps.listFree(machine, slots, sorted.ports(), freeBefore, freePorts, rankOf);

        Ints slotOfItem = Buffers.rowOfEach(machine, itemsBefore, slots, itemCount);
        LevelItems items =
                new LevelItems(low, itemsBefore, slotOfItem, machine.ints(itemCount), machine.longs(itemCount));
        OverlapsSteps.findRanges(machine, itemCount, sorted, dictionary.index(), freeBefore, items);
        long arcCount = Scan.reduce(machine, items.arcs(), itemCount, Scan.Operation.SUM);
        if (arcCount == 0) {
            return;
        }
        Backend.of(machine)
                .require(
                        (double) arcCount * BYTES_PER_ARC,
                        "a level of " + arcCount + " overlaps",
                        "use the algorithm fast");

        DeviceGraph level = graphOf(items, arcCount, freePorts); // 4.1
        PathSets.extend(machine, paths, level, engine, seed); // 4.2
        OverlapsSteps.measureJoins(machine, itemCount, sorted, items, paths.link(), rankOf, overlap);
    }

    private DeviceGraph graphOf(LevelItems items, long arcCount, Ints freePorts) {
        try (Scope scope = machine.scope()) {
            Longs keys = machine.longs(arcCount);
            int count = keys.length();
            int itemCount = items.first().length();
            Ints heads = machine.ints(count);
            Ints arcOffsets = machine.ints(itemCount + 1L);
            OverlapsSteps.narrowCounts(machine, itemCount + 1, items.arcs(), itemCount, arcOffsets);
            Scan.offsets(machine, arcOffsets, itemCount + 1);
            int portBits = Sizes.ceilLog2(slots);
            try (Ints itemOfArc = Buffers.rowOfEach(machine, arcOffsets, itemCount, count)) {
                OverlapsSteps.listArcs(
                        machine, count, items, itemOfArc, arcOffsets, sorted.ports(), freePorts, portBits, keys, heads);
            }
            RadixSort.sort(machine, keys, heads, count, 2 * portBits);

            Ints tails = machine.ints(count);
            OverlapsSteps.dropIdleArcs(machine, count, keys, portBits, paths.end(), heads, tails);
            Ints targets = Compaction.values(machine, heads, count);
            Ints offsets = machine.ints(slots + 1L);
            OverlapsSteps.findRows(
                    machine, slots + 1, Compaction.values(machine, tails, count), targets.length(), offsets);
            return new DeviceGraph(slots, targets.length(), scope.keep(offsets), scope.keep(targets));
        }
    }
}
