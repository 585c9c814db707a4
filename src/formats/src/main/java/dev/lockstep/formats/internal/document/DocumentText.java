package dev.lockstep.formats.internal.document;

import dev.lockstep.formats.internal.io.Encodings;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Sample;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An input as characters for the parsers of XML and JSON, which know neither our encodings nor our limits. A
 * byte-order mark or the user's choice overrides the encoding that the document declares.
 */
final class DocumentText extends Reader {
    private static final Pattern DECLARED = Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

    private final Lines lines;
    private final @Nullable Charset declared;
    private final long blankLines;
    private final boolean xml;
    private String line = "";
    private int at;
    private boolean declaresEntities;
    private boolean awaitsRoot;
    private boolean rootReached;

    private DocumentText(Input input, boolean xml) {
        Sample sample = Sample.of(input);
        this.blankLines = xml ? sample.content(0, "") : 0;
        this.declared = !xml || input.encodingKnown() ? null : declared(input, sample.line((int) blankLines));
        this.lines = input.lines();
        this.xml = xml;
        this.rootReached = !xml;
    }

    static DocumentText xml(Input input) {
        return new DocumentText(input, true);
    }

    static DocumentText plain(Input input) {
        return new DocumentText(input, false);
    }

    /** Returns the input's line for one of the parser's, which is spared the blank lines that XML forbids at first. */
    long lineOf(int parserLine) {
        return parserLine < 1 ? lines.number() : Math.min(blankLines + parserLine, lines.number());
    }

    /** Records that the parser is past any document type. */
    void rootReached() {
        rootReached = true;
    }

    /** Returns whether the text so far declares an entity. */
    boolean declaresEntities() {
        return declaresEntities;
    }

    private static @Nullable Charset declared(Input input, String declaration) {
        Matcher found = DECLARED.matcher(declaration);
        if (!found.find() || found.group(1).regionMatches(true, 0, "UTF", 0, 3)) {
            return null;
        }
        try {
            Charset charset = Charset.forName(found.group(1));
            return charset.equals(StandardCharsets.US_ASCII) ? null : charset;
        } catch (IllegalArgumentException unknown) {
            throw input.fault(
                    1, "the encoding " + Input.quote(found.group(1)) + " is unknown; name one with --encoding");
        }
    }

    @Override
    public int read(char[] into, int offset, int length) {
        int count = 0;
        while (count < length && (at < line.length() || nextLine())) {
            int piece = Math.min(length - count, line.length() - at);
            line.getChars(at, at + piece, into, offset + count);
            at += piece;
            count += piece;
        }
        if (count == 0 && awaitsRoot && !rootReached) {
            // The parser of Java 17 would print a stack trace.
            throw lines.fault("the XML is truncated in or after its document type");
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private boolean nextLine() {
        boolean first = xml && lines.number() == 0;
        if (!(first ? lines.nextContent("") : lines.next())) {
            return false;
        }
        line = (first ? decode().stripLeading() : decode()) + "\n";
        if (!rootReached) {
            declaresEntities |= line.contains("<!ENTITY");
            awaitsRoot |= line.contains("<!DOCTYPE");
        }
        at = 0;
        return true;
    }

    private String decode() {
        if (declared == null) {
            return lines.text();
        }
        String text =
                Encodings.decode(ByteBuffer.wrap(lines.bytes(), lines.start(), lines.end() - lines.start()), declared);
        if (text == null) {
            throw lines.fault("the text is not in " + declared + ", which the file declares; see --encoding");
        }
        return text;
    }

    @Override
    public void close() {
        // The input belongs to whoever opened it.
    }
}
