package dev.lockstep.opencl.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Element;
import dev.lockstep.core.internal.machine.Storage;
import java.nio.ByteBuffer;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/** An OpenCL buffer. All transfers block, which is what lets JOCL take Java arrays. */
final class DeviceStorage implements Storage {
    private final Session session;
    private final Element element;
    private final int capacity;
    private final @Nullable HugePages pages;
    private final cl_mem memory;
    private final Pointer argument;

    /** Takes over the pages, if there are any. */
    DeviceStorage(Session session, Element element, int capacity, @Nullable HugePages pages) {
        this.session = session;
        this.element = element;
        this.capacity = capacity;
        this.pages = pages;
        long bytes = (long) Math.max(1, capacity) * element.bytes(); // An empty buffer is an error.
        try {
            memory = session.createBuffer(bytes, pages == null ? null : Pointer.to(pages.address()));
        } catch (CLException failure) {
            if (pages != null) {
                pages.release();
            }
            throw DriverErrors.of("allocate " + Sizes.format((double) bytes), failure);
        }
        argument = Pointer.to(memory);
    }

    Pointer argument() {
        return argument;
    }

    @Override
    public Element element() {
        return element;
    }

    @Override
    public int capacity() {
        return capacity;
    }

    @Override
    public void read(int from, Object array, int arrayFrom, int count) {
        try {
            if (bytes(count) <= Session.STAGING_BYTES) {
                unpack(session.readSmall(memory, bytes(from), bytes(count)), array, arrayFrom, count);
            } else {
                session.read(memory, bytes(from), bytes(count), at(array, arrayFrom));
            }
        } catch (CLException failure) {
            throw DriverErrors.of("read a buffer", failure);
        }
    }

    @Override
    public void write(int from, Object array, int arrayFrom, int count) {
        try {
            session.write(memory, bytes(from), bytes(count), at(array, arrayFrom));
        } catch (CLException failure) {
            throw DriverErrors.of("write a buffer", failure);
        }
    }

    @Override
    public void release() {
        session.releaseBuffer(memory);
        if (pages != null) {
            session.drain(); // Queued launches keep a buffer alive, but not the pages behind it.
            pages.release();
        }
    }

    private void unpack(ByteBuffer source, Object array, int arrayFrom, int count) {
        switch (element) {
            case BYTE -> source.get(0, (byte[]) array, arrayFrom, count);
            case INT -> source.asIntBuffer().get((int[]) array, arrayFrom, count);
            case LONG -> source.asLongBuffer().get((long[]) array, arrayFrom, count);
        }
    }

    private long bytes(int cells) {
        return (long) cells * element.bytes();
    }

    private Pointer at(Object array, int index) {
        Pointer start = switch (element) {
            case BYTE -> Pointer.to((byte[]) array);
            case INT -> Pointer.to((int[]) array);
            case LONG -> Pointer.to((long[]) array);
        };
        return index == 0 ? start : start.withByteOffset(bytes(index));
    }
}
