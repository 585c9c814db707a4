package dev.lockstep.formats.strings.internal;

import dev.lockstep.core.StringSet;
import dev.lockstep.core.internal.strings.StringSetBuilder;
import dev.lockstep.formats.internal.io.Encodings;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.strings.StringFormat;
import dev.lockstep.formats.strings.StringReadOptions;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads one or more inputs, each in its own format, into one set of strings. */
public final class StringSetReader {
    private final StringReadOptions options;
    private final String comment;
    private @Nullable StringSetBuilder strings;
    private String lastName = "";

    public StringSetReader(StringReadOptions options) {
        this.options = options;
        this.comment = options.comment().orElse("");
    }

    public static StringSet read(Input input, StringReadOptions options) {
        StringSetReader reader = new StringSetReader(options);
        reader.add(input);
        return reader.build();
    }

    /** Reads all that is left of an input. Remarks go to its notes. */
    public void add(Input input) {
        lastName = input.name();
        if (input.head().length == 0 && options.format().isEmpty() && !StringRecogniser.isNamedAsSequences(input)) {
            input.note(0, "the file is empty");
            return;
        }
        StringFormat format =
                options.format().isPresent() ? options.format().get() : StringRecogniser.format(input, comment);
        boolean masked = options.masked().orElse(false);
        if (masked && format != StringFormat.FASTA && format != StringFormat.WORDS) {
            throw input.fault(0, "is " + format + ", which holds no masked superstring; leave out --masked");
        }
        SequenceLines source =
                new SequenceLines(input, builder(input, masked || format != StringFormat.WORDS), comment);
        switch (format) {
            case WORDS -> readWords(source, masked);
            case FASTA -> FastaReader.read(source, options);
            case FASTQ -> FastqReader.read(source);
            case GFA -> new GfaReader(source, options.kmerLength().orElse(0)).read();
            case GENBANK, EMBL -> new FlatFileReader(source, format).read();
        }
    }

    public StringSet build() {
        return (strings == null ? StringSetBuilder.words(lastName) : strings).build();
    }

    private StringSetBuilder builder(Input input, boolean sequences) {
        if (strings == null) {
            strings = sequences ? StringSetBuilder.sequences(input.name()) : StringSetBuilder.words(input.name());
        } else if (strings.holdsSequences() == sequences) {
            strings.continueWith(input.name());
        } else {
            throw input.fault(
                    0,
                    (sequences ? "holds sequences, but follows words" : "holds words, but follows sequences")
                            + "; give files of one kind");
        }
        return strings;
    }

    private void readWords(SequenceLines source, boolean masked) {
        Lines lines = source.lines;
        MaskedRecords records = new MaskedRecords(source, options);
        MaskEvidence evidence = new MaskEvidence(lines, options);
        while (source.nextUncommented()) {
            if (masked) {
                records.readBareLine();
                continue;
            }
            evidence.seeBareLine();
            source.strings.start(lines.number());
            if (isAscii(lines)) {
                source.strings.appendAscii(lines.bytes(), lines.start(), lines.end());
            } else {
                decodeStrictly(lines).codePoints().forEach(source.strings::append);
            }
        }
        evidence.noteIfIgnored();
    }

    private static boolean isAscii(Lines lines) {
        byte[] bytes = lines.bytes();
        int all = 0;
        for (int at = lines.start(); at < lines.end(); at++) {
            all |= bytes[at];
        }
        return all >= 0;
    }

    /** Words are the answer itself, so a code page is never guessed. */
    private static String decodeStrictly(Lines lines) {
        ByteBuffer line = ByteBuffer.wrap(lines.bytes(), lines.start(), lines.end() - lines.start());
        String text = Encodings.decode(line, StandardCharsets.UTF_8);
        if (text == null) {
            throw lines.fault("the text is not valid UTF-8; name its encoding with --encoding");
        }
        return text;
    }
}
