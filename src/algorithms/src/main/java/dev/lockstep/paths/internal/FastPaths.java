package dev.lockstep.paths.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.paths.FastSteps;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.internal.steps.paths.SlidingWindow;
import dev.lockstep.internal.steps.paths.TicketRound;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import java.util.Random;

/** The tuned algorithm of {@code kernels/paths/fast.cl}. Its shape depends on the graph alone, never on the machine. */
final class FastPaths {
    private static final int FEWEST_BLOCKS = 256;
    private static final int LARGEST_BLOCK = 2048;
    private static final int FEWEST_LANES = 128;
    private static final int MOST_LANES = 4096;
    private static final int NODES_PER_LANE = 16_384;
    private static final int ROUNDS_PER_WAIT = 4;

    private FastPaths() {}

    static void extend(Machine machine, PathState state, DeviceGraph graph, long seed) {
        int nodes = state.end().length();
        int grain = Math.min(LARGEST_BLOCK, nodes / FEWEST_BLOCKS);
        if (grain > 1) {
            FastSteps.joinWithinBlocks(machine, Sizes.ceilDiv(nodes, grain), graph, state, grain);
        }
        int lanes = Math.min(
                Sizes.ceilDiv(nodes, FastSteps.CHUNK),
                Math.min(MOST_LANES, Math.max(FEWEST_LANES, nodes / NODES_PER_LANE)));
        int slotBits = Sizes.ceilLog2((long) lanes * FastSteps.LANE);
        int eras = Integer.MAX_VALUE >> slotBits;
        SlidingWindow window = emptyWindow(machine, lanes, nodes);
        Random salts = new Random(seed);
        for (int number = 0; ; number++) {
            Backend.of(machine).round(() -> LiveArcs.observe(machine, state, graph));
            if (number % eras == 0) {
                Buffers.fill(machine, window.claim(), Integer.MAX_VALUE);
            }
            TicketRound round = new TicketRound(number, slotBits, eras - 1 - number % eras, salts.nextInt());
            FastSteps.propose(machine, lanes, graph, state, window, round);
            if (number % ROUNDS_PER_WAIT == ROUNDS_PER_WAIT - 1
                    && window.lastBusy().get(0) < number) {
                return;
            }
            FastSteps.commit(machine, lanes, state, window, round);
        }
    }

    private static SlidingWindow emptyWindow(Machine machine, int lanes, int nodes) {
        int slots = lanes * FastSteps.LANE;
        Ints laneSize = Buffers.ints(machine, lanes, 0);
        Ints laneChunks = Buffers.ints(machine, lanes, 0);
        Ints bidder = machine.ints(slots);
        Ints bidderEnd = machine.ints(slots);
        Ints cursor = machine.ints(slots);
        Ints wanted = machine.ints(2L * slots);
        Ints wantedEnd = machine.ints(2L * slots);
        Ints claim = machine.ints(nodes);
        Ints lastBusy = Buffers.ints(machine, 1, -1);
        return new SlidingWindow(
                lanes, laneSize, laneChunks, bidder, bidderEnd, cursor, wanted, wantedEnd, claim, lastBusy);
    }
}
