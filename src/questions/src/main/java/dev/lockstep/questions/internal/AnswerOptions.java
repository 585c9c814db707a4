package dev.lockstep.questions.internal;

import java.util.Set;
import picocli.CommandLine.Option;

/** The options of every question that say what to do with its answer. */
public final class AnswerOptions {
    /** The options that do not change the question, and so are left out of a record. */
    static final Set<String> NAMES = Set.of(
            "--json",
            "--summary",
            "--verify",
            "--repeat",
            "--device",
            "--seed",
            "--threads",
            "--model",
            "--tuning",
            "--device-memory");

    @Option(names = "--json", description = "Print a line of JSON for each answer.")
    private boolean json;

    @Option(names = "--summary", description = "Print the figures and no long lists.")
    private boolean summary;

    @Option(names = "--verify", description = "Run an independent checker on the answer.")
    private boolean verify;

    @Option(names = "--repeat", paramLabel = "N", description = "Solve N times and report the best compute time.")
    private int repeat = 1;

    public boolean json() {
        return json;
    }

    public boolean summary() {
        return summary;
    }

    public boolean verify() {
        return verify;
    }

    public int repeat() {
        return repeat;
    }
}
