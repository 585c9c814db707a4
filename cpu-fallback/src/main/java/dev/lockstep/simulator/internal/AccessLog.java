package dev.lockstep.simulator.internal;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/** Every access of one launch, processor after processor. An entry packs site, argument, kind and cell. */
final class AccessLog {
    private static final int PAGE_BITS = 13;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;
    private static final Access[] KINDS = Access.values();

    private final List<long[]> pages = new ArrayList<>();
    /** The values of minima and maxima, beside those pages that hold one. */
    private final Int2ObjectMap<int[]> values = new Int2ObjectOpenHashMap<>();

    private final LongArrayList starts = new LongArrayList();
    private long[] page = new long[0];
    private long size;
    private long longest;
    private long mostTicks = Long.MAX_VALUE;

    /** One processor went beyond the limit. */
    static final class TooManyTicks extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    static int cell(long entry) {
        return (int) entry & Integer.MAX_VALUE;
    }

    static Access kind(long entry) {
        return KINDS[(int) (entry >>> 31) & 7];
    }

    static int argument(long entry) {
        return (int) (entry >>> 34) & 0xFF;
    }

    static int site(long entry) {
        return (int) (entry >>> 42);
    }

    /** Limits each processor's accesses, to within a page. */
    void limitTicks(long most) {
        mostTicks = most;
    }

    void clear() {
        size = 0;
        longest = 0;
        starts.clear();
        starts.add(0L);
    }

    /** Gives its memory back. */
    void discard() {
        pages.clear();
        values.clear();
        starts.clear();
        starts.trim();
    }

    void add(int argument, int cell, Access kind, int site) {
        int offset = (int) size & PAGE_MASK;
        if (offset == 0) {
            if (unfinished() > mostTicks) {
                throw new TooManyTicks();
            }
            int index = (int) (size >>> PAGE_BITS);
            if (index == pages.size()) {
                pages.add(new long[1 << PAGE_BITS]);
            }
            page = pages.get(index);
        }
        page[offset] = (long) site << 42 | (long) argument << 34 | (long) kind.ordinal() << 31 | cell;
        size++;
    }

    /** Notes what the last access wrote. */
    void addValue(int value) {
        long position = size - 1;
        int[] beside = values.computeIfAbsent((int) (position >>> PAGE_BITS), unused -> new int[1 << PAGE_BITS]);
        beside[(int) position & PAGE_MASK] = value;
    }

    void endProcessor() {
        longest = Math.max(longest, size - starts.topLong());
        starts.add(size);
    }

    /** Returns the accesses of the processor that has not ended, if there is one. */
    long unfinished() {
        return starts.isEmpty() ? 0 : size - starts.topLong();
    }

    int lastSite() {
        return site(page[(int) (size - 1) & PAGE_MASK]);
    }

    /** Returns the most ticks that a processor took. */
    long longest() {
        return longest;
    }

    long size() {
        return size;
    }

    long ticks(int processor) {
        return starts.getLong(processor + 1) - starts.getLong(processor);
    }

    int value(int processor, long tick) {
        long position = starts.getLong(processor) + tick;
        return values.get((int) (position >>> PAGE_BITS))[(int) position & PAGE_MASK];
    }

    long entry(int processor, long tick) {
        long position = starts.getLong(processor) + tick;
        return pages.get((int) (position >>> PAGE_BITS))[(int) position & PAGE_MASK];
    }
}
