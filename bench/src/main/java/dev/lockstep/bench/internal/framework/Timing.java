package dev.lockstep.bench.internal.framework;

import java.util.Arrays;
import java.util.List;

/**
 * The seconds of several runs of one contestant, its peak memory in bytes, the size of its answer and the bound that it
 * proved on that size. Each of the last three is 0 if it was not measured.
 */
public record Timing(String contestant, double[] seconds, long peakBytes, long size, long bound) {
    public Timing {
        seconds = Arrays.stream(seconds).sorted().toArray();
    }

    public Timing(String contestant, double[] seconds, long peakBytes) {
        this(contestant, seconds, peakBytes, 0, 0);
    }

    public static Timing of(String contestant, double... seconds) {
        return new Timing(contestant, seconds, 0);
    }

    /** Takes the runs of one contestant together. */
    public static Timing pooled(List<Timing> parts) {
        return new Timing(
                parts.get(0).contestant,
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.seconds))
                        .toArray(),
                parts.stream().mapToLong(Timing::peakBytes).max().orElseThrow(),
                parts.get(0).size,
                parts.get(0).bound);
    }

    public Timing named(String name) {
        return new Timing(name, seconds, peakBytes, size, bound);
    }

    public Timing sized(long answerSize) {
        return new Timing(contestant, seconds, peakBytes, answerSize, bound);
    }

    public Timing bounded(long provedBound) {
        return new Timing(contestant, seconds, peakBytes, size, provedBound);
    }

    public double median() {
        return (seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2;
    }

    public double best() {
        return seconds[0];
    }

    public double worst() {
        return seconds[seconds.length - 1];
    }
}
