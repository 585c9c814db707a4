// MAX_PATH_SET of Uehara, Chen and He, section 3, for a batch of sample points at once.
//
// The `count` nodes of G' are renumbered from 0. Each point has a layer of `count` cells for the graph H; from F5' on
// it has two, one for each of M1 and M2. A point's four candidates for M are numbered 2 b1 + b2.

#include "ends.h"
#include "primitives/sample.h"

#define CANDIDATES 4

// G' in its new numbers. `far_node` keeps end[] as the round found it, and `far` its number, or NONE outside G'.
typedef struct {
    int count;
    global const int *nodes;
    global const int *first_arc;
    global int *degree;
    global int *far_node;
    global int *far;
    int arcs;
    global const int *tails;
    global const int *heads;
} live_graph_t;

kernel void number_nodes(global const int *nodes, global const int *first_arc, int count, int arcs, global int *number,
                         global int *degree) {
    int i = get_global_id(0);
    number[nodes[i]] = i;
    degree[i] = (i + 1 < count ? first_arc[i + 1] : arcs) - first_arc[i];
}

kernel void copy_ends(live_graph_t live, global const int *end, global const int *number) {
    int i = get_global_id(0);
    int a = end[live.nodes[i]];
    live.far_node[i] = a;
    live.far[i] = number[a];
}

// F1', F2'.
kernel void choose_by_sample(live_graph_t live, global const long *points, int q, global int *next,
                             global int *suitor) {
    int cell = get_global_id(0);
    int i = cell % live.count;
    int j = sample_value(points[cell / live.count], q, i) / (q / live.degree[i]);
    int chosen = j < live.degree[i] ? cell - i + live.heads[live.first_arc[i] + j] : NONE;
    next[cell] = chosen;
    if (chosen != NONE) combine_min(suitor, chosen, cell);
}

// F3': what is left of the choices is H, as lists and cycles.
kernel void keep_accepted(global const int *suitor, global int *next) {
    int cell = get_global_id(0);
    if (next[cell] != NONE && suitor[next[cell]] != cell) next[cell] = NONE;
}

// F4': each cycle loses the edge that leaves its least node.
kernel void open_cycles(global const int *on_cycle, global const int *least, global int *next, global int *parent,
                        global int *distance) {
    int cell = get_global_id(0);
    if (on_cycle[cell] != NONE && least[cell] == cell) next[cell] = NONE;
    parent[cell] = next[cell] == NONE ? cell : next[cell];
    distance[cell] = next[cell] != NONE;
}

// F4', F5': alternate edges of a list make M1 and M2.
kernel void split_by_parity(global const int *next, global const int *distance, int count, global int *mate) {
    int cell = get_global_id(0);
    if (next[cell] == NONE) return;
    int i = cell % count;
    int j = next[cell] % count;
    int layer = 2 * (cell - i) + (distance[cell] & 1) * count;
    mate[layer + i] = j;
    mate[layer + j] = i;
}

// The node at which a walk through F and M, having left i by its edge of M, next leaves by an edge of M.
int onward(global const int *mate, global const int *far, int layer, int i) {
    int j = mate[layer + i];
    if (j == NONE) return NONE;
    int k = far[j];
    return k == j || k == NONE || mate[layer + k] == NONE ? NONE : layer + k;
}

// F6': the walks, and for each edge of M' its lesser node.
kernel void chain_paths(global const int *mate, global const int *far, int count, global int *next, global int *label) {
    int cell = get_global_id(0);
    int i = cell % count;
    next[cell] = onward(mate, far, cell - i, i);
    label[cell] = min(i, mate[cell]);
}

// F6', F7': a bit for each candidate that matches the node. M3 is the least edge of M' on each cycle, M4 the rest.
kernel void mark_candidates(global const int *mate, global const int *on_cycle, global const int *least, int count,
                            global int *matched_in) {
    int cell = get_global_id(0);
    int i = cell % count;
    int bits = 0;
    for (int b1 = 0; b1 < 2; b1++) {
        int at = 2 * (cell - i) + b1 * count + i;
        if (mate[at] != NONE) {
            bool closes_cycle = on_cycle[at] != NONE && least[at] == min(i, mate[at]);
            bits |= 1 << (2 * b1 + !closes_cycle);
        }
    }
    matched_in[cell] = bits;
}

// 2.2.8: the potential of G' under F and each candidate, and last under F alone. An edge counts the product of the
// edges that its two nodes can still take. A processor takes a block of arcs of one point.
kernel void sum_potentials(live_graph_t live, int grain, int blocks, int limit, global const int *matched_in,
                           global long *potentials) {
    int point = get_global_id(0) / blocks;
    int block = get_global_id(0) % blocks;
    long sums[CANDIDATES + 1];
    for (int c = 0; c <= CANDIDATES; c++) sums[c] = 0;
    int stop = block_end(block, grain, live.arcs);
    for (int arc = block * grain; arc < stop; arc++) {
        int i = live.tails[arc];
        int j = live.heads[arc];
        if (i > j) continue;
        int room_i = 1 + (limit != 1 && live.far[i] == i);
        int room_j = 1 + (limit != 1 && live.far[j] == j);
        int bits_i = matched_in[point * live.count + i];
        int bits_j = matched_in[point * live.count + j];
        for (int c = 0; c <= CANDIDATES; c++) sums[c] += (room_i - (bits_i >> c & 1)) * (room_j - (bits_j >> c & 1));
    }
    for (int c = 0; c <= CANDIDATES; c++) combine_add_long(potentials, point * (CANDIDATES + 1) + c, sums[c]);
}

// 2.3, for a batch of the one chosen point.
kernel void take_candidate(global const int *mate, global const int *matched_in, int count, int candidate,
                           global int *taken) {
    int i = get_global_id(0);
    bool matched = matched_in[i] >> candidate & 1;
    taken[i] = matched ? mate[candidate / 2 * count + i] : NONE;
}

// M may string many paths together, so their new ends are found by pointer jumping.
kernel void chain_taken(global const int *taken, global const int *far, global int *last, global int *distance) {
    int i = get_global_id(0);
    int k = onward(taken, far, 0, i);
    last[i] = k == NONE ? i : k;
    distance[i] = 0;
}

// 2.4.
kernel void join_taken(live_graph_t live, path_state_t paths, global const int *taken, global const int *last) {
    int i = get_global_id(0);
    int j = taken[i];
    if (j == NONE) return;
    int x = live.nodes[i];
    int a = live.far_node[i];
    if (i < j) paths.link[free_port(paths.ported, x, a)] = free_port(paths.ported, live.nodes[j], live.far_node[j]);
    paths.end[x] = FULL;
    int far = live.far[i];
    if (far == i || far == NONE || taken[far] == NONE) {
        paths.end[a] = paths.limit == 1 ? FULL : live.far_node[taken[last[i]]];
    }
}
