package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.machine.Bytes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.strings.LevelsSteps;

/** GREEDY with a level for each overlap length, and the best cycle cover beside it: {@code kernels/strings/levels.cl}. */
final class ExactLevels {
    /** Keeps a launch short however long a string is. */
    private static final int LEVELS_PER_SEEK = 1 << 16;

    private final Machine machine;
    private final Dictionary dictionary;
    private final SortedPorts sorted;
    private final Text text;
    private final int slots;
    private final int longestBetweenTwo;
    private final Chains chains;
    private final Longs flippedKeys;
    private final Bytes open;
    private final Ints misses;
    private final Ints level;
    private final Ints facing;
    private final Ints groups;
    private final Ints overlap;
    private final Ints coverOverlap;

    /** The paths, and the characters that a best cycle cover saves, which no superstring exceeds. */
    record Result(Joins joins, int mostSaved) {}

    private ExactLevels(Machine machine, Dictionary dictionary, int needs, int longestBetweenTwo) {
        this.longestBetweenTwo = longestBetweenTwo;
        this.machine = machine;
        this.dictionary = dictionary;
        sorted = dictionary.sorted();
        text = dictionary.text();
        slots = sorted.slots();
        chains = Chains.of(machine, sorted.ports());
        flippedKeys = machine.longs(slots);
        LevelsSteps.flipKeys(
                machine, slots, text.words(), text.bits(), sorted.span(), text.mirror(), sorted.extent(), flippedKeys);
        open = Buffers.bytes(machine, slots, needs);
        misses = Buffers.ints(machine, LevelsSteps.MISS_CELLS, 0);
        level = machine.ints(slots);
        facing = machine.ints(slots);
        groups = Buffers.ints(machine, 2L * slots, 0);
        overlap = Buffers.ints(machine, slots, 0);
        coverOverlap = Buffers.ints(machine, slots, 0);
    }

    /** A string may overlap itself by more than {@code longestBetweenTwo}, which only the cover can use. */
    static Result join(Machine machine, Dictionary dictionary, int longestOverlap, int longestBetweenTwo) {
        try (Scope scope = machine.scope()) {
            ExactLevels levels = new ExactLevels(
                    machine, dictionary, LevelsSteps.OPEN_FOR_PATHS | LevelsSteps.OPEN_FOR_COVER, longestBetweenTwo);
            int mostSaved = levels.descend(longestOverlap, true);
            levels.flippedKeys.close();
            levels.groups.close();
            levels.level.close();
            levels.facing.close();
            Joins joins = new Joins(scope.keep(machine.ints(levels.slots)), scope.keep(machine.ints(levels.slots)));
            LevelsSteps.reportByPort(
                    machine,
                    levels.slots,
                    levels.sorted.ports(),
                    levels.chains.partner(),
                    levels.overlap,
                    joins.link(),
                    joins.overlap());
            return new Result(joins, mostSaved);
        }
    }

    /** Finds the cycle cover alone. */
    static int mostSaved(Machine machine, Dictionary dictionary, int longestOverlap, int longestBetweenTwo) {
        try (Scope scope = machine.scope()) {
            return new ExactLevels(machine, dictionary, LevelsSteps.OPEN_FOR_COVER, longestBetweenTwo)
                    .descend(longestOverlap, false);
        }
    }

    private int descend(int longestOverlap, boolean countRounds) {
        Buffers.fill(machine, level, longestOverlap + 1);
        try (Ints all = Buffers.numbered(machine, slots)) {
            seekBelow(longestOverlap + 1, all);
        }
        for (int d = highestLevel(); d > 0; d = highestLevel()) {
            if (countRounds) {
                machine.round();
            }
            try (Scope scope = machine.scope()) {
                Ints active = slotsAt(d);
                joinAt(d, active);
                seekBelow(d, active);
            }
        }
        return Scan.reduce(machine, coverOverlap, slots, Scan.Operation.SUM) / 2;
    }

    private int highestLevel() {
        return Scan.reduce(machine, level, slots, Scan.Operation.GREATEST);
    }

    private Ints slotsAt(int d) {
        try (Ints marks = machine.ints(slots)) {
            LevelsSteps.markLevel(machine, slots, level, d, marks);
            return Compaction.values(machine, marks, slots);
        }
    }

    private void joinAt(int d, Ints active) {
        int count = active.length();
        Longs tally = machine.longs(count + 1L);
        Ints byRank = machine.ints(count);
        Ints joined = machine.ints(count);
        LevelsSteps.tallyGroups(machine, count + 1, active, count, open, facing, groups, tally);
        Scan.offsets(machine, tally, count + 1);
        LevelsSteps.rankFree(machine, count, active, open, tally, byRank);
        LevelsSteps.pairGroups(
                machine,
                count,
                text.words(),
                text.bits(),
                sorted.span(),
                sorted.keys(),
                sorted.extent(),
                dictionary.table(),
                dictionary.shift(),
                d,
                active,
                facing,
                groups,
                tally,
                byRank,
                open,
                coverOverlap,
                chains.partner(),
                joined);
        Ints loops = chains.settle(machine, joined);
        if (loops.length() > 0) {
            Ints rejoined = machine.ints(3L * loops.length());
            LevelsSteps.stringLoops(
                    machine,
                    loops.length(),
                    loops,
                    loops.length(),
                    facing,
                    groups,
                    tally,
                    byRank,
                    chains.end(),
                    chains.partner(),
                    rejoined);
            chains.settle(machine, rejoined);
        }
        LevelsSteps.closeLevel(machine, count, active, d, facing, chains.partner(), open, overlap, groups);
    }

    private void seekBelow(int done, Ints active) {
        int top = done - 1;
        do {
            int bottom = Math.max(1, top - LEVELS_PER_SEEK + 1);
            LevelsSteps.seekPartners(
                    machine,
                    active.length(),
                    text.words(),
                    text.bits(),
                    sorted.span(),
                    sorted.keys(),
                    sorted.extent(),
                    dictionary.table(),
                    dictionary.shift(),
                    dictionary.filter(),
                    dictionary.filterShift(),
                    dictionary.filtered(),
                    flippedKeys,
                    text.mirror(),
                    text.sided(),
                    slots,
                    active,
                    open,
                    chains.end(),
                    done,
                    top,
                    bottom,
                    longestBetweenTwo,
                    misses,
                    level,
                    facing);
            top = bottom - 1;
        } while (top > 0);
    }
}
