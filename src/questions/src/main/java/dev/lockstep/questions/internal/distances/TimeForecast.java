package dev.lockstep.questions.internal.distances;

import dev.lockstep.core.Progress;
import dev.lockstep.questions.internal.input.JobWatcher;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Says once, early in a long job, how long it will take at its pace so far. The clock counts nanoseconds. */
final class TimeForecast implements JobWatcher {
    private static final double SAMPLE_SECONDS = 0.7;
    private static final double LONG_SECONDS = 5;

    private final JobWatcher shown;
    private final Consumer<String> notes;
    private final LongSupplier clock;
    private @Nullable Progress first;
    private long start;
    private boolean said;

    TimeForecast(JobWatcher shown, Consumer<String> notes, LongSupplier clock) {
        this.shown = shown;
        this.notes = notes;
        this.clock = clock;
    }

    @Override
    public void reported(Progress progress) {
        shown.reported(progress);
        if (said || progress.total() == 0) {
            first = null;
        } else if (first == null || progress.total() != first.total() || progress.done() < first.done()) {
            first = progress;
            start = clock.getAsLong();
        } else if (progress.done() > first.done()) {
            double seconds = (double) (clock.getAsLong() - start) / 1e9;
            double whole = seconds * (double) progress.total() / (double) (progress.done() - first.done());
            if (seconds >= SAMPLE_SECONDS && whole >= LONG_SECONDS) {
                said = true;
                notes.accept("all distances will take about " + spelled(whole)
                        + "; for the diameter alone, 'lockstep diameter' mostly needs only a handful of searches");
            }
        }
    }

    private static String spelled(double seconds) {
        if (seconds < 100) {
            return Math.round(seconds) + " seconds";
        } else if (seconds < 100 * 60) {
            return Math.round(seconds / 60) + " minutes";
        }
        return seconds < 48 * 3600 ? Math.round(seconds / 3600) + " hours" : Math.round(seconds / 86_400) + " days";
    }
}
