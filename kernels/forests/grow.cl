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

// A PRAM has no sums, and tallies in the next three steps. Each arc has a copy of what it needs from its two vertices.
kernel void offer_member_arcs(global const int *target_flag, global int *as_first, global int *as_last) {
    int arc = get_global_id(0);
    bool to_member = target_flag[arc] != NONE;
    as_first[arc] = to_member ? arc : INT_MAX;
    as_last[arc] = to_member ? arc : INT_MIN;
}

kernel void mark_between(global const int *first, global const int *last, global int *member_arc) {
    int arc = get_global_id(0);
    member_arc[arc] = member_arc[arc] == arc && arc != first[arc] && arc != last[arc] ? 1 : INT_MIN;
}

// The load says whether there is a third member, and becomes their number, up to 3. A full one has no room anyway.
kernel void count_to_three(member_tally_t tally) {
    int v = get_global_id(0);
    int last = tally.last[v];
    tally.load[v] += last == NONE ? 0 : last == tally.first[v] ? 1 : 2;
}

// Algorithm 1, steps 2.1 and 3: the vertices that have just so many neighbours in the forest, and if `fitting` can join.
kernel void find_candidates(adjacency_t rows, forest_state_t forest, member_tally_t tally, int neighbours,
                            int fitting, global int *live, global int *anchors) {
    int v = get_global_id(0);
    live[v] = NONE;
    if (is_member(forest.state, v) || tally.load[v] != neighbours) return;
    int before = anchor_on(rows, 0, tally.first[v], tally.last[v]);
    int after = anchor_on(rows, 1, tally.first[v], tally.last[v]);
    anchors[2 * v] = before;
    anchors[2 * v + 1] = after;
    if ((before != NONE) + (after != NONE) == neighbours && (!fitting || fits_between(forest, before, after))) {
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

// The same in two steps, between which each port gets a copy of its anchor's `end` and of a bit for each free link.
kernel void list_free_links(global const int *link, global int *free_links) {
    int v = get_global_id(0);
    free_links[v] = (link[2 * v] == NONE) | (link[2 * v + 1] == NONE) << 1;
}

kernel void remove_by_anchors(global const int *anchors, global const int *free_links, global const int *end,
                              int directed, global int *live) {
    int v = get_global_id(0);
    if (live[v] == NONE) return;
    bool fits = anchors[2 * v] == NONE || end[2 * v] != anchors[2 * v + 1];
    for (int side = 0; side < 2; side++) {
        if ((free_links[2 * v + side] & (directed ? 2 >> side : 3)) == 0) fits = false;
    }
    if (!fits) live[v] = NONE;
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
