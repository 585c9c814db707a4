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

    @Override
    public final String toString() {
        return "a buffer of length " + length;
    }

    final boolean isClosed() {
        return storage == null;
    }

    /** Returns why a machine may not use it so, or null if it may. */
    final @Nullable String refusal(Backend user, boolean writing) {
        if (storage == null) {
            return "the buffer is closed, or its scope is";
        }
        if (user != machine) {
            return "the buffer belongs to another machine";
        }
        return writing && readOnly
                ? "an uploaded buffer is read-only; declare it global const in the step, or make one with machine.ints"
                : null;
    }

    final Storage storageFor(Backend user, boolean writing) {
        String refusal = refusal(user, writing);
        if (refusal != null) {
            throw new IllegalStateException(refusal);
        }
        return Objects.requireNonNull(storage);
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
