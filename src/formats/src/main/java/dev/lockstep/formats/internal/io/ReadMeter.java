package dev.lockstep.formats.internal.io;

import dev.lockstep.core.internal.Interrupts;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;

/** Counts an input's bytes as they are stored, before decompression. Any thread may ask how far reading has come. */
public final class ReadMeter {
    private final long total;
    private final AtomicLong done = new AtomicLong();

    /** The total is 0 if it is unknown, as for a pipe. */
    public ReadMeter(long total) {
        this.total = total;
    }

    public long total() {
        return total;
    }

    public long done() {
        return done.get();
    }

    /** Counts bytes, and ends the reading if this thread is interrupted. */
    public void add(long bytes) {
        done.addAndGet(bytes);
        Interrupts.check();
    }

    InputStream counting(InputStream stream) {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                int next = stream.read();
                done.addAndGet(next < 0 ? 0 : 1);
                return next;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = stream.read(into, offset, length);
                done.addAndGet(Math.max(count, 0));
                return count;
            }

            @Override
            public int available() throws IOException {
                return stream.available();
            }

            @Override
            public void close() throws IOException {
                stream.close();
            }
        };
    }
}
