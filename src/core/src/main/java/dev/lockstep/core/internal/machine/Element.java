package dev.lockstep.core.internal.machine;

/** The width of a buffer's cells or of a scalar argument. Signedness matters only inside a step. */
public enum Element {
    BYTE(1),
    INT(4),
    LONG(8);

    private final int bytes;

    Element(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    /** Returns a {@code byte[]}, {@code int[]} or {@code long[]}. */
    public Object newArray(int length) {
        return switch (this) {
            case BYTE -> new byte[length];
            case INT -> new int[length];
            case LONG -> new long[length];
        };
    }
}
