package dev.lockstep.core.internal.machine;

import dev.lockstep.core.Progress;

/** The one implementation of {@link Progress}. It has the longest launch so far for a benchmark that stops the job. */
public record ProgressState(long done, long total, int rounds, String status, long longestLaunchNanos)
        implements Progress {
    static final ProgressState START = new ProgressState(0, 0, 0, "", 0);
}
