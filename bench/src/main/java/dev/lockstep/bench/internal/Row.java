package dev.lockstep.bench.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One line of the report. {@code target} is the least acceptable speed-up of ours over the peer, or 0 if there is none;
 * "at most twice as slow" is 0.5.
 */
record Row(String job, String input, Timing ours, @Nullable Timing peer, double target) {
    double speedUp() {
        return Objects.requireNonNull(peer).median() / ours.median();
    }

    boolean missed() {
        return peer != null && speedUp() < target;
    }
}
