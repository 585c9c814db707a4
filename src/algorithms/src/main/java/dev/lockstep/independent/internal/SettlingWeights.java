package dev.lockstep.independent.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.SampleSpace;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.independent.GainsSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;

/** What settling each live vertex is worth to a derandomized round: one more than its degree. */
public record SettlingWeights(Machine machine, Longs weight) {
    /** How many sample points make a batch. */
    static final int BATCH = 8;

    /** Wider than the gaps between primes below 2^31. */
    private static final int PRIME_STEP = 300;

    /** Each round has a prime of its own. The same few points would meet just the vertices that they had left before. */
    static SampleSpace space(long leastPrime, int round) {
        return SampleSpace.atLeast(leastPrime + (long) PRIME_STEP * round);
    }

    static SettlingWeights of(Machine machine, Ints live, Ints degree) {
        Longs weight = machine.longs(live.length());
        GainsSteps.weigh(machine, live.length(), live, degree, weight);
        return new SettlingWeights(machine, weight);
    }

    long reduce(Scan.Operation operation) {
        return Scan.reduce(machine, weight, weight.length(), operation);
    }

    /** Returns, for each choice, the weight of the vertices that have its bit. Each word has a copy of the weights. */
    public Longs gains(Ints settled, int choices) {
        int words = Sizes.ceilDiv(choices, GainsSteps.MOST_LANES);
        int vertices = weight.length() / words;
        int grain = Backend.of(machine).grain(vertices);
        int blocks = Sizes.ceilDiv(vertices, grain);
        try (Longs sums = machine.longs((long) choices * blocks)) {
            GainsSteps.sumGains(machine, words * blocks, weight, settled, vertices, grain, blocks, choices, sums);
            return Scan.rowSums(machine, sums, choices);
        }
    }
}
