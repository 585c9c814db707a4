// Finds the first occurrence of each distinct k-mer. Runs of first occurrences are the pieces to pack: their k-mers
// overlap by k - 1 already, as GREEDY's first level would have them. A processor takes 64 positions, a bit for each.
//
// In a round every pending k-mer claims a hashed cell, which goes to the lowest position. The winner is a first
// occurrence, a loser whose text equals the winner's is a repeat, and the other losers try again with another hash.

#include "text.h"

#define BASE_BITS 2
#define WORD_BASES 32

// `plain` is 1 for the bytes A, C, G and T.
kernel void mark_kmers(global const uchar *input, int length, global const int *offsets, int strings,
                       global const int *plain, int k, global ulong *pending, global int *skipped) {
    int block = get_global_id(0);
    int first = 64 * block;
    int stop = min(first + 63 + k, length);
    ulong marks = 0;
    int spoilt = 0;
    for (int string = row_at(offsets, strings, first); string < strings && offsets[string] < first + 64; string++) {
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

// Lists the cells of a block's marked k-mers, and returns their number. A k-mer and its flip share a cell, unless
// `sided`. Touching the cells in a loop of its own lets their cache misses overlap.
int hash_block(global const ulong *text, int mirror, int sided, int k, int round, int cells, int block, ulong marks,
               int *cell) {
    int count = 0;
    for (; marks != 0; marks &= marks - 1) {
        int position = 64 * block + lowest_bit(marks);
        int head = min(WORD_BASES, k);
        ulong forward = symbols(text, BASE_BITS, position, head);
        ulong flipped = symbols(text, BASE_BITS, mirror - position - k, head);
        for (int done = head; done < k; done += WORD_BASES) {
            int more = min(WORD_BASES, k - done);
            forward = hash64(forward + round) + symbols(text, BASE_BITS, position + done, more);
            flipped = hash64(flipped + round) + symbols(text, BASE_BITS, mirror - position - k + done, more);
        }
        ulong either = sided != 0 ? forward : (ulong) min((long) forward, (long) flipped);
        cell[count] = (int) ((hash64(either + round * 0x9e3779b97f4a7c15UL) >> 32) * (ulong) cells >> 32);
        count++;
    }
    return count;
}

kernel void claim_cells(global const ulong *text, int mirror, int sided, int k, int round, int cells,
                        global const ulong *pending, global int *winner) {
    int block = get_global_id(0);
    ulong marks = pending[block];
    if (marks == 0) return;
    int cell[64];
    int count = hash_block(text, mirror, sided, k, round, cells, block, marks, cell);
    for (int i = 0; i < count; i++) {
        combine_min(winner, cell[i], 64 * block + lowest_bit(marks));
        marks &= marks - 1;
    }
}

kernel void confirm_claims(global const ulong *text, int mirror, int sided, int k, int round, int cells,
                           global const int *winner, global ulong *pending, global ulong *firsts,
                           global int *pending_count) {
    int block = get_global_id(0);
    ulong marks = pending[block];
    if (marks == 0) {
        pending_count[block] = 0;
        return;
    }
    int rival[64];
    int count = hash_block(text, mirror, sided, k, round, cells, block, marks, rival);
    for (int i = 0; i < count; i++) rival[i] = winner[rival[i]];
    ulong won = 0;
    ulong collided = 0;
    for (int i = 0; i < count; i++) {
        int bit = lowest_bit(marks);
        int position = 64 * block + bit;
        if (rival[i] == position) {
            won |= 1UL << bit;
        } else if (compare_runs(text, BASE_BITS, position, rival[i], k) != 0
                   && (sided != 0 || compare_runs(text, BASE_BITS, position, mirror - rival[i] - k, k) != 0)) {
            collided |= 1UL << bit;
        }
        marks &= marks - 1;
    }
    firsts[block] |= won;
    pending[block] = collided;
    pending_count[block] = (int) popcount(collided);
}

ulong run_starts(global const ulong *firsts, int block) {
    return firsts[block] & ~(firsts[block] << 1 | (block == 0 ? 0UL : firsts[block - 1] >> 63));
}

kernel void count_runs(global const ulong *firsts, global int *runs) {
    int block = get_global_id(0);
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
