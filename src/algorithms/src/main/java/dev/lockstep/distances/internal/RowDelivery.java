package dev.lockstep.distances.internal;

import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.distances.DistanceRow;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Brings rows to the host a few at a time, and shows each to a consumer. */
final class RowDelivery implements DistanceRow {
    /** Small enough to stay in a cache, large enough to hide the cost of a transfer. */
    private static final int CELLS_A_TRANSFER = 1 << 16;

    private final Machine machine;
    private final int vertices;
    private final Consumer<DistanceRow> consumer;
    private final int rowsATransfer;
    private final long[] distances;
    private final int @Nullable [] parents;
    private int source;
    private int rowStart;

    RowDelivery(Machine machine, int vertices, boolean withParents, Consumer<DistanceRow> consumer) {
        this.machine = machine;
        this.vertices = vertices;
        this.consumer = consumer;
        rowsATransfer = Math.max(1, Math.min(vertices, CELLS_A_TRANSFER / Math.max(1, vertices)));
        distances = new long[rowsATransfer * vertices];
        parents = withParents ? new int[distances.length] : null;
    }

    /** Delivers the rows of some sources, from buffers that start with them. */
    void deliver(Roots sources, Longs rows, @Nullable Ints parentRows) {
        for (Roots part : sources.split(rowsATransfer)) {
            int from = (part.first() - sources.first()) * vertices;
            rows.read(from, distances, 0, part.size() * vertices);
            if (parents != null && parentRows != null) {
                parentRows.read(from, parents, 0, part.size() * vertices);
            }
            Backend.of(machine).meter().delivered();
            for (source = part.first(); source < part.end(); source++) {
                rowStart = (source - part.first()) * vertices;
                Interrupts.check();
                consumer.accept(this);
            }
        }
    }

    @Override
    public int source() {
        return source;
    }

    @Override
    public long distance(int vertex) {
        long distance = distances[rowStart + Objects.checkIndex(vertex, vertices)];
        return distance == DistanceMatrix.UNREACHABLE ? UNREACHABLE : distance;
    }

    @Override
    public boolean hasParents() {
        return parents != null;
    }

    @Override
    public int parent(int vertex) {
        if (parents == null) {
            throw new IllegalStateException("these rows were asked for without parents");
        }
        return parents[rowStart + Objects.checkIndex(vertex, vertices)];
    }
}
