package dev.lockstep.questions.internal.input;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The inputs of one file, read one at a time. */
public interface Inputs<I> extends AutoCloseable {
    /** Reads the next input, or returns null after the last. */
    @Nullable
    I next();

    @Override
    default void close() {}

    /** For a file that holds one input, which is read when it is first asked for. */
    static <I> Inputs<I> one(Supplier<I> reader) {
        return new Inputs<>() {
            private boolean read;

            @Override
            public @Nullable I next() {
                if (read) {
                    return null;
                }
                read = true;
                return reader.get();
            }
        };
    }
}
