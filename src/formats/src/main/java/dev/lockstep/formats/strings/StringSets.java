package dev.lockstep.formats.strings;

import dev.lockstep.core.StringSet;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.strings.internal.StringSetReader;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Reads the {@linkplain StringFormat formats} of strings. Format, compression and encoding are recognised. */
public final class StringSets {
    private StringSets() {}

    /**
     * Reads a file. Sequences are put in upper case; words stay as they are.
     *
     * @throws dev.lockstep.core.BadInputException if the file is unreadable, malformed or truncated
     * @throws dev.lockstep.core.ResourceLimitException if it has more than a billion characters
     */
    public static StringSet read(Path file) {
        return read(file, StringReadOptions.defaults());
    }

    /** Reads a file, and fails as {@link #read(Path)} does. */
    public static StringSet read(Path file, StringReadOptions options) {
        try (Input input = Input.open(file, options.encoding().orElse(null))) {
            return StringSetReader.read(input, options);
        }
    }

    /**
     * Reads several files as one set, and passes on remarks such as that a mask seems ignored. They must all hold
     * sequences or all hold words.
     */
    public static StringSet read(List<Path> files, StringReadOptions options, Consumer<String> notes) {
        StringSetReader reader = new StringSetReader(options);
        for (Path file : files) {
            try (Input input = Input.open(file, options.encoding().orElse(null))) {
                reader.add(input);
                input.takeNotes().forEach(notes);
            }
        }
        return reader.build();
    }

    /** Reads and closes a stream. The name appears in messages and hints at the format. */
    public static StringSet read(InputStream stream, String name, StringReadOptions options) {
        try (Input input = Input.open(stream, name, options.encoding().orElse(null))) {
            return StringSetReader.read(input, options);
        }
    }
}
