package dev.lockstep.questions.internal.input;

import dev.lockstep.core.ResourceLimitException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A file's inputs, timed, with room for one that was read ahead. One thread may start it and another go on. */
public final class InputCursor<I> implements AutoCloseable {
    private final Function<Source, Inputs<I>> reader;
    private final Source source;
    private @Nullable Inputs<I> inputs;
    private @Nullable I ahead;
    private @Nullable RuntimeException failure;
    private boolean ended;
    private long nanos;

    public InputCursor(Function<Source, Inputs<I>> reader, Source source) {
        this.reader = reader;
        this.source = source;
    }

    public Source source() {
        return source;
    }

    /** Reads the next input ahead. A failure counts as more, and is thrown when its turn comes. */
    public boolean hasMore() {
        if (ahead == null && failure == null && !ended) {
            source.watcher().began(JobWatcher.Activity.READING);
            long start = System.nanoTime();
            try {
                if (inputs == null) {
                    inputs = reader.apply(source);
                }
                ahead = inputs.next();
                ended = ahead == null;
            } catch (RuntimeException e) {
                failure = e;
            }
            nanos += System.nanoTime() - start;
        }
        return !ended;
    }

    /** Reads the first input of a file while others use memory too. If there is too little, it will be read again. */
    public void tryAhead() {
        boolean tooLarge;
        try {
            tooLarge = hasMore() && failure instanceof ResourceLimitException;
        } catch (OutOfMemoryError e) {
            tooLarge = true;
        }
        if (tooLarge) {
            close();
            inputs = null;
            failure = null;
        }
    }

    /** Returns the next input, or null after the last. */
    public @Nullable I next() {
        if (hasMore() && failure != null) {
            throw failure;
        }
        I input = ahead;
        ahead = null;
        return input;
    }

    /** Returns the time spent reading since the last call. */
    public double takeSeconds() {
        double seconds = (double) nanos / 1e9;
        nanos = 0;
        return seconds;
    }

    @Override
    public void close() {
        if (inputs != null) {
            inputs.close();
        }
    }
}
