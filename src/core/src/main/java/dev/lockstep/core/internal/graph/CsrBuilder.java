package dev.lockstep.core.internal.graph;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.graph.EdgeBuffer.Slice;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Turns listed edges into sorted rows, in parallel and with no copy of the edges but the result.
 *
 * <p>Consecutive rows form a bucket, so few that a row's place in its bucket and a target fit one {@code int}. One
 * pass deals these keys to their buckets inside the final array, writing to few places at a time. Each bucket is then
 * sorted in cache, which orders its rows and their targets together and brings repeats side by side.
 */
public final class CsrBuilder {
    public static final int MAX_VERTICES = 500_000_000;
    public static final int MAX_EDGES = 1_000_000_000;

    private static final int ARCS_A_BUCKET = 1 << 15;
    private static final int EDGES_A_THREAD = 1 << 16;

    /** The rows, and how many of the listed edges they leave out. */
    public record Built(Csr csr, long loopsDropped, long repeatsMerged) {}

    private final List<Slice> slices;
    private final int vertices;
    private final boolean directed;
    private final int threads;
    private final Thread caller = Thread.currentThread();
    private final long listed;
    private final int targetBits;
    private final int rowBits;
    private final int buckets;

    private CsrBuilder(List<EdgeBuffer> buffers, int vertices, boolean directed, int threadLimit) {
        long edges = 0;
        for (EdgeBuffer buffer : buffers) {
            edges += buffer.size();
        }
        requireSize(vertices, edges);
        this.slices = EdgeBuffer.slices(buffers);
        this.vertices = vertices;
        this.directed = directed;
        this.listed = edges;
        this.targetBits = Math.max(1, Sizes.ceilLog2(vertices));
        int wantedBuckets = Sizes.ceilLog2(2 * edges / ARCS_A_BUCKET);
        this.rowBits = Math.max(0, Math.min(Integer.SIZE - targetBits, targetBits - wantedBuckets));
        this.buckets = Sizes.ceilDiv(vertices, 1 << rowBits);
        this.threads = (int) Math.max(1, Math.min(threadLimit, edges / Math.max(EDGES_A_THREAD, buckets)));
    }

    /**
     * Builds the rows of edges whose ends are all below {@code vertices}. Of repeated edges the lightest stays. The
     * result does not depend on the order of the edges or on the threads, and the buffers are left as they were.
     */
    public static Built build(List<EdgeBuffer> buffers, int vertices, boolean directed, boolean weighted, int threads) {
        return new CsrBuilder(buffers, vertices, directed, threads).build(weighted);
    }

    /** Refuses a graph beyond the stated limits. */
    public static void requireSize(long vertices, long edges) {
        if (vertices > MAX_VERTICES) {
            throw new ResourceLimitException(vertices + " vertices exceed the limit of " + MAX_VERTICES);
        }
        if (edges > MAX_EDGES) {
            throw new ResourceLimitException(edges + " edges exceed the limit of " + MAX_EDGES);
        }
    }

    private Built build(boolean weighted) {
        int[][] cursors = new int[threads][buckets];
        Workers.run(threads, part -> {
            for (Slice slice : share(part)) {
                count(slice, cursors[part]);
            }
        });
        int[] starts = placeBuckets(cursors);
        int dealt = starts[buckets];
        int[] keys = new int[dealt];
        Workers.run(threads, part -> {
            for (Slice slice : share(part)) {
                deal(slice, cursors[part], keys);
            }
        });

        int[] offsets = new int[vertices + 1];
        int[] kept = cursors[0];
        AtomicInteger next = new AtomicInteger();
        Workers.run(threads, part -> {
            KeySorter sorter = new KeySorter(rowBits, targetBits);
            for (int bucket = next.getAndIncrement(); bucket < buckets; bucket = next.getAndIncrement()) {
                Interrupts.check(caller);
                int size = starts[bucket + 1] - starts[bucket];
                int[] sorted = sorter.sorted(keys, starts[bucket], size);
                kept[bucket] = unpack(sorted, size, bucket << rowBits, offsets, keys, starts[bucket]);
            }
        });
        int arcs = closeGaps(keys, starts, kept);
        for (int row = 0; row < vertices; row++) {
            offsets[row + 1] += offsets[row];
        }

        Csr csr = new Csr(offsets, arcs < dealt - dealt / 4 ? Arrays.copyOf(keys, arcs) : keys, null);
        int arcsAnEdge = directed ? 1 : 2;
        return new Built(
                weighted ? Weights.lightest(csr, slices, directed, threads) : csr,
                listed - dealt / arcsAnEdge,
                (dealt - arcs) / arcsAnEdge);
    }

    private List<Slice> share(int part) {
        return slices.subList(slices.size() * part / threads, slices.size() * (part + 1) / threads);
    }

    private void count(Slice slice, int[] counts) {
        Interrupts.check(caller);
        int[] ends = slice.ends();
        int shift = rowBits;
        int back = directed ? 0 : 1;
        for (int i = slice.from(), end = slice.to(); i < end; i += 2) {
            if (ends[i] != ends[i + 1]) {
                counts[ends[i] >>> shift]++;
                counts[ends[i + 1] >>> shift] += back;
            }
        }
    }

    /** Turns each thread's counts into its first place in each bucket, and returns where the buckets start. */
    private int[] placeBuckets(int[][] cursors) {
        int[] starts = new int[buckets + 1];
        int place = 0;
        for (int bucket = 0; bucket < buckets; bucket++) {
            for (int[] cursor : cursors) {
                int count = cursor[bucket];
                cursor[bucket] = place;
                place += count;
            }
            starts[bucket + 1] = place;
        }
        return starts;
    }

    private void deal(Slice slice, int[] cursor, int[] keys) {
        Interrupts.check(caller);
        int[] ends = slice.ends();
        int shift = rowBits;
        int rowMask = (1 << shift) - 1;
        int up = targetBits;
        boolean bothWays = !directed;
        for (int i = slice.from(), end = slice.to(); i < end; i += 2) {
            int from = ends[i];
            int to = ends[i + 1];
            if (from != to) {
                keys[cursor[from >>> shift]++] = (from & rowMask) << up | to;
                if (bothWays) {
                    keys[cursor[to >>> shift]++] = (to & rowMask) << up | from;
                }
            }
        }
    }

    /** Writes a bucket's distinct targets and its rows' degrees, and returns how many targets there are. */
    private int unpack(int[] sorted, int size, int firstRow, int[] degrees, int[] targets, int start) {
        int down = targetBits;
        int targetMask = (1 << down) - 1;
        int place = start;
        for (int i = 0; i < size; i++) {
            int key = sorted[i];
            if (i == 0 || key != sorted[i - 1]) {
                targets[place++] = key & targetMask;
                degrees[firstRow + (key >>> down) + 1]++;
            }
        }
        return place - start;
    }

    private int closeGaps(int[] targets, int[] starts, int[] kept) {
        int place = 0;
        for (int bucket = 0; bucket < buckets; bucket++) {
            if (place != starts[bucket]) {
                System.arraycopy(targets, starts[bucket], targets, place, kept[bucket]);
            }
            place += kept[bucket];
        }
        return place;
    }
}
