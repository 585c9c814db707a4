package dev.lockstep.paths.internal;

import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.large.TicketIssue;
import dev.lockstep.internal.steps.paths.AlternatingForest;
import dev.lockstep.internal.steps.paths.AugmentingSteps;
import dev.lockstep.large.internal.Tickets;
import dev.lockstep.large.internal.WordTiles;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Enlarges a matching along short augmenting paths, as in {@code augmenting.cl}. */
final class AugmentingSearch {
    private static final int MOST_PHASES = 32;
    private static final int LEVELS_PER_PHASE = 8;

    /** A phase that gains no more than an edge for so many matched nodes is the last. */
    private static final int NODES_PER_GAIN = 2000;

    /** Other blossoms hide paths from trees that stand. So where blossoms are common, the search starts afresh. */
    private static final int MOST_PLANTINGS = 4;

    private static final int NODES_PER_BLOSSOM = 6;

    private final Machine machine;
    private final WordTiles tiles;
    private final TicketIssue issue;
    private final AlternatingForest forest;
    private long blossoms;

    private AugmentingSearch(Machine machine, DeviceGraph graph, Ints mate, long seed) {
        this.machine = machine;
        int nodes = graph.vertices();
        tiles = WordTiles.of(machine, nodes);
        Tickets tickets = new Tickets(machine, nodes, seed);
        issue = tickets.next();
        forest = new AlternatingForest(
                graph,
                tiles.words(),
                tiles.span(),
                mate,
                /* tree= */ machine.ints(nodes),
                /* parent= */ machine.ints(nodes),
                /* across= */ machine.ints(nodes),
                /* listed= */ machine.ints(nodes),
                tickets.claim(),
                /* done= */ machine.bytes(nodes),
                /* frontier= */ machine.ints(tiles.words()),
                /* reached= */ machine.ints(tiles.words()),
                /* bridging= */ machine.ints(tiles.words()),
                /* counters= */ machine.ints(AugmentingSteps.COUNTERS));
    }

    /** Changes the mates, and leaves in {@code barred} the nodes that stopped the last search. */
    static void improve(Machine machine, DeviceGraph graph, Ints mate, Bytes barred, long seed) {
        try (Scope scope = machine.scope()) {
            AugmentingSearch search = new AugmentingSearch(machine, graph, mate, seed);
            int matched = Compaction.count(machine, mate, mate.length());
            int plantings = 1;
            while (search.plantAndAugment(matched) && plantings < MOST_PLANTINGS) {
                plantings++;
            }
            AugmentingSteps.barOddNodes(machine, graph.vertices(), search.forest, barred);
        }
    }

    /** Runs phases until one gains little, and returns whether a fresh start is likely to gain more. */
    private boolean plantAndAugment(int matched) {
        AugmentingSteps.plantTrees(machine, tiles.words(), forest);
        blossoms = 0;
        int phase = 1;
        for (; augment() > matched / NODES_PER_GAIN && phase < MOST_PHASES; phase++) {
            AugmentingSteps.fellTrees(machine, tiles.words(), forest);
            AugmentingSteps.wakeNeighbours(machine, tiles.count(), forest);
        }
        return phase > 1 && blossoms > matched / NODES_PER_BLOSSOM;
    }

    /** Grows the trees by some levels, and returns the edges gained. */
    private int augment() {
        Buffers.fill(machine, forest.counters(), 0);
        for (int level = 1; ; level++) {
            machine.round();
            AugmentingSteps.exploreFrontier(machine, tiles.count(), forest, issue);
            AugmentingSteps.augmentAndGrow(machine, tiles.count(), forest, issue, level);
            int[] counters = forest.counters().toArray();
            if (level == LEVELS_PER_PHASE || counters[AugmentingSteps.LAST_BUSY] < level) {
                blossoms += counters[AugmentingSteps.BLOSSOMS];
                return counters[AugmentingSteps.GAINED];
            }
        }
    }
}
