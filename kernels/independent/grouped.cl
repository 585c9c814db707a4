// Luby's round on a PRAM, for any number of sample points at once. Each word of lanes (gains.cl) has its own copy of the
// conflict graph. The driver moves values between vertices, edges and anchors, so no step here has two processors at a
// cell. A port without an anchor receives NONE.
#include "lanes.h"

kernel void list_anchors(global const int *live, global const int *anchors, global int *listed) {
    int v = get_global_id(0);
    bool is_live = live[v] != NONE;
    for (int port = 2 * v; port < 2 * v + 2; port++) listed[port] = is_live ? anchors[port] : NONE;
}

kernel void mark_ordered_pairs(global const int *tails, global const int *heads, global const int *tail_live,
                               global const int *head_live, global int *listed) {
    int edge = get_global_id(0);
    listed[edge] = tails[edge] < heads[edge] ? tail_live[edge] | head_live[edge] : NONE;
}

kernel void count_as_one(global const int *live, global int *one) {
    int i = get_global_id(0);
    one[i] = live[i] != NONE;
}

kernel void add_crowds(global const int *crowd, global int *degree) {
    int v = get_global_id(0);
    degree[v] += max(0, crowd[2 * v] - 1) + max(0, crowd[2 * v + 1] - 1);
}

kernel void add_taken(global const int *taken, global int *reached) {
    int v = get_global_id(0);
    reached[v] |= max(0, taken[2 * v]) | max(0, taken[2 * v + 1]);
}

// Turns the marks at an edge's ends into the lanes in which each yields.
kernel void yield_by_copies(global const int *tail_degree, global const int *head_degree, global int *tail_marks,
                            global int *head_marks) {
    int edge = get_global_id(0);
    int both = tail_marks[edge] & head_marks[edge];
    bool tail_yields = tail_degree[edge] <= head_degree[edge];
    tail_marks[edge] = tail_yields ? both : 0;
    head_marks[edge] = tail_yields ? 0 : both;
}

// In the next three steps each point has its own ports. A marked vertex offers its degree to its anchors; those of the
// top degree then offer their numbers, and all but the top one yield.
kernel void offer_degrees(global const int *marked, global const int *degree, int vertices, int points,
                          global int *offers) {
    int cell = get_global_id(0);
    int bits = marked[cell];
    int own = degree[cell];
    for (int lane = 0; lane < lanes_in(cell / vertices, points); lane++) {
        int port = 2 * ((cell / vertices * MOST_LANES + lane) * vertices + cell % vertices);
        offers[port] = (bits >> lane & 1) != 0 ? own : NONE;
        offers[port + 1] = (bits >> lane & 1) != 0 ? own : NONE;
    }
}

kernel void offer_numbers(global const int *top, int vertices, global int *offers) {
    int port = get_global_id(0);
    int own = offers[port];
    offers[port] = own != NONE && own == top[port] ? (port >> 1) % vertices : NONE;
}

kernel void yield_to_tops(global const int *top, int vertices, int points, global int *yielded) {
    int cell = get_global_id(0);
    int v = cell % vertices;
    int bits = 0;
    for (int lane = 0; lane < lanes_in(cell / vertices, points); lane++) {
        int port = 2 * ((cell / vertices * MOST_LANES + lane) * vertices + v);
        for (int side = 0; side < 2; side++) {
            int winner = top[port + side];
            if (winner != NONE && winner != v) bits |= 1 << lane;
        }
    }
    yielded[cell] |= bits;
}
