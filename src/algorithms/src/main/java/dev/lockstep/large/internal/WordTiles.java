package dev.lockstep.large.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.steps.large.QueueSteps;
import dev.lockstep.steps.Machine;

/** How the words of {@code words.h} are shared out: {@code count} processors take {@code span} words each. */
public record WordTiles(int words, int span, int count) {
    private static final int LEAST_THREAD_SPAN = 64;
    private static final int MOST_THREAD_SPAN = 512;
    private static final int TILES_PER_PROCESSOR = 4;

    public static WordTiles of(Machine machine, int vertices) {
        int words = Sizes.ceilDiv(vertices, QueueSteps.WORD);
        int even = words / TILES_PER_PROCESSOR / Backend.of(machine).width();
        int span = Backend.of(machine).isPram() || Backend.of(machine).tuning() == Tuning.GPU
                ? 1
                : Math.max(LEAST_THREAD_SPAN, Math.min(MOST_THREAD_SPAN, even));
        return new WordTiles(words, span, Sizes.ceilDiv(words, span));
    }
}
