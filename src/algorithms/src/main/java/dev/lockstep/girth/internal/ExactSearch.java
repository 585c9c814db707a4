package dev.lockstep.girth.internal;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.girth.ExactSteps;
import java.util.Locale;

/**
 * Backtracking from all roots at once, up to a length that rises from a proved lower bound. The roots share the budget
 * equally and do not see each other's results, so it runs out at the same point on every machine. An instance answers
 * one question, and its buffers belong to the scope that it was made in.
 */
final class ExactSearch {
    /** How many roots may look for a cycle of any length when the budget has run out, to give an upper bound. */
    private static final int LAST_TRIES = 16;

    private final Machine machine;
    private final Network network;
    private final Network reversed;
    private final Roots roots;
    private final GirthOptions options;
    private final int firstRoom;
    private final Longs found;
    private final Ints outcome;
    private final Longs totals;
    private final Ints cycle;

    ExactSearch(Network network, Network reversed, Roots roots, GirthOptions options, int firstRoom) {
        this.machine = network.machine();
        this.network = network;
        this.reversed = reversed;
        this.roots = roots;
        this.options = options;
        this.firstRoom = firstRoom;
        found = Buffers.longs(machine, network.vertices(), Found.NO_CYCLE);
        outcome = machine.ints(network.vertices());
        totals = Buffers.longs(machine, ExactSteps.TOTALS, 0);
        cycle = machine.ints(network.vertices() + 1L);
    }

    /** Returns the shortest cycle, given that none is shorter than {@code lowerBound}. */
    Found shortest(long lowerBound) {
        Ints open = roots.list();
        long least = nextOfParity(lowerBound);
        long limit = least;
        while (open.length() > 0) {
            Ints tired = searchWithinBudget(open, ExactSteps.TO_COMPETE, limit, least);
            Found best = Roots.least(machine, found, network.vertices());
            if (best.length() == least || (best.exists() && tired.length() == 0)) {
                return best;
            }
            if (tired.length() > 0) {
                return giveUp(tired, least);
            }
            open = withOutcome(open, ExactSteps.TOO_SHORT);
            least = nextOfParity(limit + 1);
            limit = Math.min(Found.LONGEST, Math.max(least, limit + limit / 4));
        }
        return Found.NOTHING;
    }

    int[] trace(Found shortest) {
        Ints root = roots.only(machine, shortest.root()).list();
        search(root, ExactSteps.TO_TRACE, shortest.length(), shortest.length(), Long.MAX_VALUE);
        return cycle.toArray(1, cycle.get(0));
    }

    /** Counts the cycles of a length, given that none of its parity is shorter. */
    long count(long length) {
        if (searchWithinBudget(roots.list(), ExactSteps.TO_COUNT, length, length)
                        .length()
                > 0) {
            throw outOfBudget("the shortest " + kind() + " has length " + length + ", but not all such are counted");
        }
        return totals.get(ExactSteps.CYCLES) / (network.directed() ? 1 : 2);
    }

    /** Gives what some roots leave of the budget to the others, and returns the roots for which it is too little. */
    private Ints searchWithinBudget(Ints open, int purpose, long limit, long least) {
        Ints tired = open;
        long allowance = 0;
        while (tired.length() > 0) {
            long share = (options.budget() - totals.get(ExactSteps.STEPS)) / tired.length();
            if (share / 2 <= allowance) {
                break;
            }
            allowance = share;
            search(tired, purpose, limit, least, allowance);
            tired = withOutcome(tired, ExactSteps.TIRED);
        }
        return tired;
    }

    private Found giveUp(Ints tired, long least) {
        Ints few = machine.ints(Math.min(LAST_TRIES, tired.length()));
        Buffers.copy(machine, tired, few, few.length());
        search(few, ExactSteps.TO_COMPETE, Found.LONGEST, least, options.budget() / LAST_TRIES / LAST_TRIES);
        Found best = Roots.least(machine, found, network.vertices());
        if (best.length() == least) {
            return best;
        }
        throw outOfBudget(
                best.exists()
                        ? "the shortest " + kind() + " has a length from " + least + " to " + best.length()
                        : "no " + kind() + " is shorter than " + least + ", and there may be none");
    }

    private void search(Ints list, int purpose, long limit, long least, long allowance) {
        Scratch.Task task = new Scratch.Task(network, options.parity(), roots.order(), purpose, true);
        try (Scope scope = machine.scope();
                Windows windows = new Windows(task, list, firstRoom)) {
            while (windows.next()) {
                ExactSteps.backtrackRoots(
                        machine,
                        windows.workers(),
                        network.offsets(),
                        network.targets(),
                        network.weights(),
                        reversed.offsets(),
                        reversed.targets(),
                        reversed.weights(),
                        roots.rank(),
                        windows.scratch().plan(),
                        windows.scratch().cells(),
                        windows.roots(),
                        windows.from(),
                        windows.to(),
                        windows.workers(),
                        limit,
                        least,
                        allowance,
                        windows.unfinished(),
                        found,
                        outcome,
                        totals,
                        cycle);
            }
        }
    }

    private Ints withOutcome(Ints list, int wanted) {
        try (Ints kept = machine.ints(list.length())) {
            ExactSteps.keepWithOutcome(machine, list.length(), list, outcome, wanted, kept);
            return Compaction.values(machine, kept, list.length());
        }
    }

    private long nextOfParity(long length) {
        return Girths.hasParity(length, options.parity()) ? length : length + 1;
    }

    private String kind() {
        String parity = options.parity().name().toLowerCase(Locale.ROOT);
        return (parity + " cycle").replace("any ", "") + (options.through().isPresent() ? " through that vertex" : "");
    }

    private ResourceLimitException outOfBudget(String proved) {
        // Another machine would stop at the same point, so nobody should try one.
        machine.meter().delivered();
        return new ResourceLimitException(
                "the exact search used up its budget of " + options.budget() + " steps: " + proved);
    }
}
