package dev.lockstep.independent.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.forests.ForestState;
import dev.lockstep.internal.steps.independent.Adjacency;
import dev.lockstep.internal.steps.independent.ReserveCommitSteps;
import dev.lockstep.internal.steps.independent.TileQueues;
import dev.lockstep.internal.steps.independent.TileRound;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** The second phase of both {@code fast} algorithms: rounds of reserve and commit, as in {@code reserve_commit.cl}. */
public final class ReserveCommitRounds {
    /** Candidates first come in windows, so that most are looked at once, with few rivals, or not at all. */
    private static final int WINDOWS = 32;

    private static final int LEAST_WINDOW = 1 << 14;

    private final Machine machine;
    private final Adjacency rows;
    private final ForestState forest;
    private final Ints size;
    private final int mostLoad;
    private final long seed;

    private final TileQueues tiles;
    private final Ints bids;
    private int round;

    private ReserveCommitRounds(
            Machine machine, Adjacency rows, ForestState forest, Ints size, int mostLoad, long seed) {
        this.machine = machine;
        this.rows = rows;
        this.forest = forest;
        this.size = size;
        this.mostLoad = mostLoad;
        this.seed = seed;

        int vertices = rows.vertices();
        int tile = Backend.of(machine).tuning() == Tuning.GPU
                ? ReserveCommitSteps.GROUP_TILE
                : ReserveCommitSteps.MOST_TILE;
        int shift = Sizes.ceilLog2(Math.min(tile, Backend.of(machine).grain(vertices)));
        Bytes queue = machine.bytes(vertices);
        Ints lengths = machine.ints(Sizes.ceilDiv(vertices, 1 << shift));
        Bytes alive = machine.bytes(vertices);
        Ints notes = machine.ints((long) size.length() * ReserveCommitSteps.NOTES);
        tiles = new TileQueues(shift, queue, lengths, alive, notes, machine.bytes(vertices));
        bids = Buffers.ints(machine, size.length(), Integer.MAX_VALUE);
    }

    /** Decides the vertices that the blocks left undecided. */
    static void completeIndependentSet(Machine machine, Adjacency rows, Bytes state, long seed) {
        try (Scope scope = machine.scope()) {
            Ints none = machine.ints(0);
            ReserveCommitRounds rounds =
                    new ReserveCommitRounds(machine, rows, new ForestState(0, state, none, none), none, 0, seed);
            rounds.enter(ReserveCommitSteps.MEMBER | ReserveCommitSteps.EXCLUDED);
            rounds.finish();
        }
    }

    /** Adds vertices until none fits. Returns the number of vertices of each longer path, at its lower end. */
    public static Ints completeLinearForest(Machine machine, Adjacency rows, ForestState forest, long seed) {
        Ints size = machine.ints(rows.vertices());
        try (Scope scope = machine.scope()) {
            ReserveCommitRounds rounds = new ReserveCommitRounds(machine, rows, forest, size, 2, seed);
            rounds.enter(ReserveCommitSteps.MEMBER);
            int window = Math.max(LEAST_WINDOW, Integer.highestOneBit(rows.vertices() / WINDOWS));
            for (int low = 0; low < rows.vertices(); low += window) {
                rounds.play(low, Math.min(rows.vertices(), low + window));
            }
            rounds.finish();
        }
        return size;
    }

    /** Queues the vertices whose state has none of these bits. */
    private void enter(int barred) {
        ReserveCommitSteps.fillQueues(
                machine, tiles.lengths().length(), tiles, forest.state(), rows.vertices(), barred);
    }

    private void finish() {
        while (Scan.reduce(machine, tiles.lengths(), tiles.lengths().length(), Scan.Operation.GREATEST) > 0) {
            play(0, rows.vertices());
        }
    }

    private void play(int low, int high) {
        Backend.of(machine).round(this::observe);
        round++;
        TileRound range = new TileRound(seed, round, low, high, low >> tiles.shift());
        int count = Sizes.ceilDiv(high - low, 1 << tiles.shift());
        ReserveCommitSteps.sift(machine, count, rows, forest, tiles, range, mostLoad);
        ReserveCommitSteps.reserve(machine, count, rows, tiles, range, mostLoad, bids);
        ReserveCommitSteps.commit(machine, count, forest, tiles, range, bids, mostLoad, size);
        ReserveCommitSteps.release(machine, count, tiles, range, mostLoad, bids);
    }

    private RoundState observe() {
        try (Ints live = machine.ints(rows.vertices())) {
            ReserveCommitSteps.markAlive(machine, rows.vertices(), tiles.alive(), live);
            return Adjacencies.census(machine, rows, live);
        }
    }
}
