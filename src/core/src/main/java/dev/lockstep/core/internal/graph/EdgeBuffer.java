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
     * the weight {@code weights[i / 2]}. {@code place} orders the slices of several buffers.
     */
    public record Slice(int[] ends, long @Nullable [] weights, int from, int to, long place) {}

    private final List<Slice> full = new ArrayList<>();
    private int[] ends = new int[FIRST_CHUNK - HEADER];
    private long @Nullable [] weights;
    private int used;
    private int sliced;
    private long place;
    private long inFullChunks;

    public void add(int from, int to) {
        if (used == ends.length) {
            grow();
        }
        ends[used] = from;
        ends[used + 1] = to;
        used += 2;
    }

    /** Adds edges from the first {@code length} cells of an array, two ends after two. */
    public void addAll(int[] pairs, int length) {
        for (int copied = 0; copied < length; ) {
            if (used == ends.length) {
                grow();
            }
            int count = Math.min(length - copied, ends.length - used);
            System.arraycopy(pairs, copied, ends, used, count);
            used += count;
            copied += count;
        }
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

    /** Says where in the input the next edges stand. Edges that are listed in order then need less sorting. */
    public void continueAt(long inputPlace) {
        cut(full);
        sliced = used;
        place = inputPlace;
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

    /** Returns the slices of several buffers, in the order of the input. */
    public static List<Slice> slices(List<EdgeBuffer> buffers) {
        List<Slice> slices = new ArrayList<>();
        for (EdgeBuffer buffer : buffers) {
            slices.addAll(buffer.slices());
        }
        slices.sort((one, other) -> Long.compare(one.place(), other.place()));
        return slices;
    }

    private void grow() {
        cut(full);
        inFullChunks += used / 2;
        ends = new int[Math.min(2 * (ends.length + HEADER), LARGEST_CHUNK) - HEADER];
        weights = null;
        used = 0;
        sliced = 0;
    }

    private void cut(List<Slice> into) {
        for (int from = sliced; from < used; from += SLICE) {
            into.add(new Slice(ends, weights, from, Math.min(from + SLICE, used), place));
        }
    }
}
