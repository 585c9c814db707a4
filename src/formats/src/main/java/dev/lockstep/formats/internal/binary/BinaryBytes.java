package dev.lockstep.formats.internal.binary;

import dev.lockstep.core.BadInputException;
import dev.lockstep.formats.internal.io.Input;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** A binary graph's bytes in order, with their checksum: mapped from a plain file, or read from any other input. */
final class BinaryBytes implements AutoCloseable {
    private static final int WINDOW_BYTES = 1 << 30;

    /** Small enough to be in cache still when it is copied, after its checksum. */
    private static final int PIECE_BYTES = 1 << 18;

    private final Input input;
    private final InputStream stream;
    private final @Nullable FileChannel file;
    private final long size;
    private final CRC32C checksum = new CRC32C();
    private ByteBuffer window = ByteBuffer.allocate(0);
    private long position;

    /** Opens an input that must have exactly this size. */
    BinaryBytes(Input input, long size) throws IOException {
        Path path = input.plainFile();
        if (path != null && Files.size(path) != size) {
            throw wrongSize(input, Files.size(path) < size);
        }
        this.input = input;
        this.stream = input.stream();
        this.file = path == null ? null : FileChannel.open(path);
        this.size = size;
    }

    ByteBuffer next(int count) throws IOException {
        if (count < 0 || count > Math.min(size - position, WINDOW_BYTES)) {
            throw input.fault(0, "the binary graph is damaged: a name is longer than the file");
        }
        if (window.remaining() < count) {
            window = file != null
                    ? file.map(FileChannel.MapMode.READ_ONLY, position, Math.min(size - position, WINDOW_BYTES))
                    : ByteBuffer.wrap(stream.readNBytes(count));
            if (window.remaining() < count) {
                throw wrongSize(input, true);
            }
        }
        ByteBuffer piece = window.slice(window.position(), count).order(ByteOrder.LITTLE_ENDIAN);
        window.position(window.position() + count);
        position += count;
        input.meter().add(file != null ? count : 0);
        checksum.update(piece.duplicate());
        return piece;
    }

    int[] ints(int count) throws IOException {
        int[] values = new int[room(0, count)];
        for (int done = 0; done < count; ) {
            int piece = Math.min(count - done, PIECE_BYTES / Integer.BYTES);
            values = done + piece > values.length ? Arrays.copyOf(values, room(done, count)) : values;
            next(piece * Integer.BYTES).asIntBuffer().get(values, done, piece);
            done += piece;
        }
        return values;
    }

    long[] longs(int count) throws IOException {
        long[] values = new long[room(0, count)];
        for (int done = 0; done < count; ) {
            int piece = Math.min(count - done, PIECE_BYTES / Long.BYTES);
            values = done + piece > values.length ? Arrays.copyOf(values, room(done, count)) : values;
            next(piece * Long.BYTES).asLongBuffer().get(values, done, piece);
            done += piece;
        }
        return values;
    }

    /** Reads the last four bytes, which are the checksum of all the others. */
    void requireChecksum() throws IOException {
        int computed = (int) checksum.getValue();
        if (position + Integer.BYTES != size || next(Integer.BYTES).getInt() != computed) {
            throw input.fault(0, "the binary graph is damaged: it fails its checksum");
        }
        if (file == null && stream.read() >= 0) {
            throw wrongSize(input, false);
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    /** A stream's size is unknown, so its arrays grow with what has arrived. */
    private int room(int done, int count) {
        return file != null ? count : (int) Math.min(count, 4L * done + PIECE_BYTES);
    }

    private static BadInputException wrongSize(Input input, boolean shorter) {
        return input.fault(0, "the binary graph is " + (shorter ? "truncated" : "longer than its header declares"));
    }
}
