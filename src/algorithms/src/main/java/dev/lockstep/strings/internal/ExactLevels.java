package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.strings.Level;
import dev.lockstep.internal.steps.strings.LevelsSteps;
import dev.lockstep.internal.steps.strings.Seeking;
import dev.lockstep.internal.steps.strings.SlotIndex;
import dev.lockstep.internal.steps.strings.SlotStates;
import dev.lockstep.internal.steps.strings.SortedPorts;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** GREEDY with a level for each overlap length, and the best cycle cover beside it: {@code kernels/strings/levels.cl}. */
final class ExactLevels {
    /** Keeps a launch short however long a string is. */
    private static final int LEVELS_PER_SEEK = 1 << 16;

    private static final int ACCESSES_PER_LEVEL = 8;

    private final Machine machine;
    private final SortedPorts sorted;
    private final SlotIndex index;
    private final int slots;
    private final Chains chains;
    private final Seeking seeking;
    private final SlotStates states;
    private final Ints groups;

    /** The paths, and the characters that a best cycle cover saves, which no superstring exceeds. */
    record Result(Joins joins, int mostSaved) {}

    private ExactLevels(Machine machine, Dictionary dictionary, int needs, int longestBetweenTwo) {
        this.machine = machine;
        sorted = dictionary.sorted();
        index = dictionary.index();
        slots = sorted.slots();
        chains = Chains.of(machine, sorted.ports());
        Longs flippedKeys = machine.longs(slots);
        LevelsSteps.flipKeys(machine, slots, sorted, flippedKeys);
        seeking = new Seeking(flippedKeys, longestBetweenTwo, Buffers.ints(machine, LevelsSteps.MISS_CELLS, 0));
        groups = Buffers.ints(machine, 2L * slots, 0);
        Bytes open = Buffers.bytes(machine, slots, needs);
        Ints level = machine.ints(slots);
        Ints facing = machine.ints(slots);
        Ints overlap = Buffers.ints(machine, slots, 0);
        Ints coverOverlap = Buffers.ints(machine, slots, 0);
        states = new SlotStates(open, level, facing, chains.end(), chains.partner(), overlap, coverOverlap);
    }

    /** A string may overlap itself by more than {@code longestBetweenTwo}, which only the cover can use. */
    static Result join(Machine machine, Dictionary dictionary, int longestOverlap, int longestBetweenTwo) {
        try (Scope scope = machine.scope()) {
            ExactLevels levels = new ExactLevels(
                    machine, dictionary, LevelsSteps.OPEN_FOR_PATHS | LevelsSteps.OPEN_FOR_COVER, longestBetweenTwo);
            int mostSaved = levels.descend(longestOverlap, true);
            levels.seeking.flipped().close();
            levels.groups.close();
            levels.states.level().close();
            levels.states.facing().close();
            Joins joins = new Joins(scope.keep(machine.ints(levels.slots)), scope.keep(machine.ints(levels.slots)));
            LevelsSteps.reportByPort(
                    machine, levels.slots, levels.sorted.ports(), levels.states, joins.link(), joins.overlap());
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
        Buffers.fill(machine, states.level(), longestOverlap + 1);
        try (Ints all = Buffers.numbered(machine, slots)) {
            seekBelow(longestOverlap + 1, all);
        }
        for (int d = highestLevel(); d > 0; d = highestLevel()) {
            Backend.of(machine).status((countRounds ? "joining overlaps of " : "bounding overlaps of ") + d);
            if (countRounds) {
                machine.round();
            }
            try (Scope scope = machine.scope()) {
                Ints active = slotsAt(d);
                joinAt(d, active);
                seekBelow(d, active);
            }
        }
        return Scan.reduce(machine, states.coverOverlap(), slots, Scan.Operation.SUM) / 2;
    }

    private int highestLevel() {
        return Scan.reduce(machine, states.level(), slots, Scan.Operation.GREATEST);
    }

    private Ints slotsAt(int d) {
        try (Ints marks = machine.ints(slots)) {
            LevelsSteps.markLevel(machine, slots, states.level(), d, marks);
            return Compaction.values(machine, marks, slots);
        }
    }

    private void joinAt(int d, Ints active) {
        int count = active.length();
        Level level = new Level(d, count, active, groups, machine.longs(count + 1L), machine.ints(count));
        Ints joined = machine.ints(count);
        LevelsSteps.tallyGroups(machine, count + 1, level, states);
        Scan.offsets(machine, level.tally(), count + 1);
        LevelsSteps.rankFree(machine, count, level, states);
        LevelsSteps.pairGroups(machine, count, sorted, index, level, states, joined);
        Ints loops = chains.settle(machine, joined);
        if (loops.length() > 0) {
            Ints rejoined = machine.ints(3L * loops.length());
            LevelsSteps.stringLoops(machine, loops.length(), level, states, loops, loops.length(), rejoined);
            chains.settle(machine, rejoined);
        }
        LevelsSteps.closeLevel(machine, count, level, states);
    }

    private void seekBelow(int done, Ints active) {
        // Few of many slots have long strings, and the machine cuts up a launch in which many do.
        int quota = Backend.of(machine)
                .quota(Math.min(active.length(), Backend.of(machine).width()));
        int levels = Math.max(1, Math.min(LEVELS_PER_SEEK, quota / ACCESSES_PER_LEVEL));
        int top = done - 1;
        do {
            int bottom = Math.max(1, top - levels + 1);
            LevelsSteps.seekPartners(
                    machine, active.length(), sorted, index, seeking, states, active, done, top, bottom);
            top = bottom - 1;
        } while (top > 0);
    }
}
