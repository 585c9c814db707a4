package dev.lockstep.formats.internal.io;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.Interrupts;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A file or stream, decompressed, without its byte-order mark, and recoded to UTF-8 if its encoding is known to be
 * another. Read it through {@link #lines}, {@link #next} or {@link #stream}. Failures are {@link BadInputException}s.
 */
public final class Input implements AutoCloseable {
    public static final int MAX_LINE_BYTES = 1 << 28;

    private static final int HEAD_BYTES = 1 << 16;
    private static final int BLOCK_BYTES = 1 << 18;

    private final String name;
    private final InputStream source;
    private final boolean encodingKnown;
    private final @Nullable Path regularFile;
    private final boolean compressed;
    private final boolean zip;
    private final boolean tar;
    private final ReadMeter meter;
    private final Notes notes = new Notes();

    /** Bytes taken from the source and not yet given out. */
    private byte[] pending = new byte[0];

    private int pendingStart;
    private boolean drained;
    private long nextLine = 1;
    private long bytesLeft = Long.MAX_VALUE;
    private boolean readsArchive;
    private @Nullable ToIntFunction<Block> wholeRows;

    private Input(String name, InputStream stream, @Nullable Charset encoding, @Nullable Path file) throws IOException {
        this.meter = new ReadMeter(file == null ? 0 : Files.size(file));
        Peekable raw = new Peekable(meter.counting(stream));
        Peekable plain = Compression.unwrap(raw);
        Encodings.Decoded decoded = Encodings.toUtf8(plain, encoding);
        this.name = name;
        this.source = decoded.stream();
        this.encodingKnown = decoded.known();
        this.regularFile = file;
        this.compressed = !plain.equals(raw);
        this.zip = plain.isZip();
        this.tar = plain.isTar();
    }

    /** Opens a file. Without an encoding, it is recognised. */
    public static Input open(Path file, @Nullable Charset encoding) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new BadInputException(name, 0, "is a folder, not a file");
        }
        try {
            // FileInputStream also reads pipes, and is loaded before any program starts.
            boolean local = file.getFileSystem().equals(FileSystems.getDefault());
            InputStream stream = local ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
            return open(stream, name, encoding, local && Files.isRegularFile(file) ? file : null);
        } catch (IOException e) {
            String reason =
                    !Files.exists(file) ? "no such file" : Files.isReadable(file) ? cause(e) : "permission denied";
            throw new BadInputException(name, 0, reason, e);
        }
    }

    /** Opens a stream, such as standard input, which {@link #close} will close. */
    public static Input open(InputStream stream, String name, @Nullable Charset encoding) {
        return open(stream, name, encoding, null);
    }

    private static Input open(InputStream stream, String name, @Nullable Charset encoding, @Nullable Path file) {
        try {
            return new Input(name, stream, encoding, file);
        } catch (IOException e) {
            try {
                stream.close();
            } catch (IOException second) {
                e.addSuppressed(second);
            }
            throw new BadInputException(name, 0, cause(e), e);
        }
    }

    public String name() {
        return name;
    }

    /** Returns the file, if it is a regular one and not compressed. */
    public @Nullable Path plainFile() {
        return compressed ? null : regularFile;
    }

    /** Returns the file, if it can be opened a second time. */
    public @Nullable Path regularFile() {
        return regularFile;
    }

    /** Returns whether this is a zip or tar archive, which only {@link #archiveBytes} reads. */
    public boolean isArchive() {
        return zip || tar;
    }

    public boolean isZip() {
        return zip;
    }

    /** Returns an archive's bytes. Closing the stream closes the input. */
    public InputStream archiveBytes() {
        readsArchive = true;
        return new FilterInputStream(stream()) {
            @Override
            public void close() {
                Input.this.close();
            }
        };
    }

    /** Refuses to give more than so many bytes, whatever an archive declares. */
    public void expandAtMost(long bytes) {
        bytesLeft = bytes;
    }

    public ReadMeter meter() {
        return meter;
    }

    /** Returns the next 64 kB or all that is left, without consuming it. */
    public byte[] head() {
        int held = pending.length - pendingStart;
        if (held < HEAD_BYTES && !drained) {
            byte[] more = Arrays.copyOfRange(pending, pendingStart, pendingStart + HEAD_BYTES);
            held = fillFromSource(more, held, HEAD_BYTES);
            pending = Arrays.copyOf(more, held);
            pendingStart = 0;
        }
        return Arrays.copyOfRange(pending, pendingStart, pendingStart + Math.min(held, HEAD_BYTES));
    }

    /** Returns whether {@link #head} is all that is left. */
    public boolean headIsAll() {
        return head().length < HEAD_BYTES;
    }

    /** Returns a cursor over the whole lines of {@link #head}, without consuming them. */
    public Lines headLines() {
        return headLines(headIsAll());
    }

    /** As {@link #headLines}, but with the start of the line that {@link #head} cuts short. */
    public Lines headLinesCut() {
        return headLines(true);
    }

    private Lines headLines(boolean toTheEnd) {
        byte[] head = head();
        Block block = new Block();
        block.reserve(head.length);
        System.arraycopy(head, 0, block.bytes, 0, head.length);
        block.cut(head.length, toTheEnd);
        block.firstLine = nextLine;
        return Lines.of(this, block);
    }

    /**
     * Keeps later blocks from ending at a line break between quotation marks. The function, called by one thread at a
     * time, returns how many bytes of a block are whole rows.
     */
    public void keepQuotedLinesTogether(ToIntFunction<Block> wholeRows) {
        this.wholeRows = wholeRows;
    }

    /** Returns a cursor before the next line. It reads ahead, so use only one. */
    public Lines lines() {
        return new Lines(this, new Block(), true);
    }

    /** Fills a block with the next lines, or returns false at the end. Several threads may call this. */
    public synchronized boolean next(Block block) {
        int capacity = drained ? Math.min(BLOCK_BYTES, pending.length - pendingStart + 1) : BLOCK_BYTES;
        int filled = 0;
        while (true) {
            block.reserve(capacity);
            filled = fill(block.bytes, filled, capacity);
            block.cut(filled, filled < capacity);
            if (block.length > 0 || filled == 0) {
                break;
            }
            if (capacity > MAX_LINE_BYTES) {
                throw limit(nextLine, "the line exceeds the limit of " + MAX_LINE_BYTES + " bytes");
            }
            capacity = Math.min(2 * capacity, MAX_LINE_BYTES + 2);
        }
        block.firstLine = nextLine;
        int lines = block.countLines();
        if (wholeRows != null && filled == capacity && block.hasQuotes) {
            int whole = wholeRows.applyAsInt(block);
            if (whole > 0 && whole < block.length) {
                block.length = whole;
                lines = block.countLines();
            }
        }
        unread(block.bytes, block.length, filled < capacity ? 0 : filled, nextLine + lines);
        return block.length > 0;
    }

    /** Returns the remaining bytes as they are. Its reads throw {@link BadInputException}, never an IOException. */
    public InputStream stream() {
        return new InputStream() {
            @Override
            public int read() {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                int count = fill(into, offset, offset + length) - offset;
                return count == 0 && length > 0 ? -1 : count;
            }
        };
    }

    /** Returns whether a byte-order mark or the user gave the encoding, so that the bytes are sure to be UTF-8. */
    public boolean encodingKnown() {
        return encodingKnown;
    }

    /** Decodes bytes of a line. What is not UTF-8 is taken for Windows-1252, with a note. */
    public String decode(byte[] bytes, int from, int to, long line) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        ByteBuffer encoded = ByteBuffer.wrap(bytes, from, to - from);
        if (Encodings.decode(encoded.duplicate(), StandardCharsets.UTF_8) != null) {
            return text;
        }
        String legacy = encodingKnown ? null : Encodings.decode(encoded, Charset.forName("windows-1252"));
        if (legacy == null) {
            throw fault(line, "the text is not valid UTF-8; name its encoding with --encoding");
        }
        if (notes.isNew("encoding")) {
            note(line, "not UTF-8, so read as Windows-1252 (" + quote(legacy.strip()) + "); --encoding names another");
        }
        return legacy;
    }

    /** Records something that the user should know, about a line or, with 0, about the whole input. */
    public void note(long line, String text) {
        notes.add(place(line) + text);
    }

    /** Records a note, unless its text has been recorded before. */
    public void noteOnce(long line, String text) {
        if (notes.isNew(text)) {
            note(line, text);
        }
    }

    /** Takes over the notes of the archive that holds this input. */
    public void takeNotesOf(Input archive) {
        archive.takeNotes().forEach(notes::add);
    }

    /** Returns the notes recorded since the last call. */
    public List<String> takeNotes() {
        return notes.take();
    }

    public BadInputException fault(long line, String reason) {
        return new BadInputException(name, line, reason);
    }

    public ResourceLimitException limit(long line, String reason) {
        return new ResourceLimitException(place(line) + reason);
    }

    /** Quotes a piece of input for a one-line message: shortened, and without control characters. */
    public static String quote(String text) {
        StringBuilder shown = new StringBuilder("'");
        for (int i = 0; i < Math.min(text.length(), 40); i++) {
            shown.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
        }
        return shown.append(text.length() > 40 ? "...'" : "'").toString();
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException e) {
            throw new BadInputException(name, 0, cause(e), e);
        }
    }

    /** Puts bytes back, the first of which starts the given line. */
    void unread(byte[] bytes, int from, int to, long line) {
        nextLine = line;
        if (from < to) {
            int held = pending.length - pendingStart;
            byte[] joined = new byte[to - from + held];
            System.arraycopy(bytes, from, joined, 0, to - from);
            System.arraycopy(pending, pendingStart, joined, to - from, held);
            pending = joined;
            pendingStart = 0;
        }
    }

    private String place(long line) {
        return name + (line > 0 ? ":" + line : "") + ": ";
    }

    /** Reads bytes into a range, and returns where they end, which is short of it only at the end of the input. */
    public int fill(byte[] into, int from, int to) {
        int held = Math.min(pending.length - pendingStart, to - from);
        System.arraycopy(pending, pendingStart, into, from, held);
        pendingStart += held;
        return fillFromSource(into, from + held, to);
    }

    private int fillFromSource(byte[] into, int from, int to) {
        if (isArchive() && !readsArchive) {
            throw fault(
                    0,
                    zip
                            ? "is a zip archive or a workbook; unpack it, or save the sheet as CSV"
                            : "is a tar archive; unpack it");
        }
        int filled = from;
        try {
            while (filled < to && !drained) {
                Interrupts.check();
                int count = source.read(into, filled, Math.min(to - filled, BLOCK_BYTES));
                drained = count < 0;
                filled += Math.max(count, 0);
                bytesLeft -= Math.max(count, 0);
                if (bytesLeft < 0) {
                    throw limit(0, "expands beyond the limit for an archive of its size; unpack it");
                }
            }
            return filled;
        } catch (IOException e) {
            drained = true;
            long line = nextLine;
            for (int i = 0; i < filled; i++) {
                line += into[i] == '\n' ? 1 : 0;
            }
            throw new BadInputException(name, line, cause(e), e);
        }
    }

    private static String cause(IOException e) {
        if (e instanceof EOFException) {
            return "the compressed data is truncated";
        }
        if (e instanceof CharacterCodingException) {
            return "the text is truncated or not in the encoding that was marked or given; see --encoding";
        }
        return "cannot be read: " + (e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage());
    }
}
