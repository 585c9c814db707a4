package dev.lockstep.core.internal.machine;

/** A back end's memory behind a buffer. Arrays are primitive arrays of its element type. */
public interface Storage {
    Element element();

    /** Returns the number of cells. */
    int capacity();

    /** Copies cells into the array once all earlier launches have finished. */
    void read(int from, Object array, int arrayFrom, int count);

    /** Copies from the array, which the caller may change as soon as this returns. */
    void write(int from, Object array, int arrayFrom, int count);

    void release();

    /** Returns whether it may back another buffer of this shape, whose contents start undefined. */
    default boolean canBack(Element element, int length) {
        return element == element() && length <= capacity();
    }

    default long bytes() {
        return (long) capacity() * element().bytes();
    }
}
