// Counts 4-cycles on a CPU. A cycle's root lies opposite its first vertex by rank, its far end. A wedge is a path from
// a root through any neighbour to a far end that ranks before both, and two wedges with the same ends are one cycle.
// Far ends are mostly hubs, so their counters stay in the cache.
//
// A worker has a counter for each rank, at first 0, and never clears them. A root counts upwards from its own offset,
// which no count of an earlier root exceeds.

#include "cycles.h"

#define ARCS_AT_ONCE 32

// Counts the wedges that end in some parts of lists, and returns the cycles that they close.
long add_wedges(global const int *higher, int arcs, int *from, int *to, int zero, global int *counters, int own) {
    long sum = 0;
    for (int arc = 0; arc < arcs; arc++) {
        int end = to[arc];
        for (int i = from[arc]; i < end; i++) {
            int at = own + higher[i];
            int before = max(counters[at], zero);
            counters[at] = before + 1;
            sum += before;
        }
        sum -= (long) zero * (end - from[arc]);
    }
    return sum;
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

// Finds where the far ends lie for each of some arcs. The first loops have no branch, so that their cache misses overlap.
void find_far_ends(global const int *targets, int first_arc, int arcs, global const int *firsts,
                   global const int *starts, global const int *higher, int root_rank, int *from, int *to, int *ends) {
    for (int i = 0; i < arcs; i++) {
        int middle = targets[first_arc + i];
        from[i] = firsts[middle];
        to[i] = starts[middle + 1];
    }
    for (int i = 0; i < arcs; i++) {
        int last = max(to[i] - 1, 0);
        ends[3 * i] = higher[min(from[i], last)];
        ends[3 * i + 1] = higher[min(from[i] + 16, last)];
        ends[3 * i + 2] = higher[last];
    }
    for (int i = 0; i < arcs; i++) {
        if (ends[3 * i + 2] < root_rank) continue;
        int bound = ends[3 * i + 1] < root_rank ? to[i] : min(to[i], from[i] + 16);
        to[i] = ends[3 * i] < root_rank ? lower_bound(higher, from[i], bound, root_rank) : from[i];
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
    int ends[3 * ARCS_AT_ONCE];
    long total = 0;
    for (int turn = first_root + worker * ROOTS_A_TURN; turn < end_root; turn += workers * ROOTS_A_TURN) {
        for (int root = turn; root < min(end_root, turn + ROOTS_A_TURN); root++) {
            int first = offsets[root];
            int end = offsets[root + 1];
            int root_rank = rank[root];
            if (end - first < 2 || root_rank <= hubs) continue;
            long found = 0;
            for (int arc = first; arc < end; arc += ARCS_AT_ONCE) {
                int arcs = min(ARCS_AT_ONCE, end - arc);
                find_far_ends(targets, arc, arcs, firsts, starts, higher, root_rank, from, to, ends);
                found += add_wedges(higher, arcs, from, to, first, counters, own);
            }
            total += found;
            if (!crediting || found == 0) continue;
            credit[own + root_rank] += 2 * found;
            for (int arc = first; arc < end; arc += ARCS_AT_ONCE) {
                int arcs = min(ARCS_AT_ONCE, end - arc);
                find_far_ends(targets, arc, arcs, firsts, starts, higher, root_rank, from, to, ends);
                for (int i = 0; i < arcs; i++) {
                    long beside = credit_wedges(higher, from[i], to[i], first, counters, own, credit);
                    credit[own + rank[targets[arc + i]]] += 2 * beside;
                }
            }
        }
    }
    totals[worker] = total;
}
