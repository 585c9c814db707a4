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

// G' for several sample points. If `copied`, each point has its own copy of the arrays, in the numbers of its layer,
// and no step has two processors at one cell.
typedef struct {
    int count;
    int arcs;
    bool copied;
    global const int *first_arc;
    global const int *degree;
    global const int *tails;
    global const int *heads;
} layers_t;

kernel void number_nodes(global const int *nodes, global const int *first_arc, int count, int arcs, global int *number,
                         global int *degree) {
    int i = get_global_id(0);
    number[nodes[i]] = i;
    int first = first_arc[i];
    degree[i] = (i + 1 < count ? first_arc[i + 1] : arcs) - first;
}

kernel void copy_ends(live_graph_t live, global const int *end, global const int *number) {
    int i = get_global_id(0);
    int a = end[live.nodes[i]];
    live.far_node[i] = a;
    live.far[i] = number[a];
}

// F1', F2'. Each node's suitor is the least that chose it. If `copied`, that is left to the driver, and `offers` has a
// cell for each arc in place of one for each node.
kernel void choose_by_sample(layers_t layers, sample_run_t points, global int *offers) {
    int cell = get_global_id(0);
    int i = cell % layers.count;
    int own = layers.copied ? cell : i;
    int degree = layers.degree[own];
    int j = sample_value(nth_point(points, cell / layers.count), points.q, i) / (points.q / degree);
    if (j >= degree) return;
    int arc = layers.first_arc[own] + j;
    if (layers.copied) {
        offers[arc] = cell;
    } else {
        combine_min(offers, cell - i + layers.heads[arc], cell);
    }
}

// F3': what is left of the choices is H, as lists and cycles.
kernel void keep_accepted(global const int *suitor, global int *next) {
    int cell = get_global_id(0);
    int accepted = suitor[cell];
    if (accepted != INT_MAX) next[accepted] = cell;
}

// F4': each cycle loses the edge that leaves its least node.
kernel void open_cycles(global const int *on_cycle, global const int *least, global int *next) {
    int cell = get_global_id(0);
    if (on_cycle[cell] != NONE && least[cell] == cell) next[cell] = NONE;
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

// The node at which a walk through F and M, having come to j by its edge of M, next leaves by an edge of M. The layer's
// far[] starts at `far_layer`.
int onward(global const int *mate, global const int *far, int layer, int far_layer, int j) {
    if (j == NONE) return NONE;
    int k = far[far_layer + j];
    return k == j || k == NONE || mate[layer + k] == NONE ? NONE : layer + k;
}

// F6': the walks, and for each edge of M' its lesser node. If `copied`, each layer has its own far[].
kernel void chain_paths(global const int *mate, global const int *far, int copied, int count, global int *next,
                        global int *label) {
    int cell = get_global_id(0);
    int i = cell % count;
    int j = mate[cell];
    next[cell] = onward(mate, far, cell - i, copied ? cell - i : 0, j);
    label[cell] = min(i, j);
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

// Above a node's bits for the candidates go the edges that it can still take.
kernel void add_room(global const int *far, int copied, int count, int limit, global int *matched_in) {
    int cell = get_global_id(0);
    int i = cell % count;
    matched_in[cell] |= (1 + (limit != 1 && far[copied ? cell : i] == i)) << CANDIDATES;
}

// 2.2.8: by how much each candidate cuts the potential of G', or with `whole` that potential itself. An edge counts the
// product of its nodes' room. A processor takes a block of one point's arcs. The nodes' words are read by node, or if
// `copied` by arc.
kernel void sum_cuts(layers_t layers, int grain, int blocks, int whole, global const int *tail_words,
                     global const int *head_words, global long *cuts) {
    int point = get_global_id(0) / blocks;
    int block = get_global_id(0) % blocks;
    long sums[CANDIDATES];
    for (int c = 0; c < CANDIDATES; c++) sums[c] = 0;
    int base = layers.copied ? point * layers.arcs : 0;
    int stop = base + block_end(block, grain, layers.arcs);
    for (int arc = base + block * grain; arc < stop; arc++) {
        int i = layers.tails[arc];
        int j = layers.heads[arc];
        if (i > j) continue;
        int word_i = tail_words[layers.copied ? arc : point * layers.count + i];
        int word_j = head_words[layers.copied ? arc : point * layers.count + j];
        int room_i = word_i >> CANDIDATES;
        int room_j = word_j >> CANDIDATES;
        for (int c = 0; c < CANDIDATES; c++) {
            sums[c] += room_i * room_j - (1 - whole) * (room_i - (word_i >> c & 1)) * (room_j - (word_j >> c & 1));
        }
    }
    for (int c = 0; c < CANDIDATES; c++) cuts[(point * CANDIDATES + c) * blocks + block] = sums[c];
}

// 2.3, for a batch of the one chosen point.
kernel void take_candidate(global const int *mate, global const int *matched_in, int count, int candidate,
                           global int *taken) {
    int i = get_global_id(0);
    bool matched = matched_in[i] >> candidate & 1;
    taken[i] = matched ? mate[candidate / 2 * count + i] : NONE;
}

// M may string many paths together, so their new ends are found by list ranking.
kernel void chain_taken(global const int *taken, global const int *far, global int *next) {
    int i = get_global_id(0);
    next[i] = onward(taken, far, 0, 0, taken[i]);
}

// 2.4. All processors read in one order, which keeps them apart.
kernel void join_taken(live_graph_t live, path_state_t paths, global const int *taken, global const int *last) {
    int i = get_global_id(0);
    int j = taken[i];
    if (j == NONE) return;
    int x = live.nodes[i];
    int a = live.far_node[i];
    int other_port = free_port(paths.ported, live.nodes[j], live.far_node[j]);
    int far = live.far[i];
    bool far_is_taken = taken[far == NONE ? i : far] != NONE;
    bool is_outer = far == i || far == NONE || !far_is_taken;
    int b = is_outer && paths.limit != 1 ? live.far_node[taken[last[i]]] : FULL;
    if (i < j) paths.link[free_port(paths.ported, x, a)] = other_port;
    paths.end[x] = FULL;
    if (is_outer) paths.end[a] = b;
}
