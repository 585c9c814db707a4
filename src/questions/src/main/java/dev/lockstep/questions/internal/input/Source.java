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
public record Source(String name, @Nullable InputStream stream, Consumer<String> notes) {
    public static Source ofFile(String name, Consumer<String> notes) {
        return new Source(name, null, notes);
    }

    public static Source ofStream(String name, InputStream stream, Consumer<String> notes) {
        return new Source(name, stream, notes);
    }

    /** Opens it, decompressed and decoded. Without an encoding, that is recognised. */
    public Input open(@Nullable Charset encoding) {
        if (stream != null) {
            return Input.open(stream, name, encoding);
        }
        return Input.open(path(), encoding);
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
