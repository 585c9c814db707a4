package dev.lockstep.cycles;

/** Which short cycles to look for, and how. Immutable: {@code withAlgorithm} returns a changed copy. */
public final class CycleOptions {
    private final int length;
    private final CycleAlgorithm algorithm;

    private CycleOptions(int length, CycleAlgorithm algorithm) {
        this.length = length;
        this.algorithm = algorithm;
    }

    /**
     * Returns the options for cycles with so many edges, by {@code FAST}.
     *
     * @throws IllegalArgumentException unless the length is 3 or 4
     */
    public static CycleOptions ofLength(int length) {
        if (length != 3 && length != 4) {
            throw new IllegalArgumentException("the length must be 3 or 4, not " + length);
        }
        return new CycleOptions(length, CycleAlgorithm.FAST);
    }

    /** Chooses the algorithm. */
    public CycleOptions withAlgorithm(CycleAlgorithm algorithm) {
        return new CycleOptions(length, algorithm);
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
