// Counts 4-cycles on a CPU. A cycle's root lies opposite its first vertex by rank, its far end. A wedge is a path from
// a root through any neighbour to a far end that ranks before both, and two wedges with the same ends are one cycle.
// Far ends are mostly hubs, so their counters stay in the cache.
//
// A worker has a counter for each rank, at first 0, and never clears them. A root counts upwards from its own offset,
// which no count of an earlier root exceeds.

#include "cycles.h"

#define ARCS_AT_ONCE 32
#define CELLS_A_LINE 16

// The far ends to count. In each row of higher neighbours they start at `firsts`, which skips the first `hubs` ranks:
// hub_squares.cl counts those.
typedef struct {
    global const int *firsts;
    int hubs;
} far_ends_t;

// A cell for each worker and rank. If `crediting`, a worker also adds up twice the cycles through each rank.
typedef struct {
    int workers;
    global int *counters;
    bool crediting;
    global long *credit;
} wedge_counters_t;

// Finds the lists that hold the far ends for some arcs, in loops without a branch, so that their cache misses overlap.
void find_lists(ranked_graph_t ranked, far_ends_t far, int first_arc, int arcs, int *from, int *to) {
    for (int i = 0; i < arcs; i++) {
        int middle = ranked.graph.targets[first_arc + i];
        from[i] = far.firsts[middle];
        to[i] = ranked.starts[middle + 1];
    }
    for (int i = 0; i < arcs; i++) {
        fetch_early(ranked.higher, from[i]);
        fetch_early(ranked.higher, min(from[i] + CELLS_A_LINE, to[i]));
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
long credit_wedges(global const int *higher, int from, int to, int root_rank, int zero, wedge_counters_t scratch,
                   int own) {
    long sum = 0;
    for (int i = from; i < to && higher[i] < root_rank; i++) {
        int at = own + higher[i];
        int partners = scratch.counters[at] - zero - 1;
        scratch.credit[at] += partners;
        sum += partners;
    }
    return sum;
}

long count_at_root(ranked_graph_t ranked, far_ends_t far, int root, int root_rank, global int *counters, int own,
                   int *from, int *to) {
    int first = ranked.graph.offsets[root];
    int end = ranked.graph.offsets[root + 1];
    long found = 0;
    for (int arc = first; arc < end; arc += ARCS_AT_ONCE) {
        int arcs = min(ARCS_AT_ONCE, end - arc);
        find_lists(ranked, far, arc, arcs, from, to);
        for (int i = 0; i < arcs; i++) {
            found += add_wedges(ranked.higher, from[i], to[i], root_rank, first, counters, own);
        }
    }
    return found;
}

// Credits the middles and far ends of the wedges that count_at_root has just counted.
void credit_at_root(ranked_graph_t ranked, far_ends_t far, wedge_counters_t scratch, int root, int own, int *from,
                    int *to) {
    int first = ranked.graph.offsets[root];
    int end = ranked.graph.offsets[root + 1];
    for (int arc = first; arc < end; arc += ARCS_AT_ONCE) {
        int arcs = min(ARCS_AT_ONCE, end - arc);
        find_lists(ranked, far, arc, arcs, from, to);
        for (int i = 0; i < arcs; i++) {
            long beside = credit_wedges(ranked.higher, from[i], to[i], ranked.rank[root], first, scratch, own);
            scratch.credit[own + ranked.rank[ranked.graph.targets[arc + i]]] += 2 * beside;
        }
    }
}

kernel void count_squares(ranked_graph_t ranked, far_ends_t far, int first_root, int end_root, wedge_counters_t scratch,
                          global long *totals) {
    int worker = get_global_id(0);
    int own = worker * ranked.graph.vertices;
    int from[ARCS_AT_ONCE];
    int to[ARCS_AT_ONCE];
    long total = 0;
    for (int turn = first_root + worker * ROOTS_A_TURN; turn < end_root; turn += scratch.workers * ROOTS_A_TURN) {
        for (int root = turn; root < min(end_root, turn + ROOTS_A_TURN); root++) {
            int root_rank = ranked.rank[root];
            if (ranked.graph.offsets[root + 1] - ranked.graph.offsets[root] < 2 || root_rank <= far.hubs) continue;
            long found = count_at_root(ranked, far, root, root_rank, scratch.counters, own, from, to);
            total += found;
            if (!scratch.crediting || found == 0) continue;
            scratch.credit[own + root_rank] += 2 * found;
            credit_at_root(ranked, far, scratch, root, own, from, to);
        }
    }
    totals[worker] = total;
}
