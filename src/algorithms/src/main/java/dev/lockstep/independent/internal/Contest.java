package dev.lockstep.independent.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Bytes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.forests.ContestSteps;

/** The second phase of both {@code fast} algorithms: rounds of reserve and commit, as in {@code contest.cl}. */
public final class Contest {
    /** Candidates first come in windows, so that most are looked at once, with few rivals, or not at all. */
    private static final int WINDOWS = 32;

    private static final int LEAST_WINDOW = 1 << 14;

    private final Machine machine;
    private final Rows rows;
    private final Bytes state;
    private final Ints link;
    private final Ints end;
    private final Ints size;
    private final int mostLoad;
    private final long seed;

    private final int shift;
    private final Bytes queue;
    private final Ints lengths;
    private final Bytes alive;
    private final Bytes standing;
    private final Ints notes;
    private final Ints bids;
    private int round;

    private Contest(Machine machine, Rows rows, Bytes state, Ints link, Ints end, Ints size, int mostLoad, long seed) {
        this.machine = machine;
        this.rows = rows;
        this.state = state;
        this.link = link;
        this.end = end;
        this.size = size;
        this.mostLoad = mostLoad;
        this.seed = seed;

        int vertices = rows.vertices();
        int tile = machine.tuning() == Tuning.GPU ? ContestSteps.GROUP_TILE : ContestSteps.MOST_TILE;
        shift = Sizes.ceilLog2(Math.min(tile, machine.grain(vertices)));
        queue = machine.bytes(vertices);
        lengths = machine.ints(Sizes.ceilDiv(vertices, 1 << shift));
        alive = machine.bytes(vertices);
        standing = machine.bytes(vertices);
        notes = machine.ints((long) end.length() * ContestSteps.NOTES);
        bids = Buffers.ints(machine, end.length(), Integer.MAX_VALUE);
    }

    /** Decides the vertices that the sweep left undecided. */
    static void completeIndependentSet(Machine machine, Rows rows, Bytes state, long seed) {
        try (Scope scope = machine.scope()) {
            Ints none = machine.ints(0);
            Contest contest = new Contest(machine, rows, state, none, none, none, 0, seed);
            contest.enter(ContestSteps.MEMBER | ContestSteps.EXCLUDED);
            contest.finish();
        }
    }

    /** Adds vertices to a linear forest, held as in {@code forest.h}, until none fits. Returns the number of vertices of each longer path, at its lower end. */
    public static Ints completeLinearForest(Machine machine, Rows rows, Bytes state, Ints link, Ints end, long seed) {
        Ints size = machine.ints(rows.vertices());
        try (Scope scope = machine.scope()) {
            Contest contest = new Contest(machine, rows, state, link, end, size, 2, seed);
            contest.enter(ContestSteps.MEMBER);
            int window = Math.max(LEAST_WINDOW, Integer.highestOneBit(rows.vertices() / WINDOWS));
            for (int low = 0; low < rows.vertices(); low += window) {
                contest.play(low, Math.min(rows.vertices(), low + window));
            }
            contest.finish();
        }
        return size;
    }

    /** Queues the vertices whose state has none of these bits. */
    private void enter(int barred) {
        ContestSteps.fillQueues(
                machine, lengths.length(), state, rows.vertices(), shift, barred, queue, lengths, alive);
    }

    private void finish() {
        while (Scan.reduce(machine, lengths, lengths.length(), Scan.Operation.GREATEST) > 0) {
            play(0, rows.vertices());
        }
    }

    private void play(int low, int high) {
        machine.round(this::observe);
        round++;
        int first = low >> shift;
        int tiles = Sizes.ceilDiv(high - low, 1 << shift);
        ContestSteps.sift(
                machine,
                tiles,
                rows.offsets(),
                rows.targets(),
                rows.leaving(),
                rows.directed(),
                state,
                link,
                end,
                mostLoad,
                first,
                shift,
                queue,
                lengths,
                alive,
                notes);
        ContestSteps.reserve(
                machine,
                tiles,
                rows.offsets(),
                rows.targets(),
                alive,
                low,
                high,
                seed,
                round,
                mostLoad,
                shift,
                queue,
                lengths,
                notes,
                standing,
                bids);
        ContestSteps.commit(
                machine, tiles, queue, lengths, notes, standing, bids, seed, round, mostLoad, first, shift, state, link,
                end, size, alive);
        ContestSteps.release(machine, tiles, notes, standing, alive, mostLoad, first, shift, queue, lengths, bids);
    }

    private RoundState observe() {
        try (Ints live = machine.ints(rows.vertices())) {
            ContestSteps.markAlive(machine, rows.vertices(), alive, live);
            return rows.census(machine, live);
        }
    }
}
