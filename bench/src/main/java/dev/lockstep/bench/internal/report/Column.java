package dev.lockstep.bench.internal.report;

/** The columns of docs/performance.tsv, in their order. docs/benchmarks.md says what each holds. */
public enum Column {
    SUITE,
    JOB,
    INPUT,
    KIND,
    LOCKSTEP,
    SECONDS,
    BYTES,
    SIZE,
    BOUND,
    AGAINST,
    ITS_SECONDS,
    ITS_BYTES,
    ITS_SIZE,
    FIGURE,
    UNIT,
    LOW,
    HIGH,
    TARGET,
    VERDICT,
    DATE,
    COMMIT,
    HARDWARE
}
