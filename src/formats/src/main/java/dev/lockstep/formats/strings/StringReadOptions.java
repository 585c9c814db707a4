package dev.lockstep.formats.strings;

import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to read a set of strings. Immutable: each {@code with} method returns a changed copy. */
public final class StringReadOptions {
    private final @Nullable StringFormat format;
    private final @Nullable Charset encoding;
    private final @Nullable String comment;

    private StringReadOptions(@Nullable StringFormat format, @Nullable Charset encoding, @Nullable String comment) {
        this.format = format;
        this.encoding = encoding;
        this.comment = comment;
    }

    /** Returns the options that recognise the format and the encoding, and drop nothing. */
    public static StringReadOptions defaults() {
        return new StringReadOptions(null, null, null);
    }

    /** Names the format. */
    public StringReadOptions withFormat(StringFormat format) {
        return new StringReadOptions(Objects.requireNonNull(format), encoding, comment);
    }

    /** Names the encoding of a file that has no byte-order mark and is not UTF-8. */
    public StringReadOptions withEncoding(Charset encoding) {
        return new StringReadOptions(format, Objects.requireNonNull(encoding), comment);
    }

    /**
     * Drops the lines that start with a prefix; in FASTQ, only between records.
     *
     * @throws IllegalArgumentException if the prefix is empty
     */
    public StringReadOptions withComment(String prefix) {
        if (prefix.isEmpty()) {
            throw new IllegalArgumentException("the comment prefix must not be empty");
        }
        return new StringReadOptions(format, encoding, prefix);
    }

    /** Returns the format, if it was named. */
    public Optional<StringFormat> format() {
        return Optional.ofNullable(format);
    }

    /** Returns the encoding, if it was named. */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** Returns the prefix of the lines to drop, if there is one. */
    public Optional<String> comment() {
        return Optional.ofNullable(comment);
    }
}
