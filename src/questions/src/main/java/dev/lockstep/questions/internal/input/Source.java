package dev.lockstep.questions.internal.input;

import dev.lockstep.core.BadInputException;
import dev.lockstep.formats.internal.io.Input;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An input that has not been opened: a file, or a stream such as standard input.
 *
 * @param name how records name it
 * @param notes takes the reader's remarks, such as that loops were dropped
 */
public record Source(String name, @Nullable InputStream stream, Consumer<String> notes, JobWatcher watcher) {
    public static Source ofFile(String name, Consumer<String> notes) {
        return new Source(name, null, notes, JobWatcher.NONE);
    }

    public static Source ofStream(String name, InputStream stream, Consumer<String> notes) {
        return new Source(name, stream, notes, JobWatcher.NONE);
    }

    public Source watchedBy(JobWatcher other) {
        return new Source(name, stream, notes, other);
    }

    /** Opens it, decompressed and decoded. Without an encoding, that is recognised. */
    public Input open(@Nullable Charset encoding) {
        Input input = stream != null ? Input.open(stream, name, encoding) : Input.open(path(), encoding);
        watcher.opened(input.meter());
        return input;
    }

    /** Returns the file, or null for a stream. */
    public @Nullable Path file() {
        return stream == null ? path() : null;
    }

    private Path path() {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new BadInputException(name, 0, "is not a file name that this system or locale allows", e);
        }
    }
}
