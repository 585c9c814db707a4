package dev.lockstep.formats.strings;

import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How to read a set of strings. Immutable: each {@code with} method returns a changed copy. */
public final class StringReadOptions {
    private final @Nullable StringFormat format;
    private final @Nullable Charset encoding;
    private final @Nullable String comment;
    private final @Nullable Boolean masked;
    private final int k;

    private StringReadOptions(
            @Nullable StringFormat format,
            @Nullable Charset encoding,
            @Nullable String comment,
            @Nullable Boolean masked,
            int k) {
        this.format = format;
        this.encoding = encoding;
        this.comment = comment;
        this.masked = masked;
        this.k = k;
    }

    /** Returns the options that recognise the format and the encoding, and drop nothing. */
    public static StringReadOptions defaults() {
        return new StringReadOptions(null, null, null, null, 0);
    }

    /** Names the format. */
    public StringReadOptions withFormat(StringFormat format) {
        return new StringReadOptions(Objects.requireNonNull(format), encoding, comment, masked, k);
    }

    /** Names the encoding of a file that has no byte-order mark and is not UTF-8. */
    public StringReadOptions withEncoding(Charset encoding) {
        return new StringReadOptions(format, Objects.requireNonNull(encoding), comment, masked, k);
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
        return new StringReadOptions(format, encoding, prefix, masked, k);
    }

    /**
     * Says whether the sequences are masked superstrings, of which only the marked k-mers count. By default those are
     * whose header starts with {@code >maskedsuperstring}. Each run of marked k-mers becomes a string.
     */
    public StringReadOptions withMasked(boolean masked) {
        return new StringReadOptions(format, encoding, comment, masked, k);
    }

    /**
     * Says that the strings are read for their k-mers. A mask whose header states no k is taken to have this one, and
     * a mask of shorter k-mers is refused.
     *
     * @throws IllegalArgumentException unless k is positive
     */
    public StringReadOptions withKmerLength(int k) {
        if (k < 1) {
            throw new IllegalArgumentException("k must be at least 1, not " + k);
        }
        return new StringReadOptions(format, encoding, comment, masked, k);
    }

    /** Returns whether the sequences are masked superstrings, if that was said. */
    public Optional<Boolean> masked() {
        return Optional.ofNullable(masked);
    }

    /** Returns the length of the k-mers that are wanted, if it was said. */
    public OptionalInt kmerLength() {
        return k == 0 ? OptionalInt.empty() : OptionalInt.of(k);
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
