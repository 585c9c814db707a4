package dev.lockstep.formats.strings;

import dev.lockstep.core.StringSet;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.strings.internal.StringSetReader;
import java.io.InputStream;
import java.nio.file.Path;

/** Reads word lists, FASTA and FASTQ. The format, compression and encoding are recognised from the content and name. */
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

    /** Reads and closes a stream. The name appears in messages and hints at the format. */
    public static StringSet read(InputStream stream, String name, StringReadOptions options) {
        try (Input input = Input.open(stream, name, options.encoding().orElse(null))) {
            return StringSetReader.read(input, options);
        }
    }
}
