// Counts 4-cycles on a CPU. A cycle's root lies opposite its first vertex by rank, its far end. A wedge is a path from
// a root through any neighbour to a far end that ranks before both, and two wedges with the same ends are one cycle.
// Far ends are mostly hubs, so their counters stay in the cache.
//
// A worker has a counter for each rank, at first 0, and never clears them. A root counts upwards from its own offset,
// which no count of an earlier root exceeds.

#include "cycles.h"

#define ARCS_AT_ONCE 32
#define CELLS_A_LINE 16

// Finds the lists that hold the far ends for some arcs, in loops without a branch, so that their cache misses overlap.
void find_lists(global const int *targets, int first_arc, int arcs, global const int *firsts, global const int *starts,
                global const int *higher, int *from, int *to) {
    for (int i = 0; i < arcs; i++) {
        int middle = targets[first_arc + i];
        from[i] = firsts[middle];
        to[i] = starts[middle + 1];
    }
    for (int i = 0; i < arcs; i++) {
        fetch_early(higher, from[i]);
        fetch_early(higher, min(from[i] + CELLS_A_LINE, to[i]));
    }
}

// Counts the wedges that end in a list, and returns the cycles that they close.
long add_wedges(global const int *higher, int from, int to, int root_rank, int zero, global int *counters, int own) {
    long sum = 0;
    int i = from;
    for (; i < to && higher[i] < root_rank; i++) {
        int at = own + higher[i];
        int before = max(counters[at], zero);
        counters[at] = before + 1;
        sum += before;
    }
    return sum - (long) zero * (i - from);
}

// Credits each far end in a list, and returns the cycles that these wedges are part of.
long credit_wedges(global const int *higher, int from, int to, int root_rank, int zero, global const int *counters,
                   int own, global long *credit) {
    long sum = 0;
    for (int i = from; i < to && higher[i] < root_rank; i++) {
        int at = own + higher[i];
        int partners = counters[at] - zero - 1;
        credit[at] += partners;
        sum += partners;
    }
    return sum;
}

long count_at_root(global const int *offsets, global const int *targets, global const int *firsts,
                   global const int *starts, global const int *higher, int root, int root_rank, global int *counters,
                   int own, int *from, int *to) {
    int first = offsets[root];
    int end = offsets[root + 1];
    long found = 0;
    for (int arc = first; arc < end; arc += ARCS_AT_ONCE) {
        int arcs = min(ARCS_AT_ONCE, end - arc);
        find_lists(targets, arc, arcs, firsts, starts, higher, from, to);
        for (int i = 0; i < arcs; i++) found += add_wedges(higher, from[i], to[i], root_rank, first, counters, own);
    }
    return found;
}

// Credits the middles and far ends of the wedges that count_at_root has just counted.
void credit_at_root(global const int *offsets, global const int *targets, global const int *firsts,
                    global const int *starts, global const int *higher, global const int *rank, int root,
                    global const int *counters, int own, int *from, int *to, global long *credit) {
    int first = offsets[root];
    int end = offsets[root + 1];
    for (int arc = first; arc < end; arc += ARCS_AT_ONCE) {
        int arcs = min(ARCS_AT_ONCE, end - arc);
        find_lists(targets, arc, arcs, firsts, starts, higher, from, to);
        for (int i = 0; i < arcs; i++) {
            long beside = credit_wedges(higher, from[i], to[i], rank[root], first, counters, own, credit);
            credit[own + rank[targets[arc + i]]] += 2 * beside;
        }
    }
}

// `firsts` is `starts`, or else skips the `hubs` first ranks, which hub_squares.cl counts. If `crediting`, each worker
// also adds to cells of its own twice the cycles through each rank.
kernel void count_squares(global const int *offsets, global const int *targets, global const int *firsts, int hubs,
                          global const int *starts, global const int *higher, global const int *rank, int first_root,
                          int end_root, int workers, int vertices, global int *counters, int crediting,
                          global long *credit, global long *totals) {
    int worker = get_global_id(0);
    int own = worker * vertices;
    int from[ARCS_AT_ONCE];
    int to[ARCS_AT_ONCE];
    long total = 0;
    for (int turn = first_root + worker * ROOTS_A_TURN; turn < end_root; turn += workers * ROOTS_A_TURN) {
        for (int root = turn; root < min(end_root, turn + ROOTS_A_TURN); root++) {
            int root_rank = rank[root];
            if (offsets[root + 1] - offsets[root] < 2 || root_rank <= hubs) continue;
            long found =
                count_at_root(offsets, targets, firsts, starts, higher, root, root_rank, counters, own, from, to);
            total += found;
            if (!crediting || found == 0) continue;
            credit[own + root_rank] += 2 * found;
            credit_at_root(offsets, targets, firsts, starts, higher, rank, root, counters, own, from, to, credit);
        }
    }
    totals[worker] = total;
}
