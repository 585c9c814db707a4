// A histogram of rows of distances. Bin b holds the distances d with d >> shift = b, other than UNREACHABLE.
// Few bins are counted directly; many, or any on a PRAM that forbids concurrent writes, by sorting.

#include "search/unreachable.h"

// The longest finite distance in each block of each of `count` rows, block after block.
kernel void find_longest(global const long *rows, int count, int length, int grain, global long *longest) {
    int row = get_global_id(0) % count * length;
    int block = get_global_id(0) / count;
    int end = row + block_end(block, grain, length);
    long most = 0;
    for (int i = row + block * grain; i < end; i++) most = max(most, rows[i] & (UNREACHABLE - 1));
    longest[get_global_id(0)] = most;
}

// Blocks use different copies of the bins, so that few processors contend for one.
kernel void count_into_bins(global const long *rows, int cells, int grain, int shift, int bins, int copies,
                            global long *counts) {
    int block = get_global_id(0);
    int end = block_end(block, grain, cells);
    int own = block % copies * bins;
    bool alone = (long) copies * grain >= cells;
    for (int i = block * grain; i < end; i++) {
        long distance = rows[i];
        if (distance == UNREACHABLE) continue;
        if (alone) {
            counts[own + (int) (distance >> shift)]++;
        } else {
            combine_add_long(counts, own + (int) (distance >> shift), 1);
        }
    }
}

// The cells that no bin holds get the key `bins`, and so come last.
kernel void key_by_bin(global const long *rows, int shift, long bins, global long *keys) {
    long distance = rows[get_global_id(0)];
    keys[get_global_id(0)] = distance == UNREACHABLE ? bins : distance >> shift;
}

kernel void mark_run_ends(global const long *keys, int cells, long bins, global int *ends) {
    int i = get_global_id(0);
    ends[i] = keys[i] != bins && (i + 1 == cells || keys[i + 1] != keys[i]) ? i : NONE;
}
