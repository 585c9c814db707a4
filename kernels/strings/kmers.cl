// Marks the positions where a k-mer starts, and later turns the first occurrences among them into runs. Those are the
// pieces to pack: their k-mers overlap by k - 1 already, as GREEDY's first level would have them. A processor takes 64
// positions, a bit for each.

#include "text.h"

// `plain` is 1 for the bytes A, C, G and T.
kernel void mark_kmers(global const uchar *input, int length, global const int *offsets, int strings,
                       global const int *plain, int k, global ulong *pending, global int *skipped) {
    int block = get_global_id(0);
    int first = 64 * block;
    int stop = min(first + 63 + k, length);
    ulong marks = 0;
    int spoilt = 0;
    int first_string = row_holding(offsets, 0, strings, first);
    for (int string = first_string; string < strings && offsets[string] < first + 64; string++) {
        int from = max(first, offsets[string]);
        int to = min(stop, offsets[string + 1]);
        int run = 0;
        for (int position = from; position < to; position++) {
            run = (run + 1) * plain[input[position]];
            if (run >= k) {
                marks |= 1UL << (position + 1 - k - first);
            } else if (position + 1 - k >= from) {
                spoilt++;
            }
        }
    }
    pending[block] = marks;
    skipped[block] = spoilt;
}

ulong run_starts(global const ulong *firsts, int block) {
    return firsts[block] & ~(firsts[block] << 1 | (block == 0 ? 0UL : firsts[block - 1] >> 63));
}

kernel void count_runs(global const ulong *firsts, global int *kmers, global int *runs) {
    int block = get_global_id(0);
    kmers[block] = (int) popcount(firsts[block]);
    runs[block] = (int) popcount(run_starts(firsts, block));
}

// `runs` now holds how many runs start before each block.
kernel void list_runs(global const ulong *firsts, int blocks, global const int *runs, global int *start,
                      global int *last) {
    int block = get_global_id(0);
    int run = runs[block];
    ulong starts = run_starts(firsts, block);
    ulong lasts = firsts[block] & ~(firsts[block] >> 1 | (block + 1 == blocks ? 0UL : firsts[block + 1] << 63));
    int ending = run - (int) (firsts[block] & ~starts & 1);
    for (; starts != 0; starts &= starts - 1) {
        start[run] = 64 * block + lowest_bit(starts);
        run++;
    }
    for (; lasts != 0; lasts &= lasts - 1) {
        last[ending] = 64 * block + lowest_bit(lasts);
        ending++;
    }
}

kernel void measure_runs(global const int *start, int k, global int *last_then_length) {
    int run = get_global_id(0);
    last_then_length[run] += k - start[run];
}
