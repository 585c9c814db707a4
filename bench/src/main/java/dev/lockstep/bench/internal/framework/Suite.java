package dev.lockstep.bench.internal.framework;

/**
 * Measurements on one subject. {@code bench/run short-cycles} runs the class {@code ShortCyclesSuite} of the
 * package {@code suites}, and docs/benchmarks.md says what each suite times.
 */
public interface Suite {
    void run(Bench bench) throws Exception;
}
