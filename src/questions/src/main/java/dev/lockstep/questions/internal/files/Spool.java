package dev.lockstep.questions.internal.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lines kept to be read later: the last megabyte in memory, and any before it in a file that vanishes on closing. */
public final class Spool extends OutputStream {
    private static final int MEMORY_BYTES = 1 << 20;

    private final Path folder;
    private @Nullable FileChannel file;
    private long spilled;
    private byte[] tail = new byte[1024];
    private int tailLength;
    private long wholeLines;

    public Spool(Path folder) {
        this.folder = folder;
    }

    public static Path temporaryFolder() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    /** Opens a file that goes when it is closed; on Unix at once, so that even a killed process leaves nothing. */
    public static FileChannel scratchFile(Path folder) throws IOException {
        return FileChannel.open(
                Files.createTempFile(folder, ".lockstep-", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Returns a part of a file as a stream, which leaves the channel open and its position alone. */
    public static InputStream slice(FileChannel channel, long start, long length) {
        return new InputStream() {
            private long done;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int offset, int most) throws IOException {
                if (done == length) {
                    return -1;
                }
                int count =
                        channel.read(ByteBuffer.wrap(into, offset, (int) Math.min(most, length - done)), start + done);
                done += Math.max(count, 0);
                return count;
            }
        };
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (tailLength + length > MEMORY_BYTES) {
            spill();
        }
        if (tailLength + length > tail.length) {
            tail = Arrays.copyOf(tail, Math.max(2 * tail.length, tailLength + length));
        }
        System.arraycopy(bytes, offset, tail, tailLength, length);
        tailLength += length;
        for (int after = 0; after < length; after++) {
            if (tail[tailLength - 1 - after] == '\n') {
                wholeLines = size() - after;
                break;
            }
        }
    }

    public long size() {
        return spilled + tailLength;
    }

    /** Forgets what follows the last line end. */
    public void dropUnfinishedLine() {
        spilled = Math.min(spilled, wholeLines);
        tailLength = (int) (wholeLines - spilled);
    }

    /** Returns everything written, from the start. */
    public InputStream read() {
        InputStream last = new ByteArrayInputStream(tail, 0, tailLength);
        return file == null ? last : new SequenceInputStream(slice(file, 0, spilled), last);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private void spill() throws IOException {
        if (file == null) {
            file = scratchFile(folder);
        }
        ByteBuffer bytes = ByteBuffer.wrap(tail, 0, tailLength);
        while (bytes.hasRemaining()) {
            file.write(bytes, spilled + bytes.position());
        }
        spilled += tailLength;
        tailLength = 0;
    }
}
