// Steps of Uehara and Chen's Algorithms 1 and 2. Each takes constant time on a CRCW PRAM, with a processor an arc or
// a vertex. anchors[2v] and anchors[2v + 1] are a candidate's anchors.

#include "forest.h"

#define END_DRAW 2

kernel void tally_members(global const int *row_of, global const int *targets, global const uchar *state,
                          global int *load, global int *first, global int *last) {
    int arc = get_global_id(0);
    int more = state[targets[arc]] & LOAD_BITS;
    if (more == 0) return;
    int v = row_of[arc];
    combine_add(load, v, more);
    combine_min(first, v, arc);
    combine_max(last, v, arc);
}

// Algorithm 1, steps 2.1 and 3: the vertices that could join, and have just so many neighbours in the forest.
kernel void find_candidates(global const int *targets, global const uchar *leaving, int directed,
                            global const uchar *state, global const int *link, global const int *end,
                            global const int *load, global const int *first, global const int *last, int neighbours,
                            global int *live, global int *anchors) {
    int v = get_global_id(0);
    live[v] = NONE;
    if (is_member(state, v) || load[v] != neighbours) return;
    int before = anchor_on(0, first[v], last[v], targets, leaving, directed);
    int after = anchor_on(1, first[v], last[v], targets, leaving, directed);
    anchors[2 * v] = before;
    anchors[2 * v + 1] = after;
    if ((before != NONE) + (after != NONE) == neighbours && fits_between(link, end, directed, before, after)) {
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
kernel void join_chosen(global const int *chosen, global const int *anchors, global uchar *state, global int *link,
                        global int *end) {
    int v = get_global_id(0);
    if (chosen[v] != 0) join_paths(state, link, end, v, anchors[2 * v], anchors[2 * v + 1]);
}

// 2.3.3 for the anchors, and 2.3.4.
kernel void remove_misfits(global const int *anchors, global const int *link, global const int *end, int directed,
                           global int *live) {
    int v = get_global_id(0);
    if (live[v] != NONE && !fits_between(link, end, directed, anchors[2 * v], anchors[2 * v + 1])) live[v] = NONE;
}

// A candidate's factor in the potential of section 3.2: the product of the room that its anchors have.
kernel void measure_room(global const int *live, global const int *anchors, global const int *link,
                         global int *room) {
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
