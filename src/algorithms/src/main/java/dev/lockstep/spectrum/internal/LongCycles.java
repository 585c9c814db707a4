package dev.lockstep.spectrum.internal;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.cycles.CycleCount;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.cycles.internal.ShortCycles;
import dev.lockstep.girth.internal.CountingRoots;
import dev.lockstep.girth.internal.CycleRoots;
import dev.lockstep.girth.internal.SearchRoots;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.spectrum.Bins;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;

/** Counts, finds or lists the cycles of one length beyond 4. An instance answers one question. */
public final class LongCycles {
    private static final int GROWTH_OF_TRIES = 4;

    private final Machine machine;
    private final CsrGraph whole;
    private final CycleOptions options;
    private final int length;
    private final CycleRoots graph;
    private final int girth;
    private final AceRange oneBin;

    private LongCycles(Machine machine, CsrGraph whole, CycleOptions options) {
        this.machine = machine;
        this.whole = whole;
        this.options = options;
        length = options.length();
        graph = new CycleRoots(machine, whole);
        girth = graph.girth();
        oneBin = AceRange.ignored(machine);
    }

    /** Asks one question, and turns a spent budget into a {@link ResourceLimitException}. */
    public static <R> R answer(
            Machine machine, CsrGraph graph, CycleOptions options, Function<LongCycles, R> question) {
        ShortCycles.requireUndirected(graph);
        try (Scope scope = machine.scope()) {
            return question.apply(new LongCycles(machine, graph, options));
        } catch (Enumeration.BudgetSpent spent) {
            // Another machine would stop at the same point, so nobody should try one.
            Backend.of(machine).meter().delivered();
            throw new ResourceLimitException(
                    "the enumeration of the cycles of length " + options.length() + " used up its budget of "
                            + options.budget() + " steps",
                    spent);
        }
    }

    public CycleCount count() {
        return CycleCount.of(length, isImpossible() ? 0 : count(graph.fewest(), machine.longs(0)));
    }

    public CycleCount countPerVertex() {
        if (isImpossible()) {
            return CycleCount.of(length, 0, new long[whole.vertexCount()]);
        }
        CountingRoots roots = CountingRoots.ofEveryBlock(machine, whole);
        Longs byRoot = Buffers.longs(machine, whole.vertexCount(), 0);
        return CycleCount.of(length, count(roots, byRoot), roots.spread(byRoot.toArray()));
    }

    /** Returns the cycle that {@link #list} would give first. Ever more roots are tried at a time. */
    public Optional<int[]> find() {
        if (isImpossible()) {
            return Optional.empty();
        }
        SearchRoots roots = graph.ordered().roots();
        Enumeration enumeration = enumeration();
        Bins bins = oneBin.bins(length, length);
        for (long from = 0, size = 1; from < roots.count(); from += size, size *= GROWTH_OF_TRIES) {
            SearchRoots tried = roots.range(machine, (int) from, (int) Math.min(size, roots.count() - from));
            OptionalInt root = enumeration.firstWithACycle(tried, bins);
            if (root.isPresent()) {
                return Optional.of(enumeration.first(roots, root.getAsInt(), bins, 0));
            }
        }
        return Optional.empty();
    }

    /** Gives each cycle to a consumer, and returns their number. */
    public long list(Consumer<int[]> consumer) {
        return isImpossible() ? 0 : enumeration().list(graph.ordered().roots(), oneBin.bins(length, length), consumer);
    }

    private long count(CountingRoots roots, Longs byRoot) {
        BinTotals totals = isBelowTwiceTheGirth()
                ? WalkPairs.count(machine, graph, roots, oneBin.bins(girth, length), byRoot)
                : enumeration().count(roots, oneBin.bins(length, length), byRoot);
        return totals.count(length);
    }

    private Enumeration enumeration() {
        return new Enumeration(machine, graph, isBelowTwiceTheGirth() ? Enumeration.NO_BUDGET : options.budget());
    }

    private boolean isBelowTwiceTheGirth() {
        return length < 2L * girth;
    }

    private boolean isImpossible() {
        return girth == 0 || length < girth || length > whole.vertexCount() || (length % 2 == 1 && graph.isBipartite());
    }
}
