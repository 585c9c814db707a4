// Counts triangles on a CPU. A triangle's root is its last vertex by rank. A worker marks the root's higher neighbours
// in a bitmap of its own, which it leaves clear, and looks up theirs.
//
// Hubs have neighbouring ranks, so a list of higher neighbours packs into few words of that bitmap, and one
// population count finds up to 64 triangles.

#include "cycles.h"

kernel void count_words(global const int *starts, global const int *higher, global const int *rank,
                        global int *counts) {
    int v = get_global_id(0);
    int end = starts[v + 1];
    int count = 0;
    int last = NONE;
    for (int i = starts[v]; i < end; i++) {
        int word = higher[i] >> 6;
        count += word != last;
        last = word;
    }
    counts[rank[v]] = count;
}

// Packed rows are in order of rank, so that those most often read lie together.
kernel void pack_words(global const int *starts, global const int *higher, global const int *rank,
                       global const int *word_starts, global int *word_index, global long *word_bits) {
    int v = get_global_id(0);
    int end = starts[v + 1];
    int at = word_starts[rank[v]] - 1;
    int last = NONE;
    long bits = 0;
    for (int i = starts[v]; i < end; i++) {
        int word = higher[i] >> 6;
        at += word != last;
        bits = (word != last ? 0 : bits) | 1L << (higher[i] & 63);
        word_index[at] = word;
        word_bits[at] = bits;
        last = word;
    }
}

int count_marked(global const int *word_index, global const long *word_bits, int from, int to,
                 global const long *marks, int own) {
    int count = 0;
    for (int i = from; i < to; i++) count += (int) popcount(word_bits[i] & marks[own + word_index[i]]);
    return count;
}

void credit_marked(global const int *word_index, global const long *word_bits, int from, int to,
                   global const long *marks, int own, global long *credit, int own_credit) {
    for (int i = from; i < to; i++) {
        int word = word_index[i];
        for (ulong both = word_bits[i] & marks[own + word]; both != 0; both &= both - 1) {
            credit[own_credit + (word << 6) + lowest_bit(both)]++;
        }
    }
}

// With `credit_length` above 0, each worker also adds to so many cells of its own the triangles through each rank.
kernel void count_packed(global const int *starts, global const int *higher, global const int *rank,
                         global const int *word_starts, global const int *word_index, global const long *word_bits,
                         int first_root, int end_root, int workers, int words, global long *marks, int credit_length,
                         global long *credit, global long *totals) {
    int worker = get_global_id(0);
    int own = worker * words;
    int own_credit = worker * credit_length;
    long total = 0;
    for (int turn = first_root + worker * ROOTS_A_TURN; turn < end_root; turn += workers * ROOTS_A_TURN) {
        for (int root = turn; root < min(end_root, turn + ROOTS_A_TURN); root++) {
            int first = starts[root];
            int end = starts[root + 1];
            for (int arc = first; arc < end; arc++) {
                int v = higher[arc];
                int from = word_starts[v];
                int to = arc == first ? from : word_starts[v + 1];
                int found = count_marked(word_index, word_bits, from, to, marks, own);
                total += found;
                if (credit_length > 0 && found > 0) {
                    credit[own_credit + rank[root]] += found;
                    credit[own_credit + v] += found;
                    credit_marked(word_index, word_bits, from, to, marks, own, credit, own_credit);
                }
                marks[own + (v >> 6)] |= 1L << (v & 63);
            }
            for (int arc = first; arc < end; arc++) marks[own + (higher[arc] >> 6)] = 0;
        }
    }
    totals[worker] = total;
}
