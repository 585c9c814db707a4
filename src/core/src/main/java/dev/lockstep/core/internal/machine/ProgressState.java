package dev.lockstep.core.internal.machine;

import dev.lockstep.core.Progress;

/** The one implementation of {@link Progress}. */
public record ProgressState(long done, long total, int rounds, String status) implements Progress {
    static final ProgressState START = new ProgressState(0, 0, 0, "");
}
