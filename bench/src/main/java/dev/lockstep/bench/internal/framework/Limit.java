package dev.lockstep.bench.internal.framework;

/** A figure that is not a ratio of two times, with the most it may be. */
record Limit(String what, double value, double most, String unit) {
    boolean missed() {
        return value > most;
    }
}
