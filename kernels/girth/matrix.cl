// Algorithms 1 to 3 of Ma, Iwama and Ma on the distance matrix and its trees. Cell a * vertices + v belongs to v in
// the tree of root a. A loop over v's edges is cut into slices, whose results lie slice after slice. All is CREW.

#include "distances/unreachable.h"

// Which neighbour w of v a step looks for, other than given[cell] or with another given[] than v's.
#define OTHER_PARENT 0
#define LEVEL 1
#define OTHER_LEVEL 2
#define LEVEL_OTHER_TOP 3

// L(a, e) for the edge e = (v, w): finite if e is not in the tree and a is the lowest common ancestor of its ends.
long edge_cycle(global const long *depth, global const int *parent, global const int *branch, int row, int v, int w,
                long weight, int odd_only) {
    if (branch[row + v] == branch[row + w] || parent[row + v] == w || parent[row + w] == v) return UNREACHABLE;
    long total = depth[row + v] + depth[row + w] + weight;
    return odd_only && (total & 1) == 0 ? UNREACHABLE : total;
}

// Algorithm 1, step 2.
kernel void measure_edges(global const int *offsets, global const int *targets, global const long *weights,
                          int weighted, global const long *depth, global const int *parent, global const int *branch,
                          int vertices, int odd_only, int slice_length, global long *partial) {
    int slice = get_global_id(0) / (vertices * vertices);
    int cell = get_global_id(0) - slice * vertices * vertices;
    int v = cell % vertices;
    int first = offsets[v];
    int end = block_end(slice, slice_length, offsets[v + 1] - first);
    long least = UNREACHABLE;
    for (int i = slice * slice_length; i < end; i++) {
        long weight = weighted ? weights[first + i] : 1L;
        least = min(least, edge_cycle(depth, parent, branch, cell - v, v, targets[first + i], weight, odd_only));
    }
    partial[get_global_id(0)] = least;
}

// Algorithm 1, step 4: a processor for each edge of the winning cell's vertex.
kernel void name_partners(global const int *offsets, global const int *targets, global const long *weights,
                          int weighted, global const long *depth, global const int *parent, global const int *branch,
                          int row, int v, long wanted, global int *partner) {
    int arc = offsets[v] + get_global_id(0);
    long total = edge_cycle(depth, parent, branch, row, v, targets[arc], weighted ? weights[arc] : 1L, 0);
    partner[get_global_id(0)] = total == wanted ? targets[arc] : INT_MAX;
}

// The repaired Algorithm 3: the least neighbour of one kind, or UNREACHABLE.
kernel void find_neighbours(global const int *offsets, global const int *targets, global const long *depth,
                            global const int *given, int vertices, int kind, int slice_length, global long *partial) {
    int slice = get_global_id(0) / (vertices * vertices);
    int cell = get_global_id(0) - slice * vertices * vertices;
    int v = cell % vertices;
    int first = offsets[v];
    int end = block_end(slice, slice_length, offsets[v + 1] - first);
    long own = depth[cell];
    long found = UNREACHABLE;
    for (int i = slice * slice_length; i < end && found == UNREACHABLE && own != UNREACHABLE; i++) {
        int w = targets[first + i];
        if (depth[cell - v + w] != (kind == OTHER_PARENT ? own - 1 : own)) continue;
        if (kind == LEVEL || given[cell] != (kind == LEVEL_OTHER_TOP ? given[cell - v + w] : w)) found = w;
    }
    partial[get_global_id(0)] = found;
}

kernel void keep_neighbours(global const long *found, global int *neighbour) {
    int cell = get_global_id(0);
    neighbour[cell] = found[cell] == UNREACHABLE ? NONE : (int) found[cell];
}

kernel void mark_present(global const int *neighbour, global int *marked) {
    marked[get_global_id(0)] = neighbour[get_global_id(0)] != NONE;
}

kernel void measure_even(global const long *depth, global const int *other_parent, global const int *other_level,
                         global const int *other_top, global long *total) {
    int cell = get_global_id(0);
    if (other_parent[cell] != NONE) {
        total[cell] = 2 * depth[cell];
    } else {
        total[cell] = other_level[cell] != NONE || other_top[cell] != NONE ? 2 * depth[cell] + 2 : UNREACHABLE;
    }
}

// The double cover has the vertices 2v + p, where p is the parity of the walk so far.
kernel void cover_rows(global const int *offsets, int vertices, global int *cover_offsets) {
    int x = get_global_id(0);
    int v = x >> 1;
    cover_offsets[x] = offsets[v] + offsets[min(v + (x & 1), vertices)];
}

kernel void cover_arcs(global const int *offsets, global const int *targets, global const long *weights, int weighted,
                       global const int *tails, global int *cover_targets, global long *cover_weights) {
    int arc = get_global_id(0) >> 1;
    int parity = get_global_id(0) & 1;
    long weight = weighted ? weights[arc] : 1L;
    int place = arc + offsets[tails[arc] + parity];
    cover_targets[place] = 2 * targets[arc] + (parity ^ (int) (weight & 1));
    cover_weights[place] = weight;
}

// In a digraph: the shortest path from a to v, and the arc from v to a, or to a's twin in the cover if `twin` is 1.
kernel void measure_returns(global const int *offsets, global const int *targets, global const long *weights,
                            int weighted, global const long *depth, int vertices, int twin, global long *total) {
    int cell = get_global_id(0);
    int root = cell / vertices;
    int v = cell - root * vertices;
    int goal = root ^ twin;
    int arc = lower_bound(targets, offsets[v], offsets[v + 1], goal);
    bool closes = arc < offsets[v + 1] && targets[arc] == goal && depth[cell] != UNREACHABLE;
    total[cell] = closes ? depth[cell] + (weighted ? weights[arc] : 1L) : UNREACHABLE;
}

kernel void place_matches(global const long *items, long wanted, global int *places) {
    int i = get_global_id(0);
    places[i] = items[i] == wanted ? i : INT_MAX;
}
