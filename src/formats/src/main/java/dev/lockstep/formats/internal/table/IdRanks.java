package dev.lockstep.formats.internal.table;

import dev.lockstep.core.internal.graph.EdgeBuffer.Slice;
import dev.lockstep.core.internal.graph.Workers;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;

/**
 * The distinct numbers among the ends of some edges, and the rank of each. The ends looked at are every {@code
 * stride}-th from {@code side} on; negative ones are not numbers.
 */
abstract class IdRanks {
    private static final int SMALL_BITMAP_WORDS = 1 << 15;

    /** Returns the numbers in increasing order. */
    abstract long[] ids();

    abstract int rank(int id);

    static IdRanks of(List<Slice> slices, int side, int stride, int largest, int threads) {
        long ends = 0;
        for (Slice slice : slices) {
            ends += slice.to() - slice.from();
        }
        int words = largest / Long.SIZE + 1;
        if (words > Math.max(SMALL_BITMAP_WORDS, ends)) {
            return new Hashed(slices, side, stride);
        }
        return new Bitmap(slices, side, stride, words, (int)
                Math.max(1, Math.min(threads, ends / (4L * words + 65536))));
    }

    /** A bit for each number and a count for each word: small enough to stay in cache. */
    private static final class Bitmap extends IdRanks {
        private final long[] bits;
        private final int[] before;

        Bitmap(List<Slice> slices, int side, int stride, int words, int threads) {
            long[][] marks = new long[threads][words];
            Workers.run(threads, part -> {
                for (int slice = part; slice < slices.size(); slice += threads) {
                    mark(slices.get(slice), side, stride, marks[part]);
                }
            });
            bits = marks[0];
            before = new int[words + 1];
            for (int word = 0; word < words; word++) {
                for (long[] part : marks) {
                    bits[word] |= part[word];
                }
                before[word + 1] = before[word] + Long.bitCount(bits[word]);
            }
        }

        private static void mark(Slice slice, int side, int stride, long[] marks) {
            int[] ends = slice.ends();
            for (int i = slice.from() + side, end = slice.to(); i < end; i += stride) {
                if (ends[i] >= 0) {
                    marks[ends[i] >>> 6] |= 1L << ends[i];
                }
            }
        }

        @Override
        long[] ids() {
            long[] ids = new long[before[bits.length]];
            int count = 0;
            for (int word = 0; word < bits.length; word++) {
                for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
                    ids[count++] = (long) word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                }
            }
            return ids;
        }

        @Override
        int rank(int id) {
            return before[id >>> 6] + Long.bitCount(bits[id >>> 6] & ((1L << id) - 1));
        }
    }

    /** For a few large numbers, whose bitmap would be larger than the edges. */
    private static final class Hashed extends IdRanks {
        private final Int2IntOpenHashMap ranks = new Int2IntOpenHashMap();
        private final int[] sorted;

        Hashed(List<Slice> slices, int side, int stride) {
            for (Slice slice : slices) {
                for (int i = slice.from() + side; i < slice.to(); i += stride) {
                    if (slice.ends()[i] >= 0) {
                        ranks.put(slice.ends()[i], 0);
                    }
                }
            }
            sorted = ranks.keySet().toIntArray();
            Arrays.sort(sorted);
            for (int rank = 0; rank < sorted.length; rank++) {
                ranks.put(sorted[rank], rank);
            }
        }

        @Override
        long[] ids() {
            return Arrays.stream(sorted).asLongStream().toArray();
        }

        @Override
        int rank(int id) {
            return ranks.get(id);
        }
    }
}
