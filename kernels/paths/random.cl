// FIND_MATCH and UPDATE of Uehara, Chen and He, section 2.1. Every step takes constant time on a CRCW PRAM, with a
// processor for each arc or for each node in `nodes`. Under a limit of 1 this is Israeli and Itai's matching.

#include "ends.h"

#define NEIGHBOUR_DRAW 0
#define EDGE_DRAW 1
#define END_DRAW 2

kernel void clear_choices(global const int *nodes, global int *best_rank, global int *suitor) {
    int x = nodes[get_global_id(0)];
    best_rank[x] = INT_MAX;
    suitor[x] = INT_MAX;
}

// F1: the live arc of least random rank is a random neighbour, found without counting or listing them.
void offer_rank(global const int *tails, int arc, ulong seed, int round, global int *best_rank, global int *last_live) {
    int x = tails[arc];
    if (x == NONE) return;
    combine_min(best_rank, x, random_rank(seed, round, NEIGHBOUR_DRAW, arc));
    combine_max(last_live, 0, round);
}

kernel void rank_arcs(global const int *tails, ulong seed, int round, global int *best_rank, global int *last_live) {
    offer_rank(tails, get_global_id(0), seed, round, best_rank, last_live);
}

// The same by priority writes: `order` lists the arcs by rank, from `start`.
kernel void rank_arcs_in_order(global const int *order, int start, global const int *tails, ulong seed, int round,
                               global int *best_rank, global int *last_live) {
    offer_rank(tails, order[start + get_global_id(0)], seed, round, best_rank, last_live);
}

// F1, F2: each node is left with the least of the nodes that chose it.
kernel void choose_neighbours(global const int *nodes, global const int *heads, global const int *best_rank, ulong seed,
                              int round, global int *chosen, global int *suitor) {
    int x = nodes[get_global_id(0)];
    int rank = best_rank[x];
    int y = rank == INT_MAX ? NONE : heads[index_of_rank(seed, round, NEIGHBOUR_DRAW, rank)];
    chosen[x] = y;
    if (y != NONE) combine_min(suitor, y, x);
}

// F6: one coin a path, tossed for whichever end is matched. The paper tosses only at the smaller end, and may never end.
bool is_selected(ulong seed, int round, int x, int a) {
    return x == a || random_coin(seed, round, END_DRAW, min(x, a)) == (x < a);
}

// F3, F4, F6: a node of H picks one of its one or two edges, and withdraws if its path selected the other end.
kernel void pick_edges(global const int *nodes, global const int *chosen, global const int *suitor,
                       global const int *end, ulong seed, int round, global int *picked) {
    int x = nodes[get_global_id(0)];
    int out = chosen[x];
    if (out != NONE && suitor[out] != x) out = NONE;
    int in = suitor[x] == INT_MAX ? NONE : suitor[x];
    int y = in == NONE || (out != NONE && random_coin(seed, round, EDGE_DRAW, x)) ? out : in;
    picked[x] = y != NONE && is_selected(seed, round, x, end[x]) ? y : NONE;
}

// F5, F7, F8, U2: M is the edges picked from both sides. It has at most one edge a path.
kernel void join_picked(path_state_t paths, global const int *nodes, global const int *picked) {
    int x = nodes[get_global_id(0)];
    int y = picked[x];
    if (x < y && picked[y] == x) join(paths, x, paths.end[x], y, paths.end[y]);
}
