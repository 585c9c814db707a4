// A conflict graph, the papers' G': listed edges, and a clique around each anchor that is never listed. live[v] is 0
// or NONE. Two vertices that conflict in several ways count as that many edges, which is at most three.
// Every step takes constant time on a combining CRCW PRAM, with a processor an edge or a vertex.

#include "edge_list.h"

kernel void mark_live_pairs(edge_list_t edges, global const int *live, global int *listed) {
    int edge = get_global_id(0);
    listed[edge] = live[edges.tails[edge]] | live[edges.heads[edge]];
}

// The next three steps give each live vertex the sum of its neighbours' values, or their number if not `valued`.
kernel void sum_over_edges(edge_list_t edges, global const int *live, int valued, global const int *value,
                           global int *sum) {
    int edge = get_global_id(0);
    int u = edges.tails[edge];
    int v = edges.heads[edge];
    if (live[u] == NONE || live[v] == NONE) return;
    combine_add(sum, u, valued ? value[v] : 1);
    combine_add(sum, v, valued ? value[u] : 1);
}

kernel void sum_at_anchors(global const int *anchors, global const int *live, int valued, global const int *value,
                           global int *crowd) {
    int port = get_global_id(0);
    int v = port >> 1;
    if (live[v] != NONE && anchors[port] != NONE) combine_add(crowd, anchors[port], valued ? value[v] : 1);
}

kernel void sum_over_cliques(global const int *anchors, global const int *live, global const int *crowd, int valued,
                             global const int *value, global int *sum) {
    int v = get_global_id(0);
    if (live[v] == NONE) return;
    for (int port = 2 * v; port < 2 * v + 2; port++) {
        if (anchors[port] != NONE) sum[v] += crowd[anchors[port]] - (valued ? value[v] : 1);
    }
}

kernel void find_live(global const int *live, global int *found) {
    if (live[get_global_id(0)] != NONE) combine_max(found, 0, 1);
}

// With one lane a maximum does, which a weaker PRAM can take.
void add_lanes(global int *words, int v, int bits, int lanes) {
    if (lanes == 1) {
        combine_max(words, v, bits);
    } else {
        combine_or(words, v, bits);
    }
}

// The next three steps spread the lanes in which a vertex is chosen to its neighbours.
kernel void spread_over_edges(edge_list_t edges, global const int *chosen, int lanes, global int *reached) {
    int edge = get_global_id(0);
    int u = edges.tails[edge];
    int v = edges.heads[edge];
    if (chosen[u] != 0) add_lanes(reached, v, chosen[u], lanes);
    if (chosen[v] != 0) add_lanes(reached, u, chosen[v], lanes);
}

kernel void spread_to_anchors(global const int *anchors, global const int *chosen, int lanes, global int *taken) {
    int port = get_global_id(0);
    int bits = chosen[port >> 1];
    if (bits != 0 && anchors[port] != NONE) add_lanes(taken, anchors[port], bits, lanes);
}

kernel void spread_from_anchors(global const int *anchors, global const int *live, global const int *taken,
                                global int *reached) {
    int v = get_global_id(0);
    if (live[v] == NONE) return;
    for (int port = 2 * v; port < 2 * v + 2; port++) {
        if (anchors[port] != NONE) reached[v] |= taken[anchors[port]];
    }
}

kernel void multiply(global const int *live, global const int *value, global const int *sum, global long *product) {
    int v = get_global_id(0);
    product[v] = live[v] == NONE ? 0 : (long) value[v] * sum[v];
}
