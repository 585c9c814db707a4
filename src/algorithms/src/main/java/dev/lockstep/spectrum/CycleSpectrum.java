package dev.lockstep.spectrum;

import java.util.Optional;
import java.util.SortedMap;

/**
 * The exact number of cycles of each length from 3 up to some length. If the budget ran out, only the shorter lengths are
 * {@linkplain #settled settled}, and asking for a longer one is an {@link IllegalArgumentException}.
 */
public interface CycleSpectrum {
    /** Returns the greatest length that was asked for. That is 2 if it depends on the girth and there is no cycle. */
    int longest();

    /** Returns the length up to which all counts are known. */
    int settled();

    /** Returns whether every length that was asked for is settled. */
    default boolean isComplete() {
        return settled() == longest();
    }

    /** Returns the number of cycles with so many edges. */
    long count(int length);

    /** Returns the counts of the settled lengths that have a cycle. The first of these is the girth. */
    SortedMap<Integer, Long> counts();

    /**
     * Returns how many cycles of a length have each ACE, which is the sum of degree − 2 over a cycle's variable nodes.
     *
     * @throws IllegalStateException unless the options asked for ACE
     */
    SortedMap<Integer, Long> aceHistogram(int length);

    /**
     * Returns a cycle with the least ACE of its length, from its lowest vertex towards that one's lower neighbour.
     *
     * @throws IllegalStateException unless the options asked for ACE
     */
    Optional<int[]> leastAceCycle(int length);
}
