package dev.lockstep.core.internal.machine;

import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.steps.Buffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A buffer and the storage behind it, which goes back to the machine's pool when it closes. */
abstract class StoredBuffer implements Buffer {
    private final Backend machine;
    private final int length;
    private final boolean readOnly;
    private @Nullable Storage storage;

    StoredBuffer(Backend machine, Storage storage, int length, boolean readOnly) {
        this.machine = machine;
        this.storage = storage;
        this.length = length;
        this.readOnly = readOnly;
    }

    @Override
    public final int length() {
        return length;
    }

    @Override
    public final void close() {
        if (storage != null) {
            machine.free(storage);
            storage = null;
        }
    }

    final boolean isClosed() {
        return storage == null;
    }

    final Storage storageFor(Backend user, boolean writing) {
        if (storage == null) {
            throw new IllegalStateException("the buffer is closed");
        }
        if (user != machine) {
            throw new IllegalStateException("the buffer belongs to another machine");
        }
        if (writing && readOnly) {
            throw new IllegalStateException(
                    "an uploaded buffer is read-only; declare it global const in the step, or make one with machine.ints");
        }
        return storage;
    }

    final <A> A readInto(int from, A array, int arrayFrom, int count) {
        Objects.checkFromIndexSize(from, count, length);
        Interrupts.check();
        Storage source = storageFor(machine, false);
        if (count > 0) {
            source.read(from, array, arrayFrom, count);
            machine.meter().downloaded((long) count * source.element().bytes());
        }
        return array;
    }

    final void writeFrom(int from, Object array, int count) {
        Objects.checkFromIndexSize(from, count, length);
        Storage target = storageFor(machine, true);
        if (count > 0) {
            target.write(from, array, 0, count);
            machine.meter().uploaded((long) count * target.element().bytes());
        }
    }
}
