package dev.lockstep.girth.internal;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.girth.ExactResults;
import dev.lockstep.internal.steps.girth.ExactSteps;
import dev.lockstep.internal.steps.girth.Goal;
import dev.lockstep.internal.steps.girth.RootOrder;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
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
    private final UploadedGraph graph;
    private final UploadedGraph reversed;
    private final SearchRoots roots;
    private final GirthOptions options;
    private final int firstRoom;
    private final ExactResults results;

    ExactSearch(
            Machine machine,
            UploadedGraph graph,
            UploadedGraph reversed,
            SearchRoots roots,
            GirthOptions options,
            int firstRoom) {
        this.machine = machine;
        this.graph = graph;
        this.reversed = reversed;
        this.roots = roots;
        this.options = options;
        this.firstRoom = firstRoom;
        int vertices = graph.rows().vertices();
        results = new ExactResults(
                Buffers.longs(machine, vertices, BestCycle.NO_CYCLE),
                machine.ints(vertices),
                Buffers.longs(machine, ExactSteps.TOTALS, 0),
                machine.ints(vertices + 1L));
    }

    /** Returns the shortest cycle, given that none is shorter than {@code lowerBound}. */
    BestCycle shortest(long lowerBound) {
        Ints open = roots.list();
        long least = nextOfParity(lowerBound);
        long limit = least;
        while (open.length() > 0) {
            Backend.of(machine).status("length at least " + least);
            Ints tired = searchWithinBudget(open, ExactSteps.TO_COMPETE, limit, least);
            BestCycle best = BestCycle.leastOf(machine, results.length());
            if (best.length() == least || (best.exists() && tired.length() == 0)) {
                return best;
            }
            if (tired.length() > 0) {
                return giveUp(tired, least);
            }
            open = withOutcome(open, ExactSteps.TOO_SHORT);
            least = nextOfParity(limit + 1);
            limit = Math.min(BestCycle.LONGEST, Math.max(least, limit + limit / 4));
        }
        return BestCycle.NONE;
    }

    int[] trace(BestCycle shortest) {
        Ints root = roots.only(machine, shortest.root()).list();
        search(root, ExactSteps.TO_TRACE, shortest.length(), shortest.length(), Long.MAX_VALUE);
        return results.cycle().toArray(1, results.cycle().get(0));
    }

    /** Counts the cycles of a length, given that none of its parity is shorter. */
    long count(long length) {
        if (searchWithinBudget(roots.list(), ExactSteps.TO_COUNT, length, length)
                        .length()
                > 0) {
            throw outOfBudget("the shortest " + kind() + " has length " + length + ", but not all such are counted");
        }
        return results.totals().get(ExactSteps.CYCLES) / (graph.directed() ? 1 : 2);
    }

    /** Gives what some roots leave of the budget to the others, and returns the roots for which it is too little. */
    private Ints searchWithinBudget(Ints open, int purpose, long limit, long least) {
        Ints tired = open;
        long allowance = 0;
        while (tired.length() > 0) {
            long share = (options.budget() - results.totals().get(ExactSteps.STEPS)) / tired.length();
            if (share / 2 <= allowance) {
                break;
            }
            allowance = share;
            search(tired, purpose, limit, least, allowance);
            tired = withOutcome(tired, ExactSteps.TIRED);
        }
        return tired;
    }

    private BestCycle giveUp(Ints tired, long least) {
        Ints few = machine.ints(Math.min(LAST_TRIES, tired.length()));
        Buffers.copy(machine, tired, few, few.length());
        search(few, ExactSteps.TO_COMPETE, BestCycle.LONGEST, least, options.budget() / LAST_TRIES / LAST_TRIES);
        BestCycle best = BestCycle.leastOf(machine, results.length());
        if (best.length() == least) {
            return best;
        }
        throw outOfBudget(
                best.exists()
                        ? "the shortest " + kind() + " has a length from " + least + " to " + best.length()
                        : "no " + kind() + " is shorter than " + least + ", and there may be none");
    }

    private void search(Ints list, int purpose, long limit, long least, long allowance) {
        Goal goal = SearchGoals.of(purpose, options.parity(), least, limit);
        RootOrder order = roots.order();
        try (RootDealer dealer = new RootDealer(machine, ScratchLayout.events(graph.rows()), list, firstRoom)) {
            dealer.searchAll((workers, deal) -> ExactSteps.backtrackRoots(
                    machine,
                    workers,
                    graph.network(),
                    reversed.network(),
                    graph.directed() ? 1 : 0,
                    order,
                    deal,
                    goal,
                    allowance,
                    results));
        }
    }

    private Ints withOutcome(Ints list, int wanted) {
        try (Ints kept = machine.ints(list.length())) {
            ExactSteps.keepWithOutcome(machine, list.length(), list, results.outcome(), wanted, kept);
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
        Backend.of(machine).meter().delivered();
        return new ResourceLimitException(
                "the exact search used up its budget of " + options.budget() + " steps: " + proved);
    }
}
