package dev.lockstep.spectrum;

import dev.lockstep.cycles.CycleOptions;
import java.util.OptionalInt;

/** How far a cycle spectrum goes, and what it includes. Immutable: each {@code with} method returns a changed copy. */
public final class SpectrumOptions {
    private static final SpectrumOptions DEFAULTS = new SpectrumOptions(
            OptionalInt.empty(), false, CycleOptions.ofLength(3).budget());

    private final OptionalInt longest;
    private final boolean ace;
    private final long budget;

    private SpectrumOptions(OptionalInt longest, boolean ace, long budget) {
        this.longest = longest;
        this.ace = ace;
        this.budget = budget;
    }

    /** Returns the options for all lengths up to twice the girth less 2, which need no budget. */
    public static SpectrumOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Returns the options for all lengths up to this one.
     *
     * @throws IllegalArgumentException if it is below 3
     */
    public static SpectrumOptions upTo(int longest) {
        return new SpectrumOptions(OptionalInt.of(CycleOptions.ofLength(longest).length()), false, DEFAULTS.budget);
    }

    /** Asks also for the ACE of the cycles, which needs the graph of a parity-check matrix. */
    public SpectrumOptions withAce(boolean ace) {
        return new SpectrumOptions(longest, ace, budget);
    }

    /**
     * Limits the enumeration of all lengths from twice the girth on, as {@link CycleOptions#withBudget} does for one.
     *
     * @throws IllegalArgumentException unless it is positive
     */
    public SpectrumOptions withBudget(long steps) {
        return new SpectrumOptions(
                longest, ace, CycleOptions.ofLength(3).withBudget(steps).budget());
    }

    /** Returns the greatest length, unless it depends on the girth. */
    public OptionalInt longest() {
        return longest;
    }

    /** Returns whether ACE is asked for. */
    public boolean ace() {
        return ace;
    }

    /** Returns the budget, in steps. */
    public long budget() {
        return budget;
    }
}
