// Counts 4-cycles on a CPU. A cycle's root lies opposite its first vertex by rank, its far end. A wedge is a path from
// a root through any neighbour to a far end that ranks before both, and two wedges with the same ends are one cycle.
// Far ends are mostly hubs, so their counters stay in the cache.
//
// A worker has a counter for each rank, at first 0, and never clears them. A root counts upwards from its own offset,
// which no count of an earlier root exceeds.

#include "cycles.h"

// Counts the wedges that end in part of a list, and returns the cycles that they close.
long add_wedges(global const int *higher, int from, int to, int zero, global int *counters, int own) {
    long sum = 0;
    for (int i = from; i < to; i++) {
        int at = own + higher[i];
        int before = max(counters[at], zero);
        counters[at] = before + 1;
        sum += before;
    }
    return sum - (long) zero * (to - from);
}

// Credits each far end, and returns the cycles that these wedges are part of.
long credit_wedges(global const int *higher, int from, int to, int zero, global const int *counters, int own,
                   global long *credit) {
    long sum = 0;
    for (int i = from; i < to; i++) {
        int at = own + higher[i];
        int partners = counters[at] - zero - 1;
        credit[at] += partners;
        sum += partners;
    }
    return sum;
}

int wedges_end(global const int *starts, global const int *higher, int middle, int root_rank) {
    int from = starts[middle];
    int to = starts[middle + 1];
    return from == to || higher[to - 1] < root_rank ? to : lower_bound(higher, from, to, root_rank);
}

// If `crediting`, each worker also adds to cells of its own twice the cycles through each rank.
kernel void count_squares(global const int *offsets, global const int *targets, global const int *starts,
                          global const int *higher, global const int *rank, int first_root, int end_root, int workers,
                          int vertices, global int *counters, int crediting, global long *credit,
                          global long *totals) {
    int worker = get_global_id(0);
    int own = worker * vertices;
    long total = 0;
    for (int turn = first_root + worker * ROOTS_A_TURN; turn < end_root; turn += workers * ROOTS_A_TURN) {
        for (int root = turn; root < min(end_root, turn + ROOTS_A_TURN); root++) {
            int first = offsets[root];
            int end = offsets[root + 1];
            if (end - first < 2) continue;
            int root_rank = rank[root];
            long found = 0;
            for (int arc = first; arc < end; arc++) {
                int middle = targets[arc];
                int to = wedges_end(starts, higher, middle, root_rank);
                found += add_wedges(higher, starts[middle], to, first, counters, own);
            }
            total += found;
            if (!crediting || found == 0) continue;
            credit[own + root_rank] += 2 * found;
            for (int arc = first; arc < end; arc++) {
                int middle = targets[arc];
                int to = wedges_end(starts, higher, middle, root_rank);
                long beside = credit_wedges(higher, starts[middle], to, first, counters, own, credit);
                credit[own + rank[middle]] += 2 * beside;
            }
        }
    }
    totals[worker] = total;
}
