package dev.lockstep.core.internal.strings;

import java.nio.charset.StandardCharsets;

/** Code points of one width in a byte array, the low byte first: one byte for Latin-1, otherwise three. */
public final class Characters {
    public static final int NARROW = 1;
    public static final int WIDE = 3;

    private final byte[] bytes;
    private final int width;

    /** Takes over the array, which may be longer than the text. */
    public Characters(byte[] bytes, int width) {
        this.bytes = bytes;
        this.width = width;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int width() {
        return width;
    }

    public int at(int position) {
        if (width == NARROW) {
            return bytes[position] & 0xff;
        }
        int first = WIDE * position;
        return (bytes[first] & 0xff) | (bytes[first + 1] & 0xff) << 8 | bytes[first + 2] << 16;
    }

    public String substring(int from, int to) {
        if (width == NARROW) {
            return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
        }
        StringBuilder text = new StringBuilder(to - from);
        for (int position = from; position < to; position++) {
            text.appendCodePoint(at(position));
        }
        return text.toString();
    }
}
