package dev.lockstep.bench.internal.framework;

import java.util.List;

/** What one suite found. Suites run in JVMs of their own, and hand this to the report as JSON. */
public record Results(
        String title, String method, String date, List<Row> rows, List<Limit> limits, List<String> skipped) {
    /** A figure that is not a ratio of two times, with the most it may be. */
    public record Limit(String what, double value, double most, String unit) {
        boolean missed() {
            return value > most;
        }
    }
}
