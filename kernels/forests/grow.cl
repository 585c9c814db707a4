// Steps of Uehara and Chen's Algorithms 1 and 2. Each takes constant time on a CRCW PRAM, with a processor an arc or
// a vertex. anchors[2v] and anchors[2v + 1] are a candidate's anchors.

#include "forest.h"

#define END_DRAW 2

// For each vertex the load that members put on it, and its first and last arc to one.
typedef struct {
    global int *load;
    global int *first;
    global int *last;
} member_tally_t;

kernel void tally_members(member_tally_t tally, global const int *row_of, global const int *targets,
                          global const uchar *state) {
    int arc = get_global_id(0);
    int more = state[targets[arc]] & LOAD_BITS;
    if (more == 0) return;
    int v = row_of[arc];
    combine_add(tally.load, v, more);
    combine_min(tally.first, v, arc);
    combine_max(tally.last, v, arc);
}

// Algorithm 1, steps 2.1 and 3: the vertices that could join, and have just so many neighbours in the forest.
kernel void find_candidates(adjacency_t rows, forest_state_t forest, member_tally_t tally, int neighbours,
                            global int *live, global int *anchors) {
    int v = get_global_id(0);
    live[v] = NONE;
    if (is_member(forest.state, v) || tally.load[v] != neighbours) return;
    int before = anchor_on(rows, 0, tally.first[v], tally.last[v]);
    int after = anchor_on(rows, 1, tally.first[v], tally.last[v]);
    anchors[2 * v] = before;
    anchors[2 * v + 1] = after;
    if ((before != NONE) + (after != NONE) == neighbours && fits_between(forest, before, after)) {
        live[v] = 0;
    }
}

// 2.1.2: one coin a path selects one of its ends.
bool is_selected(global const int *end, ulong seed, int round, int u) {
    return end[u] == u || random_coin(seed, round, END_DRAW, min(u, end[u])) == (u < end[u]);
}

// 2.1.3: I is the vertices of J whose two neighbours in G (the paper prints G') are both selected.
kernel void keep_between_selected(global const int *anchors, global const int *end, ulong seed, int round,
                                  global int *chosen) {
    int v = get_global_id(0);
    if (chosen[v] == 0) return;
    chosen[v] = is_selected(end, seed, round, anchors[2 * v]) && is_selected(end, seed, round, anchors[2 * v + 1]);
}

// 2.2, 2.3.1. No two chosen vertices touch one path.
kernel void join_chosen(forest_state_t forest, global const int *chosen, global const int *anchors) {
    int v = get_global_id(0);
    if (chosen[v] != 0) join_paths(forest, v, anchors[2 * v], anchors[2 * v + 1]);
}

// 2.3.3 for the anchors, and 2.3.4.
kernel void remove_misfits(forest_state_t forest, global const int *anchors, global int *live) {
    int v = get_global_id(0);
    if (live[v] != NONE && !fits_between(forest, anchors[2 * v], anchors[2 * v + 1])) live[v] = NONE;
}

// A candidate's factor in the potential of section 3.2: the product of the room that its anchors have.
kernel void measure_room(global const int *live, global const int *anchors, global const int *link, global int *room) {
    int v = get_global_id(0);
    int product = 0;
    if (live[v] != NONE) {
        product = 1;
        for (int port = 2 * v; port < 2 * v + 2; port++) {
            product *= (link[2 * anchors[port]] == NONE) + (link[2 * anchors[port] + 1] == NONE);
        }
    }
    room[v] = product;
}
