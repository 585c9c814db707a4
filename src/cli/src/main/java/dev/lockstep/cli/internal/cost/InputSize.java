package dev.lockstep.cli.internal.cost;

/**
 * An input's size, in the terms of the theorems.
 *
 * @param n vertices, trapezoids or strings
 * @param m edges, or the characters of all strings
 * @param maxDegree Δ, or 0 if the input is no graph
 */
public record InputSize(long n, long m, int maxDegree) {
    /** Returns log₂ n, and at least 1. */
    double log() {
        return log(n);
    }

    static double log(long value) {
        return Math.max(1, Math.log((double) value) / Math.log(2));
    }

    double power(int exponent) {
        return Math.pow((double) n, exponent);
    }

    double items() {
        return (double) n + (double) m;
    }
}
