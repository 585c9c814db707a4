// Strongly connected components, and the upper bounds that they give all their vertices at once. A component's root is
// its least vertex. A large component is what a search reaches both ways. The rest are found by spreading labels: each
// vertex learns the least random rank that reaches it and the least that it reaches. Where the two are one, it is in
// that rank's component. The others go on in parts with equal labels, as no component crosses from one to another.

#include "choice.h"
#include "finding.h"
#include "small.h"

// Set in the part of a vertex without a component. Otherwise the part names the component.
#define UNDECIDED (1L << 62)

typedef struct {
    global int *root_of;
    global long *part;
} partition_t;

kernel void start_partition(partition_t partition) {
    partition.root_of[get_global_id(0)] = NONE;
    partition.part[get_global_id(0)] = UNDECIDED;
}

// Counts the source's component.
kernel void choose_root(finding_t finding, blocks_t blocks) {
    best_t best = {0};
    int end = end_of(blocks, get_global_id(0));
    for (int v = first_of(blocks, get_global_id(0)); v < end; v++) {
        if (in_component_of_source(finding, v)) consider(&best, v, 0, 0);
    }
    store_choice(blocks, get_global_id(0), &best);
}

kernel void take_component(finding_t finding, int root, partition_t partition) {
    int v = get_global_id(0);
    if (!in_component_of_source(finding, v)) return;
    partition.root_of[v] = root;
    partition.part[v] = root;
}

kernel void mark_undecided(partition_t partition, global int *undecided) {
    int v = get_global_id(0);
    undecided[v] = partition.root_of[v] == NONE ? v : NONE;
}

// Labels start at every vertex, and lengths at the roots.
kernel void start_spreading(global const int *list, spread_t spread, global const int *root_of) {
    int v = list[get_global_id(0)];
    int value = !spread.by_length ? random_rank(0, 0, 0, v) : root_of[v] == v ? 0 : INT_MAX;
    spread.value[v] = value;
    spread.offer[v] = value;
    if (value != INT_MAX) combine_or(spread.changed, v >> 5, 1U << (v & 31));
}

void offer_value(weighted_graph_t network, spread_t spread, int v) {
    int value = spread.value[v];
    long part = spread.part[v];
    int end = network.graph.offsets[v + 1];
    for (int arc = network.graph.offsets[v]; arc < end; arc++) {
        int w = network.graph.targets[arc];
        if (spread.part[w] != part) continue;
        int offer = offer_along(network, spread, value, arc);
        if (offer >= spread.value[w]) continue;
        combine_min(spread.offer, w, offer);
        combine_or(spread.offered, w >> 5, 1U << (w & 31));
    }
}

// This step and the next have a processor a word.
kernel void offer_values(weighted_graph_t network, spread_t spread) {
    for (uint bits = spread.changed[get_global_id(0)]; bits != 0; bits &= bits - 1) {
        offer_value(network, spread, 32 * get_global_id(0) + lowest_bit(bits));
    }
}

kernel void take_values(spread_t spread, global int *entered) {
    int word = get_global_id(0);
    uint bits = spread.offered[word];
    spread.changed[word] = bits;
    if (bits == 0) return;
    spread.offered[word] = 0;
    combine_add(entered, 0, (int) popcount(bits));
    for (; bits != 0; bits &= bits - 1) {
        int v = 32 * word + lowest_bit(bits);
        spread.value[v] = spread.offer[v];
    }
}

// For now the vertex whose rank won stands for the root. `undecided` gets the vertices that go on, or NONE.
kernel void split_parts(global const int *list, global const int *forward, global const int *backward,
                        partition_t partition, global int *undecided) {
    int v = list[get_global_id(0)];
    int winner = forward[v] == backward[v] ? index_of_rank(0, 0, 0, forward[v]) : NONE;
    partition.root_of[v] = winner;
    partition.part[v] = winner != NONE ? winner : UNDECIDED | (long) forward[v] << 31 | backward[v];
    undecided[get_global_id(0)] = winner == NONE ? v : NONE;
}

