package dev.lockstep.bench.internal;

import java.util.Arrays;
import java.util.List;

/** The seconds of several runs of one contestant, and its peak memory in bytes, or 0 if that was not measured. */
record Timing(String contestant, double[] seconds, long peakBytes) {
    Timing {
        seconds = Arrays.stream(seconds).sorted().toArray();
    }

    static Timing of(String contestant, double... seconds) {
        return new Timing(contestant, seconds, 0);
    }

    /** Takes the runs of one contestant together. */
    static Timing pooled(List<Timing> parts) {
        return new Timing(
                parts.get(0).contestant,
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.seconds))
                        .toArray(),
                parts.stream().mapToLong(Timing::peakBytes).max().orElseThrow());
    }

    Timing named(String name) {
        return new Timing(name, seconds, peakBytes);
    }

    double median() {
        return (seconds[(seconds.length - 1) / 2] + seconds[seconds.length / 2]) / 2;
    }

    double best() {
        return seconds[0];
    }

    double worst() {
        return seconds[seconds.length - 1];
    }
}
