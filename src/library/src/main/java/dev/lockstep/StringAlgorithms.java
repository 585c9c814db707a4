package dev.lockstep;

import dev.lockstep.core.StringSet;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.internal.runtime.Runner;
import dev.lockstep.steps.Machine;
import dev.lockstep.strings.MaskedSuperstring;
import dev.lockstep.strings.Superstring;
import dev.lockstep.strings.SuperstringOptions;
import dev.lockstep.strings.internal.MaskChecker;
import dev.lockstep.strings.internal.StringWorkloads;
import dev.lockstep.strings.internal.SuperstringChecker;
import dev.lockstep.strings.internal.Superstrings;
import java.util.Locale;
import java.util.function.BiFunction;

/**
 * The methods of {@link Lockstep} for short superstrings. Finding a shortest one is NP-hard, so answers come with a
 * lower bound, and {@link dev.lockstep.strings.SuperstringAlgorithm} gives each algorithm's guarantee.
 *
 * <p>The algorithms are from R. Uehara, Z.-Z. Chen and X. He, <cite>Fast RNC and NC Algorithms for Finding a Maximal Set
 * of Paths with an Application</cite>, and Z.-Z. Chen, <cite>NC Algorithms for Finding a Maximal Set of Paths with
 * Application to Compressing Strings</cite>.
 */
public sealed interface StringAlgorithms permits Lockstep {
    /** Finds a short superstring with the {@linkplain SuperstringOptions#defaults default} options. */
    default Superstring superstring(StringSet strings) {
        return superstring(strings, SuperstringOptions.defaults());
    }

    /**
     * Finds a short text in which each string, or its flip, occurs. Repeats, palindromes and strings that lie in others
     * are all placed; an empty string is at offset 0, and the empty set has the empty superstring.
     *
     * @throws dev.lockstep.core.BadInputException if the flip is {@code COMPLEMENT} and a character has no complement
     */
    default Superstring superstring(StringSet strings, SuperstringOptions options) {
        return run(
                options,
                StringWorkloads.ofStrings(strings, options.algorithm()),
                (machine, seed) -> Superstrings.ofStrings(machine, strings, options, seed));
    }

    /** Packs the distinct k-mers with the {@linkplain SuperstringOptions#defaults default} options. */
    default MaskedSuperstring maskedSuperstring(StringSet strings, int k) {
        return maskedSuperstring(strings, k, SuperstringOptions.defaults());
    }

    /**
     * Finds a short superstring of the distinct k-mers of the strings, and marks where each starts. Case is ignored, and
     * U is the same as T: the text has U if the strings have U and no T. K-mers with any other character than these and
     * A, C and G are skipped and counted. Without k-mers the text is empty.
     *
     * @throws IllegalArgumentException unless k is from 1 to {@link MaskedSuperstring#MAX_K}
     * @throws dev.lockstep.core.BadInputException if a character is not ASCII, or a string looks like a protein
     */
    default MaskedSuperstring maskedSuperstring(StringSet strings, int k, SuperstringOptions options) {
        return run(
                options,
                StringWorkloads.ofKmers(strings, options.algorithm()),
                (machine, seed) -> Superstrings.ofKmers(machine, strings, k, options, seed));
    }

    /**
     * Checks that every string occurs where the answer places it, and that they leave no character unused.
     *
     * @throws dev.lockstep.core.CheckFailedException with the first fault
     */
    default void verify(StringSet strings, Superstring superstring) {
        SuperstringChecker.check(strings, superstring);
    }

    /**
     * Checks that the mask marks every k-mer of the strings that occurs often enough once, and nothing else.
     *
     * @throws dev.lockstep.core.CheckFailedException with the first fault
     */
    default void verify(StringSet strings, MaskedSuperstring superstring) {
        MaskChecker.check(strings, superstring);
    }

    private <R> R run(SuperstringOptions options, Workload workload, BiFunction<Machine, Long, R> job) {
        Runner runner = Lockstep.runner(this);
        long seed = runner.seed();
        return runner.run(
                options.algorithm().name().toLowerCase(Locale.ROOT), workload, machine -> job.apply(machine, seed));
    }
}