kernel void measure_components(global const int *list, partition_t partition, global int *least, global int *size) {
    int v = list[get_global_id(0)];
    combine_min(least, partition.root_of[v], v);
    combine_add(size, partition.root_of[v], 1);
}

// Gives each listed vertex its true root, and chooses the root of the largest component.
kernel void choose_largest(global const int *list, partition_t partition, global const int *least,
                           global const int *size, blocks_t blocks) {
    best_t best = {0};
    int end = end_of(blocks, get_global_id(0));
    for (int i = first_of(blocks, get_global_id(0)); i < end; i++) {
        int winner = partition.root_of[list[i]];
        partition.root_of[list[i]] = least[winner];
        consider(&best, list[i], size[winner], 0);
    }
    store_choice(blocks, get_global_id(0), &best);
}

// The arcs into large components count at once, with the bounds that searches have given their heads.
kernel void start_root_bounds(weighted_graph_t out, small_components_t small, global const long *upper,
                              root_bounds_t roots) {
    int v = small.list[get_global_id(0)];
    int root = small.root_of[v];
    int reach = small.from_root[v];
    int pending = 0;
    int end = out.graph.offsets[v + 1];
    for (int arc = out.graph.offsets[v]; arc < end; arc++) {
        int w = out.graph.targets[arc];
        if (small.root_of[w] == root) continue;
        if (small.from_root[w] == INT_MAX) {
            reach = max(reach, reach_along(out, small, v, arc, upper[w]));
        } else {
            pending++;
        }
    }
    combine_or(roots.waiting, v >> 5, 1U << (v & 31));
    combine_max(roots.reach, root, reach);
    if (pending > 0) combine_add(roots.pending, root, pending);
}

// This step and the next have a processor a word.
kernel void take_root_bounds(small_components_t small, root_bounds_t roots, global long *upper, global int *entered) {
    int word = get_global_id(0);
    uint taken = 0;
    for (uint bits = roots.waiting[word]; bits != 0; bits &= bits - 1) {
        int v = 32 * word + lowest_bit(bits);
        if (roots.pending[small.root_of[v]] > 0) continue;
        take_root_bound(small, roots, upper, v);
        taken |= 1U << (v & 31);
    }
    roots.taken[word] = taken;
    roots.waiting[word] ^= taken;
    if (taken != 0) combine_add(entered, 0, (int) popcount(taken));
}

kernel void pass_bounds_back(weighted_graph_t in, small_components_t small, global const long *upper,
                             root_bounds_t roots) {
    for (uint bits = roots.taken[get_global_id(0)]; bits != 0; bits &= bits - 1) {
        int v = 32 * get_global_id(0) + lowest_bit(bits);
        int end = in.graph.offsets[v + 1];
        for (int arc = in.graph.offsets[v]; arc < end; arc++) {
            int tail = in.graph.targets[arc];
            int root = small.root_of[tail];
            if (root == small.root_of[v] || small.from_root[tail] == INT_MAX) continue;
            combine_max(roots.reach, root, reach_along(in, small, tail, arc, upper[v]));
            combine_add(roots.pending, root, -1);
        }
    }
}

// One processor more than there are vertices, for the total of the scan that follows.
kernel void count_inner_arcs(graph_t graph, largest_t largest, global int *degree) {
    int v = get_global_id(0);
    int count = 0;
    if (v < graph.vertices && in_largest(largest, v)) {
        int end = graph.offsets[v + 1];
        for (int arc = graph.offsets[v]; arc < end; arc++) count += in_largest(largest, graph.targets[arc]);
    }
    degree[v] = count;
}

kernel void copy_inner_arcs(weighted_graph_t network, largest_t largest, global const int *offsets, global int *targets,
                            global long *weights) {
    int v = get_global_id(0);
    int end = offsets[v + 1];
    int arc = network.graph.offsets[v];
    for (int next = offsets[v]; next < end; arc++) {
        int w = network.graph.targets[arc];
        if (!in_largest(largest, w)) continue;
        targets[next] = w;
        if (network.has_weights) weights[next] = network.weights[arc];
        next++;
    }
}
