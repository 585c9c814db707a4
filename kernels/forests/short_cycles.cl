// Steps of Uehara and Chen's Algorithm 3, with the set S on trial (tentative.h).
//
// The hypergraph H of step 2.1 is never listed. Its edges of kinds (1), (2) and (a) are conflicts over a neighbour or
// an anchor, and those of kinds (3) and (b) are cycles through two or three candidates, which a short walk finds.

#include "tentative.h"

#define DIMENSION 3

#define SIDE_A 1
#define SIDE_B 2

// Step 2.2: the vertices just chosen may lie together on an edge of H. The least one on each is set apart.
// `chosen` has a copy for each port.
kernel void split_at_short_cycles(trial_state_t trial, global const int *chosen, global int *lanes) {
    int v = get_global_id(0);
    int lane = chosen[2 * v] != 0 ? THE_REST : 0;
    int port = 2 * v;
    for (int hop = 0; hop < DIMENSION && lane == THE_REST; hop++) {
        port = trial.after[port];
        if (port < 0) break;
        bool is_chosen = chosen[port] != 0;
        if (is_chosen && port >> 1 < v) break;
        if (port >> 1 == v) lane = ONE_A_CYCLE;
    }
    lanes[v] = lane;
}

// Step 2.2: where a walk from each member with room has come after so many paths.
kernel void walk_from_ends(forest_state_t forest, trial_state_t trial, global int *reach) {
    int anchor = get_global_id(0);
    int own = forest.state[anchor];
    int port = 0;
    if (own == MEMBER || own == PATH_END) {
        port = onward(trial, forest.end[anchor]);
        for (int hop = 1; hop < DIMENSION && port >= 0; hop++) port = trial.after[port];
    }
    reach[anchor] = port;
}

// A candidate leaves when it would complete such an edge with vertices of S. Each port has its anchor's `reach`.
kernel void remove_closing(global const int *anchors, global const int *reach, global int *live) {
    int v = get_global_id(0);
    if (live[v] != NONE && reach[2 * v] == ~anchors[2 * v + 1]) live[v] = NONE;
}

void mark_around(global const int *link, int v, int side, global int *cut, global int *near) {
    cut[v] = side;
    near[v] = side;
    near[link[2 * v]] = side;
    near[link[2 * v + 1]] = side;
}

// Step 2.3: x is a cycle's least vertex of S, and y the next but one. `near` also marks their neighbours on it.
kernel void choose_cuts(forest_state_t forest, trial_state_t trial, global const int *lanes, global int *cut,
                        global int *near) {
    int x = get_global_id(0);
    if (lanes[x] != ONE_A_CYCLE) return;
    int y = trial.after[trial.after[2 * x]] >> 1;
    mark_around(forest.link, x, SIDE_A, cut, near);
    mark_around(forest.link, y, SIDE_B, cut, near);
}

// Step 2.4, once each vertex has the sides of its neighbours.
kernel void keep_sides_in_waiting(global const int *waiting, global const int *place, global int *sides) {
    int w = get_global_id(0);
    if (waiting[w] == NONE || place[w] != NONE) sides[w] = 0;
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
