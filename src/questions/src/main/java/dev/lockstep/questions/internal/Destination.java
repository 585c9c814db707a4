package dev.lockstep.questions.internal;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where a {@link FileJob} sends its answers.
 *
 * @param file the file that {@code out} will become, whose name may choose a format
 * @param notes takes remarks, such as that loops were dropped
 * @param summaries takes the lines that sum up a run for a person, if anybody wants them
 * @param picture paints the first answer at once, if a picture was asked for
 */
public record Destination(
        OutputStream out,
        boolean json,
        @Nullable Path file,
        Consumer<String> notes,
        @Nullable Consumer<String> summaries,
        @Nullable Consumer<Function<Painter, String>> picture) {
    /** JSON records and remarks only. */
    public static Destination records(OutputStream out, Consumer<String> notes) {
        return new Destination(out, true, null, notes, null, null);
    }
}
