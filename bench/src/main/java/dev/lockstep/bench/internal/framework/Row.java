package dev.lockstep.bench.internal.framework;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One line of the report. {@code target} is the least acceptable speed-up of ours over the peer, or 0 if there is none;
 * "at most twice as slow" is 0.5.
 */
public record Row(
        String job, String input, Timing ours, @Nullable Timing peer, double target) {
    public double speedUp() {
        return Objects.requireNonNull(peer).median() / ours.median();
    }

    public boolean missed() {
        return peer != null && speedUp() < target;
    }
}
