// Steps of Uehara and Chen's Algorithm 3, with the set S on trial (tentative.h).
//
// The hypergraph H of step 2.1 is never listed. Its edges of kinds (1), (2) and (a) are conflicts over a neighbour or
// an anchor, and those of kinds (3) and (b) are cycles through two or three candidates, which a short walk finds.

#include "tentative.h"

#define DIMENSION 3

#define SIDE_A 1
#define SIDE_B 2

// Step 2.2: the vertices just chosen may lie together on an edge of H. The least one on each is set apart.
kernel void split_at_short_cycles(forest_state_t forest, global const int *chosen, global const int *place,
                                  global int *lanes) {
    int v = get_global_id(0);
    lanes[v] = chosen[v] != 0 ? THE_REST : 0;
    if (chosen[v] == 0) return;
    int port = 2 * v;
    for (int hop = 0; hop < DIMENSION; hop++) {
        port = after_port(forest, place, port);
        if (port < 0 || (port >> 1 < v && chosen[port >> 1] != 0)) return;
        if (port >> 1 == v) lanes[v] = ONE_A_CYCLE;
    }
}

// Step 2.2: a candidate leaves when it would complete such an edge with vertices of S.
kernel void remove_closing(forest_state_t forest, global const int *anchors, global const int *place,
                           global int *live) {
    int v = get_global_id(0);
    if (live[v] == NONE) return;
    int port = onward(forest, place, v, anchors[2 * v]);
    for (int hop = 1; hop < DIMENSION && port >= 0; hop++) port = after_port(forest, place, port);
    if (port == ~anchors[2 * v + 1]) live[v] = NONE;
}

void mark_around(global const int *link, int v, int side, global int *cut, global int *near) {
    cut[v] = side;
    near[v] = side;
    near[link[2 * v]] = side;
    near[link[2 * v + 1]] = side;
}

// Step 2.3: x is a cycle's least vertex of S, and y the next but one. `near` also marks their neighbours on it.
kernel void choose_cuts(forest_state_t forest, global const int *lanes, global const int *place, global int *cut,
                        global int *near) {
    int x = get_global_id(0);
    if (lanes[x] != ONE_A_CYCLE) return;
    int y = after_port(forest, place, after_port(forest, place, 2 * x)) >> 1;
    mark_around(forest.link, x, SIDE_A, cut, near);
    mark_around(forest.link, y, SIDE_B, cut, near);
}

// Step 2.4.
kernel void gather_sides(global const int *row_of, global const int *targets, global const int *near,
                         global const int *waiting, global const int *place, global int *sides) {
    int arc = get_global_id(0);
    int side = near[targets[arc]];
    int w = row_of[arc];
    if (side != 0 && waiting[w] != NONE && place[w] == NONE) combine_or(sides, w, side);
}

// Step 2.5: A - B, or B - A.
kernel void mark_side(global const int *sides, int side, global int *only) {
    int w = get_global_id(0);
    only[w] = sides[w] == side ? 0 : NONE;
}

kernel void keep_within(global const int *only, global int *live) {
    int w = get_global_id(0);
    live[w] |= only[w];
}
