package dev.lockstep.cycles;

/** Which short cycles to look for, and how. Immutable: each {@code with} method returns a changed copy. */
public final class CycleOptions {
    private static final long USUAL_BUDGET = 1_000_000_000;

    private final int length;
    private final CycleAlgorithm algorithm;
    private final long budget;

    private CycleOptions(int length, CycleAlgorithm algorithm, long budget) {
        this.length = length;
        this.algorithm = algorithm;
        this.budget = budget;
    }

    /**
     * Returns the options for cycles with so many edges, by {@code FAST}.
     *
     * @throws IllegalArgumentException if the length is below 3
     */
    public static CycleOptions ofLength(int length) {
        if (length < 3) {
            throw new IllegalArgumentException("the length must be at least 3, not " + length);
        }
        return new CycleOptions(length, CycleAlgorithm.FAST, USUAL_BUDGET);
    }

    /**
     * Chooses the algorithm.
     *
     * @throws IllegalArgumentException for {@code STAR} with a length above 4
     */
    public CycleOptions withAlgorithm(CycleAlgorithm algorithm) {
        if (algorithm == CycleAlgorithm.STAR && length > 4) {
            throw new IllegalArgumentException("the algorithm star finds only cycles of length 3 or 4, not " + length);
        }
        return new CycleOptions(length, algorithm, budget);
    }

    /**
     * Limits the enumeration that a length of at least twice the girth needs. A step is the trial of one arc, and the
     * default is a billion.
     *
     * @throws IllegalArgumentException unless it is positive
     */
    public CycleOptions withBudget(long steps) {
        if (steps < 1) {
            throw new IllegalArgumentException("the budget must be at least 1, not " + steps);
        }
        return new CycleOptions(length, algorithm, steps);
    }

    /** Returns the budget, in steps. */
    public long budget() {
        return budget;
    }

    /** Returns the number of edges of a cycle. */
    public int length() {
        return length;
    }

    /** Returns the algorithm. */
    public CycleAlgorithm algorithm() {
        return algorithm;
    }
}
