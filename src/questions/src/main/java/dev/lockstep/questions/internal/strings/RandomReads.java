package dev.lockstep.questions.internal.strings;

import java.util.Random;

/** The inputs of a sweep over {@code superstring}. */
final class RandomReads {
    private static final int READ_LENGTH = 24;

    private RandomReads() {}

    /** The reads cover a random genome three times. */
    static String text(int n, Random random) {
        StringBuilder genome = new StringBuilder();
        random.ints((long) n * READ_LENGTH / 3 + READ_LENGTH, 0, 4).forEach(base -> genome.append("acgt".charAt(base)));
        StringBuilder text = new StringBuilder();
        random.ints(n, 0, genome.length() - READ_LENGTH)
                .forEach(
                        start -> text.append(genome, start, start + READ_LENGTH).append('\n'));
        return text.toString();
    }
}
