package dev.lockstep.bench.internal.framework;

import java.util.Arrays;
import java.util.List;

/** The seconds of several runs of one contestant, and its peak memory in bytes, or 0 if that was not measured. */
public record Timing(String contestant, double[] seconds, long peakBytes) {
    public Timing {
        seconds = Arrays.stream(seconds).sorted().toArray();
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
                parts.stream().mapToLong(Timing::peakBytes).max().orElseThrow());
    }

    public Timing named(String name) {
        return new Timing(name, seconds, peakBytes);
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
