// Counts triangles on a CPU. A triangle's root is its last vertex by rank. A worker marks the root's higher neighbours
// in a bitmap of its own, which it leaves clear, and looks up theirs.
//
// Hubs have neighbouring ranks, so a list of higher neighbours packs into few words of that bitmap, and one
// population count finds up to 64 triangles.

#include "cycles.h"

// The higher neighbours of each rank as words of a bitmap: from starts[rank], each word's place and its bits.
typedef struct {
    global const int *starts;
    global int *index;
    global long *bits;
} packed_rows_t;

// A bitmap of `words` for each worker. With `credit_length` above 0, a worker also adds to so many cells of its own
// the triangles through each rank.
typedef struct {
    int workers;
    int words;
    global long *marks;
    int credit_length;
    global long *credit;
} bitmaps_t;

kernel void count_words(ranked_graph_t ranked, global int *counts) {
    int v = get_global_id(0);
    int end = ranked.starts[v + 1];
    int count = 0;
    int last = NONE;
    for (int i = ranked.starts[v]; i < end; i++) {
        int word = ranked.higher[i] >> 6;
        count += word != last;
        last = word;
    }
    counts[ranked.rank[v]] = count;
}

// Packed rows are in order of rank, so that those most often read lie together.
kernel void pack_words(ranked_graph_t ranked, packed_rows_t rows) {
    int v = get_global_id(0);
    int end = ranked.starts[v + 1];
    int at = rows.starts[ranked.rank[v]] - 1;
    int last = NONE;
    long bits = 0;
    for (int i = ranked.starts[v]; i < end; i++) {
        int word = ranked.higher[i] >> 6;
        at += word != last;
        bits = (word != last ? 0 : bits) | 1L << (ranked.higher[i] & 63);
        rows.index[at] = word;
        rows.bits[at] = bits;
        last = word;
    }
}

int count_marked(packed_rows_t rows, int from, int to, global const long *marks, int own) {
    int count = 0;
    for (int i = from; i < to; i++) count += (int) popcount(rows.bits[i] & marks[own + rows.index[i]]);
    return count;
}

void credit_marked(packed_rows_t rows, int from, int to, bitmaps_t scratch, int own, int own_credit) {
    for (int i = from; i < to; i++) {
        int word = rows.index[i];
        for (ulong both = rows.bits[i] & scratch.marks[own + word]; both != 0; both &= both - 1) {
            scratch.credit[own_credit + (word << 6) + lowest_bit(both)]++;
        }
    }
}

kernel void count_packed(ranked_graph_t ranked, packed_rows_t rows, int first_root, int end_root, bitmaps_t scratch,
                         global long *totals) {
    int worker = get_global_id(0);
    int own = worker * scratch.words;
    int own_credit = worker * scratch.credit_length;
    long total = 0;
    for (int turn = first_root + worker * ROOTS_A_TURN; turn < end_root; turn += scratch.workers * ROOTS_A_TURN) {
        for (int root = turn; root < min(end_root, turn + ROOTS_A_TURN); root++) {
            int first = ranked.starts[root];
            int end = ranked.starts[root + 1];
            for (int arc = first; arc < end; arc++) {
                int v = ranked.higher[arc];
                int from = rows.starts[v];
                int to = arc == first ? from : rows.starts[v + 1];
                int found = count_marked(rows, from, to, scratch.marks, own);
                total += found;
                if (scratch.credit_length > 0 && found > 0) {
                    scratch.credit[own_credit + ranked.rank[root]] += found;
                    scratch.credit[own_credit + v] += found;
                    credit_marked(rows, from, to, scratch, own, own_credit);
                }
                scratch.marks[own + (v >> 6)] |= 1L << (v & 63);
            }
            for (int arc = first; arc < end; arc++) scratch.marks[own + (ranked.higher[arc] >> 6)] = 0;
        }
    }
    totals[worker] = total;
}
