package dev.lockstep.strings;

import dev.lockstep.core.StringSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How to find a superstring. Immutable: each {@code with} method returns a changed copy. */
public final class SuperstringOptions {
    private static final double DEFAULT_EPSILON = 0.5;

    private final SuperstringAlgorithm algorithm;
    private final @Nullable Flip flip;
    private final double epsilon;
    private final int minCount;

    private SuperstringOptions(SuperstringAlgorithm algorithm, @Nullable Flip flip, double epsilon, int minCount) {
        this.algorithm = algorithm;
        this.flip = flip;
        this.epsilon = epsilon;
        this.minCount = minCount;
    }

    /** Returns {@code FAST} and ε = 0.5, with reverse complements for sequences and no flips for words. */
    public static SuperstringOptions defaults() {
        return new SuperstringOptions(SuperstringAlgorithm.FAST, null, DEFAULT_EPSILON, 1);
    }

    /** Chooses the algorithm. */
    public SuperstringOptions withAlgorithm(SuperstringAlgorithm algorithm) {
        return new SuperstringOptions(Objects.requireNonNull(algorithm), flip, epsilon, minCount);
    }

    /** Chooses how strings may be flipped. */
    public SuperstringOptions withFlip(Flip flip) {
        return new SuperstringOptions(algorithm, Objects.requireNonNull(flip), epsilon, minCount);
    }

    /**
     * Lets the overlaps of one level differ by a factor of 1 + ε/3. {@code FAST} and {@code GREEDY} ignore it.
     *
     * @throws IllegalArgumentException unless ε is positive and finite
     */
    public SuperstringOptions withEpsilon(double epsilon) {
        if (!Double.isFinite(epsilon) || epsilon <= 0) {
            throw new IllegalArgumentException("epsilon must be a positive number, not " + epsilon);
        }
        return new SuperstringOptions(algorithm, flip, epsilon, minCount);
    }

    /**
     * Packs only the k-mers that occur at least so often, which drops most sequencing errors. A k-mer and its flip are
     * counted together. Only a masked superstring can have a count above the default of 1.
     *
     * @throws IllegalArgumentException unless the count is positive
     */
    public SuperstringOptions withMinCount(int minCount) {
        if (minCount < 1) {
            throw new IllegalArgumentException("the minimum count must be at least 1, not " + minCount);
        }
        return new SuperstringOptions(algorithm, flip, epsilon, minCount);
    }

    /** Returns how often a k-mer must occur. */
    public int minCount() {
        return minCount;
    }

    /** Returns the algorithm. */
    public SuperstringAlgorithm algorithm() {
        return algorithm;
    }

    /** Returns the flip that applies to a set: the chosen one, or else the default for its kind. */
    public Flip flip(StringSet strings) {
        return flip != null ? flip : strings.holdsSequences() ? Flip.COMPLEMENT : Flip.NONE;
    }

    /** Returns ε. */
    public double epsilon() {
        return epsilon;
    }
}
