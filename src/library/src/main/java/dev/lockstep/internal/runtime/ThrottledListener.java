package dev.lockstep.internal.runtime;

import dev.lockstep.core.Progress;
import java.util.function.Consumer;

/** Passes on a job's first report, the one that completes it, and between them as many as a person could read. */
final class ThrottledListener implements Consumer<Progress> {
    private static final long PAUSE_NANOS = 50_000_000;

    private final Consumer<Progress> listener;
    private long due = System.nanoTime();
    private boolean saidComplete;

    ThrottledListener(Consumer<Progress> listener) {
        this.listener = listener;
    }

    @Override
    public void accept(Progress progress) {
        boolean complete = progress.total() > 0 && progress.done() == progress.total();
        long now = System.nanoTime();
        if (now - due >= 0 || (complete && !saidComplete)) {
            due = now + PAUSE_NANOS;
            saidComplete = complete;
            listener.accept(progress);
        }
    }
}
