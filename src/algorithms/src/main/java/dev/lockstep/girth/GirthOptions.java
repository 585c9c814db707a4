package dev.lockstep.girth;

import java.util.OptionalInt;

/**
 * Which shortest cycle to find, and what to report with it. Direction and weights are those of the graph. Immutable:
 * each {@code with} method returns a changed copy.
 */
public final class GirthOptions {
    private static final long DEFAULT_BUDGET = 200_000_000;

    private final GirthAlgorithm algorithm;
    private final Parity parity;
    private final OptionalInt through;
    private final boolean count;
    private final boolean localGirths;
    private final long budget;

    private GirthOptions(
            GirthAlgorithm algorithm,
            Parity parity,
            OptionalInt through,
            boolean count,
            boolean localGirths,
            long budget) {
        this.algorithm = algorithm;
        this.parity = parity;
        this.through = through;
        this.count = count;
        this.localGirths = localGirths;
        this.budget = budget;
    }

    /** Returns {@code FAST}, for one cycle of any parity anywhere in the graph, with a budget of 200 million steps. */
    public static GirthOptions defaults() {
        return new GirthOptions(GirthAlgorithm.FAST, Parity.ANY, OptionalInt.empty(), false, false, DEFAULT_BUDGET);
    }

    /** Chooses the algorithm. */
    public GirthOptions withAlgorithm(GirthAlgorithm algorithm) {
        return new GirthOptions(algorithm, parity, through, count, localGirths, budget);
    }

    /** Considers only cycles whose length has this parity. */
    public GirthOptions withParity(Parity parity) {
        return new GirthOptions(algorithm, parity, through, count, localGirths, budget);
    }

    /** Considers only cycles through a vertex. */
    public GirthOptions withThrough(int vertex) {
        if (vertex < 0) {
            throw new IllegalArgumentException("there is no vertex " + vertex);
        }
        return new GirthOptions(algorithm, parity, OptionalInt.of(vertex), count, localGirths, budget);
    }

    /** Sets whether to count the shortest cycles too, which only {@code FAST} does. */
    public GirthOptions withCount(boolean count) {
        return new GirthOptions(algorithm, parity, through, count, localGirths, budget);
    }

    /**
     * Sets whether to measure the shortest cycle through every vertex too, which only {@code FAST} does. The parity
     * applies to those cycles, and must be {@code ANY} in a digraph.
     */
    public GirthOptions withLocalGirths(boolean localGirths) {
        return new GirthOptions(algorithm, parity, through, count, localGirths, budget);
    }

    /** Limits the exact search of the cases that may take exponential time. A step is the trial of one arc. */
    public GirthOptions withBudget(long steps) {
        if (steps < 1) {
            throw new IllegalArgumentException("the budget must be at least 1 step, not " + steps);
        }
        return new GirthOptions(algorithm, parity, through, count, localGirths, steps);
    }

    /** Returns the algorithm. */
    public GirthAlgorithm algorithm() {
        return algorithm;
    }

    /** Returns the parity. */
    public Parity parity() {
        return parity;
    }

    /** Returns the vertex that the cycle must pass, if there is one. */
    public OptionalInt through() {
        return through;
    }

    /** Returns whether the shortest cycles are counted. */
    public boolean count() {
        return count;
    }

    /** Returns whether local girths are measured. */
    public boolean localGirths() {
        return localGirths;
    }

    /** Returns the most steps that an exact search may take. */
    public long budget() {
        return budget;
    }
}
