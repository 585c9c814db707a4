package dev.lockstep.core.internal.machine;

import dev.lockstep.steps.Buffer;
import dev.lockstep.steps.Scope;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the nested scopes of a {@link Backend}. */
final class BufferScope implements Scope {
    private final Backend machine;
    private final @Nullable BufferScope outer;
    private final List<StoredBuffer> buffers = new ArrayList<>();
    private int sweepAt = 64;
    private boolean closed;

    BufferScope(Backend machine, @Nullable BufferScope outer) {
        this.machine = machine;
        this.outer = outer;
    }

    @Override
    public <B extends Buffer> B keep(B buffer) {
        if (outer != null && buffer instanceof StoredBuffer stored && buffers.remove(stored)) {
            outer.own(stored);
        }
        return buffer;
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        machine.closeScopesIn(this);
        for (Buffer buffer : buffers) {
            buffer.close();
        }
        buffers.clear();
        if (outer != null) {
            machine.leaveTo(outer);
        }
    }

    <B extends StoredBuffer> B own(B buffer) {
        if (buffers.size() >= sweepAt) {
            buffers.removeIf(StoredBuffer::isClosed);
            sweepAt = 2 * buffers.size() + 64;
        }
        buffers.add(buffer);
        return buffer;
    }
}
