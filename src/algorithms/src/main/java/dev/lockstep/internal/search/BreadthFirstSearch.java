package dev.lockstep.internal.search;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.search.ArcShares;
import dev.lockstep.internal.steps.search.Distances;
import dev.lockstep.internal.steps.search.Frontier;
import dev.lockstep.internal.steps.search.Levels;
import dev.lockstep.internal.steps.search.LevelsSteps;
import dev.lockstep.internal.steps.search.WordBlocks;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import org.jspecify.annotations.Nullable;

/** The driver of levels.cl: CRCW, O(log n) time for a pushed level, and a vertex's arcs more for a pulled one. */
final class BreadthFirstSearch implements SourceSearch {
    /** A pull mostly stops at one of a vertex's first arcs, so it pays from this part of what is left on. */
    private static final int PULL_FROM_ONE_IN = 5;

    private final Machine machine;
    private final DeviceGraph out;
    private final DeviceGraph in;
    private final boolean pulls;
    private final WordBlocks blocks;
    private final Distances distances;
    private final int alwaysNarrow;
    private Levels levels;
    private Frontier frontier = new Frontier(0, 0, 0, 0);
    private boolean listed;
    private int seenVertices;
    private int seenArcs;

    BreadthFirstSearch(Machine machine, DeviceGraph out, @Nullable DeviceGraph in) {
        this.machine = machine;
        this.out = out;
        this.pulls = in != null;
        this.in = in != null ? in : out;
        int n = out.vertices();
        int words = Sizes.ceilDiv(n, Integer.SIZE);
        int grain = Sizes.ceilDiv(Grains.of(machine, n), Integer.SIZE);
        blocks = new WordBlocks(words, grain, machine.ints(Sizes.ceilDiv(words, grain)));
        levels = new Levels(
                machine.ints(n),
                machine.ints(words),
                machine.ints(words),
                machine.ints(n + 1L),
                machine.ints(LevelsSteps.COUNTS));
        distances = new Distances(false, levels.level(), machine.longs(0));
        alwaysNarrow = Grains.widestNarrow(machine, n);
    }

    @Override
    public Distances from(int source) {
        start(source);
        while (frontier.size() > 0 && seenVertices < out.vertices()) {
            long unseen = (long) out.arcs() - seenArcs + 2L * (out.vertices() - seenVertices);
            int pullFrom = pulls ? (int) (unseen / PULL_FROM_ONE_IN) : Integer.MAX_VALUE;
            int widest = Math.max(alwaysNarrow, Math.min(pullFrom, Grains.widestUnpushed(machine)));
            if (frontier.arcs() <= widest - frontier.size()) {
                walk(widest);
            } else if (frontier.arcs() > pullFrom) {
                closeLevel(/* pulling= */ true);
            } else {
                push();
                closeLevel(/* pulling= */ false);
            }
        }
        return distances;
    }

    private void start(int source) {
        Buffers.fill(machine, levels.level(), -1);
        LevelsSteps.startLevels(machine, blocks.words(), out, levels, source);
        seenVertices = 1;
        seenArcs = levels.counts().get(LevelsSteps.SEEN_ARCS);
        frontier = new Frontier(0, 0, 1, seenArcs);
        listed = true;
    }

    private void walk(int widest) {
        list();
        LevelsSteps.walkLevels(
                machine, 1, out, levels, frontier, widest, Backend.of(machine).groupQuota(1));
        int[] counts = levels.counts().toArray();
        seenVertices = counts[LevelsSteps.SEEN_VERTICES];
        seenArcs = counts[LevelsSteps.SEEN_ARCS];
        frontier = new Frontier(
                counts[LevelsSteps.LAST_LEVEL],
                counts[LevelsSteps.LAST_HEAD],
                counts[LevelsSteps.LAST_SIZE],
                counts[LevelsSteps.LAST_ARCS]);
    }

    private void push() {
        list();
        try (Ints starts = machine.ints(frontier.size() + 1L)) {
            LevelsSteps.measureFrontier(machine, starts.length(), out, levels, frontier, starts);
            Scan.exclusive(machine, starts, starts.length());
            int grain = Grains.of(machine, frontier.arcs());
            ArcShares shares = new ArcShares(levels.queue(), frontier.head(), frontier.size(), starts, grain);
            LevelsSteps.pushLevel(machine, Sizes.ceilDiv(frontier.arcs(), grain), out, levels, shares);
        }
    }

    private void closeLevel(boolean pulling) {
        int level = frontier.level() + 1;
        LevelsSteps.closeLevel(machine, blocks.sizes().length(), out, in, levels, blocks, level, pulling ? 1 : 0);
        levels = levels.withSeen(levels.nextSeen()).withNextSeen(levels.seen());
        int[] counts = levels.counts().toArray(0, LevelsSteps.SEEN_ARCS + 1);
        frontier = new Frontier(
                level, 0, counts[LevelsSteps.SEEN_VERTICES] - seenVertices, counts[LevelsSteps.SEEN_ARCS] - seenArcs);
        seenVertices += frontier.size();
        seenArcs += frontier.arcs();
        listed = false;
    }

    private void list() {
        if (!listed) {
            Scan.exclusive(machine, blocks.sizes(), blocks.sizes().length());
            LevelsSteps.listLevel(machine, blocks.sizes().length(), levels, blocks);
            listed = true;
        }
    }
}
