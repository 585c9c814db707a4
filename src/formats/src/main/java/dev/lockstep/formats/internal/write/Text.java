package dev.lockstep.formats.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Buffered UTF-8 output that makes no object for a number. */
public final class Text {
    private static final int LONGEST_NUMBER = 20;

    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int used;

    public Text(OutputStream out) {
        this.out = out;
    }

    /** Adds an ASCII character. */
    public Text add(char character) throws IOException {
        if (used == buffer.length) {
            flush();
        }
        buffer[used++] = (byte) character;
        return this;
    }

    public Text add(String text) throws IOException {
        return add(text.getBytes(StandardCharsets.UTF_8));
    }

    Text add(byte[] bytes) throws IOException {
        if (bytes.length > buffer.length - used) {
            flush();
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, used, bytes.length);
            used += bytes.length;
        }
        return this;
    }

    public Text number(long value) throws IOException {
        if (value < 0 || value > Integer.MAX_VALUE) {
            return add(Long.toString(value));
        }
        if (buffer.length - used < LONGEST_NUMBER) {
            flush();
        }
        int end = used + 1;
        for (long power = 10; power <= value; power *= 10) {
            end++;
        }
        int rest = (int) value;
        for (int at = end - 1; at >= used; at--) {
            // The quick compiler would really divide.
            int tenth = (int) (rest * 0xCCCCCCCDL >>> 35);
            buffer[at] = (byte) ('0' + rest - 10 * tenth);
            rest = tenth;
        }
        used = end;
        return this;
    }

    /** Hands the bytes to the stream, which it does not flush. */
    public void flush() throws IOException {
        out.write(buffer, 0, used);
        used = 0;
    }
}
