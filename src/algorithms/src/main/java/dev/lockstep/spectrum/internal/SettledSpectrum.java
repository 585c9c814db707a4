package dev.lockstep.spectrum.internal;

import dev.lockstep.spectrum.CycleSpectrum;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;

/** The one implementation of {@link CycleSpectrum}. Its maps have only the lengths that have a cycle. */
public record SettledSpectrum(
        int longest, int settled, SortedMap<Integer, Long> counts, Optional<Map<Integer, Ace>> aces)
        implements CycleSpectrum {
    /** The number of cycles of one length with each ACE that occurs, and a cycle with the least. */
    public record Ace(SortedMap<Integer, Long> histogram, List<Integer> cycle) {
        public Ace {
            histogram = Collections.unmodifiableSortedMap(histogram);
        }

        public static Ace of(SortedMap<Integer, Long> histogram, int[] cycle) {
            return new Ace(histogram, Arrays.stream(cycle).boxed().toList());
        }
    }

    public SettledSpectrum {
        counts = Collections.unmodifiableSortedMap(counts);
    }

    public static SettledSpectrum of(CycleSpectrum spectrum) {
        if (spectrum instanceof SettledSpectrum settled) {
            return settled;
        }
        throw new IllegalArgumentException("a spectrum must come from Lockstep");
    }

    @Override
    public long count(int length) {
        requireSettled(length);
        return counts.getOrDefault(length, 0L);
    }

    @Override
    public SortedMap<Integer, Long> aceHistogram(int length) {
        return ace(length).map(Ace::histogram).orElse(Collections.emptySortedMap());
    }

    @Override
    public Optional<int[]> leastAceCycle(int length) {
        return ace(length)
                .map(ace -> ace.cycle().stream().mapToInt(Integer::intValue).toArray());
    }

    @Override
    public String toString() {
        return "cycles up to length " + settled + ": " + counts;
    }

    private Optional<Ace> ace(int length) {
        requireSettled(length);
        return Optional.ofNullable(aces.orElseThrow(() -> new IllegalStateException("ACE was not asked for"))
                .get(length));
    }

    private void requireSettled(int length) {
        if (length > settled) {
            throw new IllegalArgumentException(
                    "the cycles are counted only up to length " + settled + ", not " + length);
        }
    }
}
