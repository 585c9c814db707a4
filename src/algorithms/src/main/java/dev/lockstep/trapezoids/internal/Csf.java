package dev.lockstep.trapezoids.internal;

import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.core.internal.trapezoids.Channels;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.trapezoids.CsfSteps;
import dev.lockstep.internal.steps.trapezoids.ForestEdges;
import dev.lockstep.internal.steps.trapezoids.RankedCorners;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import dev.lockstep.trapezoids.TrapezoidForest;

/** Honma's algorithm CSF: EREW, O(log n) time on O(n / log n) processors. */
public final class Csf {
    /** On a GPU a processor takes one cache line of each array, so that there are many and none wastes a fetch. */
    private static final int GPU_GRAIN = 32;

    /** The peak memory for each trapezoid. */
    private static final int RANKED_BYTES = 36;

    private static final int RANKING_BYTES = 60;

    private Csf() {}

    public static TrapezoidForest spanningForest(Machine machine, TrapezoidDiagram diagram) {
        double bytesEach = ((Channels) diagram).top() instanceof Channels.Ranks ? RANKED_BYTES : RANKING_BYTES;
        Backend.of(machine)
                .require(bytesEach * diagram.size(), "the trapezoid forest", "use a device with more memory");
        try (Scope scope = machine.scope()) {
            TrapezoidForest forest = run(machine, CornerRanking.of(machine, (Channels) diagram), machine.ints(0));
            Backend.of(machine).progress(CornerRanking.STAGES, CornerRanking.STAGES);
            return forest;
        }
    }

    /** Also fills {@code tables} with the rows of the paper's Table 3, unless it is empty. */
    static TrapezoidForest run(Machine machine, RankedCorners corners, Ints tables) {
        int n = corners.n();
        if (n == 0) {
            return new ArrayForest(new int[0], new int[0]);
        }
        Backend.of(machine).round(() -> new RoundState(n, RoundState.NONE, RoundState.NONE));
        int grain = Backend.of(machine).tuning() == Tuning.GPU
                ? GPU_GRAIN
                : Backend.of(machine).grain(n);
        int blocks = Sizes.ceilDiv(n, grain);

        Longs least = machine.longs(3L * blocks);
        CsfSteps.summariseBlocks(machine, blocks, corners, grain, blocks, least);
        least = jump(machine, least, blocks);

        ForestEdges edges = new ForestEdges(machine.ints(n), machine.ints(n), machine.ints(blocks));
        int tabulate = tables.length() > 0 ? 1 : 0;
        CsfSteps.linkBlocks(machine, blocks, corners, grain, blocks, least, edges, tabulate, tables);

        int components = Scan.offsets(machine, edges.ended(), blocks);
        Ints ends = machine.ints(2L * (n - components));
        Ints component = machine.ints(n);
        CsfSteps.collectForest(machine, blocks, corners, grain, edges, ends, component);
        return new ArrayForest(ends.toArray(), component.toArray());
    }

    private static Longs jump(Machine machine, Longs least, int blocks) {
        Longs[] copies = {least, machine.longs(least.length())};
        int current = 0;
        for (int reach = 1; reach < blocks; reach *= 2, current ^= 1) {
            CsfSteps.jumpBlocks(machine, least.length(), copies[current], blocks, reach, copies[current ^ 1]);
        }
        return copies[current];
    }
}
