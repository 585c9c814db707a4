package dev.lockstep.bench.internal.framework;

/**
 * Measurements on one subject. {@code bench/run short-cycles} runs the class {@code ShortCyclesSuite} of the
 * package {@code suites}.
 */
public interface Suite {
    String title();

    /** Returns a few sentences of Markdown on what is timed, for docs/performance.md. */
    String method();

    void run(Bench bench) throws Exception;
}
