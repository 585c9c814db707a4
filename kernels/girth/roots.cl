// The order of the roots, and the choice among their results.

#include "ranks.h"

// Hubs come first, so that few searches scan them. Among equals the order is hashed, so that finished roots cut the
// graph evenly however it is numbered.
kernel void rank_roots(graph_t graph, int hub_degree, global int *marks_then_ranks) {
    int v = get_global_id(0);
    int degree = graph.offsets[v + 1] - graph.offsets[v];
    bool is_root = marks_then_ranks[v] != NONE || degree >= hub_degree;
    marks_then_ranks[v] = is_root ? clz(degree) << 25 | (int) (hash32(v) & 0x1ffffffU) : NOT_A_ROOT;
}

kernel void list_ranked(global const int *rank, int first, global int *roots) {
    int i = get_global_id(0);
    int own = rank[first + i];
    roots[i] = own == TRIMMED || own == NOT_A_ROOT ? NONE : first + i;
}

kernel void list_evenly(int first, int spacing, global int *roots) {
    int i = get_global_id(0);
    roots[i] = first + i * spacing;
}

kernel void least_place(global const long *found, long wanted, global int *place) {
    int i = get_global_id(0);
    if (found[i] == wanted) combine_min(place, 0, i);
}
