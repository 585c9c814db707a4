package dev.lockstep.internal.primitives;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.steps.primitives.SampleRun;
import dev.lockstep.internal.steps.primitives.ScoresSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The q² points of {@code kernels/primitives/sample.h}, in batches. Nearly every point is good in practice, so the choice
 * is the best point of the first batch that reaches a goal, and only failing that the best of all.
 */
public record SampleSpace(int prime) {
    private static final double GOLDEN_SECTION = 0.6180339887498949;

    /** Scores the candidates of each point, the same number for each and point after point. More is better. */
    public interface Scorer {
        Longs gains(SampleRun points);
    }

    /** {@code point} is a run of one. */
    public record Choice(SampleRun point, int candidate, long gain) {}

    /** Returns the space of the least prime that is at least the bound. */
    public static SampleSpace atLeast(long bound) {
        if (bound > Integer.MAX_VALUE) {
            throw new ResourceLimitException("the sample space would need a prime above 2^31; use fast or random");
        }
        int prime = (int) Math.max(2, bound);
        while (!isPrime(prime)) {
            prime++;
        }
        return new SampleSpace(prime);
    }

    /**
     * Ties go to the point that comes first. The batch size affects the answer, so it must not depend on the machine. A
     * real device scores a batch at a time. If the first falls short, a PRAM scores the whole space at once, or refuses
     * if that does not fit. Where chance alone often fails a batch, it looks at the {@code likelyBatches} before that.
     */
    public Choice search(
            Machine machine, int batchSize, int likelyBatches, long goal, double bytesPerPoint, Scorer scorer) {
        Choice best = score(machine, 0, batchSize, batchSize, goal, scorer);
        long likely = Math.min(size(), (long) likelyBatches * batchSize);
        for (long visited = batchSize; visited < size() && best.gain() < goal; ) {
            if (Backend.of(machine).isPram()) {
                visited = visited < likely ? likely : size();
                Backend.of(machine)
                        .require(
                                bytesPerPoint * (double) visited,
                                "scoring " + (visited < size() ? "the first " : "all ") + visited
                                        + " sample points at once",
                                "use a smaller input, or the device cpu");
                best = score(machine, 0, Math.toIntExact(visited), batchSize, goal, scorer);
            } else {
                Choice found = score(machine, visited, batchSize, batchSize, goal, scorer);
                best = found.gain() > best.gain() ? found : best;
                visited += batchSize;
            }
        }
        return best;
    }

    /** Returns the same choice as {@link #search} if one of the first few batches reaches the goal. */
    public Optional<Choice> tryBatches(Machine machine, int batchSize, int batches, long goal, Scorer scorer) {
        for (long visited = 0; visited < Math.min(size(), (long) batches * batchSize); visited += batchSize) {
            Choice best = score(machine, visited, batchSize, batchSize, goal, scorer);
            if (best.gain() >= goal) {
                return Optional.of(best);
            }
        }
        return Optional.empty();
    }

    /** Returns some points in the order of the search, or as many as are left. */
    public SampleRun points(long first, int count) {
        // Neighbouring points behave alike, so stride through them. A stride coprime to q visits each once.
        long stride = (long) ((double) size() * GOLDEN_SECTION);
        stride += stride % prime == 0 ? 1 : 0;
        long start = BigInteger.valueOf(first + 1)
                .multiply(BigInteger.valueOf(stride))
                .mod(BigInteger.valueOf(size()))
                .longValue();
        return new SampleRun(start, stride, prime, (int) Math.min(count, size() - first));
    }

    private long size() {
        return (long) prime * prime;
    }

    /** The machine finds the batch that holds the choice, and the host reads only that. */
    private Choice score(Machine machine, long first, int count, int batchSize, long goal, Scorer scorer) {
        try (Scope scope = machine.scope()) {
            SampleRun points = points(first, count);
            Longs gains = scorer.gains(points);
            int candidates = gains.length() / points.count();
            int perBatch = batchSize * candidates;
            int from = 0;
            if (gains.length() > perBatch) {
                long wanted = Math.min(goal, Scan.reduce(machine, gains, gains.length(), Scan.Operation.GREATEST));
                Ints reaching = machine.ints(gains.length());
                ScoresSteps.markReaching(machine, gains.length(), gains, wanted, reaching);
                from = Scan.reduce(machine, reaching, gains.length(), Scan.Operation.LEAST) / perBatch * perBatch;
            }
            long[] batch = gains.toArray(from, Math.min(perBatch, gains.length() - from));
            int best = 0;
            for (int i = 1; i < batch.length; i++) {
                best = batch[i] > batch[best] ? i : best;
            }
            return new Choice(points(first + (from + best) / candidates, 1), best % candidates, batch[best]);
        }
    }

    private static boolean isPrime(int number) {
        for (long factor = 2; factor * factor <= number; factor++) {
            if (number % factor == 0) {
                return false;
            }
        }
        return true;
    }
}
