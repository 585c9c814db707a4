package dev.lockstep.core.internal.machine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Owns the buffers made while it is a machine's innermost scope, and frees them when it closes. */
public final class Scope implements AutoCloseable {
    private final Machine machine;
    private final @Nullable Scope outer;
    private final List<Buffer> buffers = new ArrayList<>();
    private int sweepAt = 64;

    Scope(Machine machine, @Nullable Scope outer) {
        this.machine = machine;
        this.outer = outer;
    }

    /** Hands a buffer to the enclosing scope, so that it outlives this one. */
    public <B extends Buffer> B keep(B buffer) {
        if (outer != null && buffers.remove(buffer)) {
            outer.own(buffer);
        }
        return buffer;
    }

    @Override
    public void close() {
        for (Buffer buffer : buffers) {
            buffer.close();
        }
        buffers.clear();
        if (outer != null) {
            machine.leaveTo(outer);
        }
    }

    <B extends Buffer> B own(B buffer) {
        if (buffers.size() >= sweepAt) {
            buffers.removeIf(Buffer::isClosed);
            sweepAt = 2 * buffers.size() + 64;
        }
        buffers.add(buffer);
        return buffer;
    }
}
