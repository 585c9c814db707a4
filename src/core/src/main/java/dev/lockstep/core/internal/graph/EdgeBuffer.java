package dev.lockstep.core.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Edges as one thread lists them, loops and repeats included. It grows by chunks, so nothing is ever copied. */
public final class EdgeBuffer {
    private static final int FIRST_CHUNK = 1 << 7;
    private static final int LARGEST_CHUNK = 1 << 22;
    private static final int SLICE = 1 << 17;

    /** Leaves room for the array's header, so that a large chunk fills whole heap regions. */
    private static final int HEADER = 8;

    /**
     * Some edges: {@code ends[i]} to {@code ends[i + 1]} for even {@code i} from {@code from} up to {@code to}, with
     * the weight {@code weights[i / 2]}.
     */
    public record Slice(int[] ends, long @Nullable [] weights, int from, int to) {}

    private final List<Slice> full = new ArrayList<>();
    private int[] ends = new int[FIRST_CHUNK - HEADER];
    private long @Nullable [] weights;
    private int used;
    private long inFullChunks;

    public void add(int from, int to) {
        if (used == ends.length) {
            grow();
        }
        ends[used] = from;
        ends[used + 1] = to;
        used += 2;
    }

    /** Adds an edge with a {@link ListedWeight}. Edges added without one weigh 1. */
    public void add(int from, int to, long weight) {
        add(from, to);
        if (weights == null) {
            weights = new long[ends.length / 2];
            Arrays.fill(weights, 1);
        }
        weights[used / 2 - 1] = weight;
    }

    public long size() {
        return inFullChunks + used / 2;
    }

    /** Returns the edges in order, in pieces small enough to share among threads. Their ends may be renumbered. */
    public List<Slice> slices() {
        List<Slice> slices = new ArrayList<>(full);
        cut(slices);
        return slices;
    }

    /** Returns the slices of several buffers. */
    public static List<Slice> slices(List<EdgeBuffer> buffers) {
        List<Slice> slices = new ArrayList<>();
        for (EdgeBuffer buffer : buffers) {
            slices.addAll(buffer.slices());
        }
        return slices;
    }

    private void grow() {
        cut(full);
        inFullChunks += used / 2;
        ends = new int[Math.min(2 * (ends.length + HEADER), LARGEST_CHUNK) - HEADER];
        weights = null;
        used = 0;
    }

    private void cut(List<Slice> into) {
        for (int from = 0; from < used; from += SLICE) {
            into.add(new Slice(ends, weights, from, Math.min(from + SLICE, used)));
        }
    }
}
