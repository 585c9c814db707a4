// One round of Luby's algorithm on a conflict graph (conflicts.cl), for several sample points at once: bit `lane` of
// a vertex's word belongs to one point. A vertex of degree d is marked with probability 1 / 2d, and of two marked
// neighbours the one of lower degree, or else of lower number, yields. Constant time on a CRCW PRAM.

#include "edge_list.h"
#include "lanes.h"
#include "primitives/sample.h"

#define RANK_DRAW 0

kernel void mark_at_random(global const int *live, global const int *degree, ulong seed, int round,
                           global int *marked) {
    int v = get_global_id(0);
    marked[v] = live[v] != NONE
        && (degree[v] == 0 || (random_coin(seed, round, 0, v) && random_below(seed, round, 1, v, degree[v]) == 0));
}

// Each word has its own copy of `live` and `degree`.
kernel void mark_by_sample(global const int *live, global const int *degree, int vertices, sample_run_t points,
                           global int *marked) {
    int cell = get_global_id(0);
    int word = cell / vertices;
    int bits = 0;
    if (live[cell] != NONE) {
        int own = degree[cell];
        int below = own == 0 ? points.q : points.q / 2 / own;
        for (int lane = 0; lane < lanes_in(word, points.count); lane++) {
            long point = nth_point(points, word * MOST_LANES + lane);
            bits |= (sample_value(point, points.q, cell % vertices) < below) << lane;
        }
    }
    marked[cell] = bits;
}

// Each edge's tail is its lower end.
kernel void yield_on_edges(edge_list_t edges, global const int *degree, global const int *marked, global int *yielded) {
    int edge = get_global_id(0);
    int u = edges.tails[edge];
    if (marked[u] == 0) return;
    int v = edges.heads[edge];
    int both = marked[u] & marked[v];
    if (both != 0) combine_or(yielded, degree[u] <= degree[v] ? u : v, both);
}

// In a clique all yield to one, found in four passes: clear, greatest degree, greatest number, yield.
#define CLEAR 0
#define BY_DEGREE 1
#define BY_NUMBER 2
#define YIELD 3

kernel void yield_in_cliques(global const int *anchors, global const int *degree, global const int *marked, int lanes,
                             int pass, global int *top_degree, global int *top_vertex, global int *yielded) {
    int port = get_global_id(0);
    int v = port >> 1;
    int bits = marked[v];
    if (bits == 0 || anchors[port] == NONE) return;
    for (int lane = 0; lane < lanes; lane++) {
        if ((bits >> lane & 1) == 0) continue;
        int cell = anchors[port] * lanes + lane;
        if (pass == CLEAR) {
            top_degree[cell] = NONE;
            top_vertex[cell] = NONE;
        } else if (pass == BY_DEGREE) {
            combine_max(top_degree, cell, degree[v]);
        } else if (pass == BY_NUMBER) {
            if (top_degree[cell] == degree[v]) combine_max(top_vertex, cell, v);
        } else if (top_vertex[cell] != v) {
            combine_or(yielded, v, 1 << lane);
        }
    }
}

kernel void unmark_yielded(global const int *yielded, global int *marked) {
    int v = get_global_id(0);
    marked[v] &= ~yielded[v];
}

// Luby's other form needs no degrees, and so no sums: a vertex is chosen if its random rank is below its neighbours'.
kernel void draw_ranks(global const int *live, ulong seed, int round, global int *rank, global int *chosen) {
    int v = get_global_id(0);
    bool is_live = live[v] != NONE;
    rank[v] = is_live ? random_rank(seed, round, RANK_DRAW, v) : NONE;
    chosen[v] = is_live;
}

kernel void lose_on_edges(edge_list_t edges, global const int *rank, global int *chosen) {
    int edge = get_global_id(0);
    int u = edges.tails[edge];
    int own = rank[u];
    if (own == NONE) return;
    int v = edges.heads[edge];
    int other = rank[v];
    if (other != NONE) combine_min(chosen, own > other ? u : v, 0);
}

void bid_at_anchor(global const int *anchors, global const int *rank, int port, global int *least) {
    int own = rank[port >> 1];
    if (own != NONE && anchors[port] != NONE) combine_min(least, anchors[port], own);
}

kernel void bid_at_anchors(global const int *anchors, global const int *rank, global int *least) {
    bid_at_anchor(anchors, rank, get_global_id(0), least);
}

// The same by priority writes: `order` lists the vertices by rank, from `start`.
kernel void bid_in_order(global const int *order, int start, global const int *anchors, global const int *rank,
                         global int *least) {
    bid_at_anchor(anchors, rank, 2 * order[start + get_global_id(0) / 2] + get_global_id(0) % 2, least);
}

kernel void lose_at_anchors(global const int *anchors, global const int *rank, global const int *least,
                            global int *chosen) {
    int v = get_global_id(0);
    if (chosen[v] == 0) return;
    for (int port = 2 * v; port < 2 * v + 2; port++) {
        if (anchors[port] != NONE && least[anchors[port]] != rank[v]) chosen[v] = 0;
    }
}
