package dev.lockstep.bench.internal;

import java.util.Arrays;

/** The seconds of several runs of one contestant, and its peak memory in bytes, or 0 if that was not measured. */
record Timing(String contestant, double[] seconds, long peakBytes) {
    Timing {
        seconds = Arrays.stream(seconds).sorted().toArray();
    }

    static Timing of(String contestant, double... seconds) {
        return new Timing(contestant, seconds, 0);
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
