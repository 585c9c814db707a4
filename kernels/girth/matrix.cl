// Algorithms 1 to 3 of Ma, Iwama and Ma on the distance matrix and its trees. Cell a * vertices + v belongs to v in
// the tree of root a. A loop over v's edges is cut into slices, whose results lie slice after slice. All is CREW.

#include "search/unreachable.h"
#include "search/weighted_graph.h"

// Which neighbour w of v a step looks for, other than given[cell] or with another given[] than v's.
#define OTHER_PARENT 0
#define LEVEL 1
#define OTHER_LEVEL 2
#define LEVEL_OTHER_TOP 3

// For each cell its distance from the root, its parent, and its ancestor next to the root.
typedef struct {
    global const long *depth;
    global const int *parent;
    global const int *branch;
} root_trees_t;

// The rows are cut into slices of `length` arcs. A launch takes at most `span` of each slice, after the `skipped`, and
// lowers the result that the launches before it left.
typedef struct {
    int length;
    int skipped;
    int span;
} row_slices_t;

typedef struct {
    int cell;
    int vertex;
    int from;
    int to;
} cell_arcs_t;

void find_arcs(graph_t graph, row_slices_t slices, int processor, cell_arcs_t *arcs) {
    int cells = graph.vertices * graph.vertices;
    int slice = processor / cells;
    arcs->cell = processor - slice * cells;
    arcs->vertex = arcs->cell % graph.vertices;
    int first = graph.offsets[arcs->vertex];
    int end = block_end(slice, slices.length, graph.offsets[arcs->vertex + 1] - first);
    int start = min(end, slice * slices.length + slices.skipped);
    arcs->from = first + start;
    arcs->to = arcs->from + min(slices.span, end - start);
}

// L(a, e) for the edge e = (v, w): finite if e is not in the tree and a is the lowest common ancestor of its ends.
long edge_cycle(weighted_graph_t network, root_trees_t trees, int row, int v, int arc) {
    int w = network.graph.targets[arc];
    if (trees.branch[row + v] == trees.branch[row + w] || trees.parent[row + v] == w || trees.parent[row + w] == v) {
        return UNREACHABLE;
    }
    return trees.depth[row + v] + trees.depth[row + w] + arc_weight(network, arc);
}

// Algorithm 1, step 2.
kernel void measure_edges(weighted_graph_t network, root_trees_t trees, int odd_only, row_slices_t slices,
                          global long *partial) {
    cell_arcs_t arcs = {0};
    find_arcs(network.graph, slices, get_global_id(0), &arcs);
    long least = slices.skipped == 0 ? UNREACHABLE : partial[get_global_id(0)];
    for (int arc = arcs.from; arc < arcs.to; arc++) {
        long total = edge_cycle(network, trees, arcs.cell - arcs.vertex, arcs.vertex, arc);
        if (!odd_only || (total & 1) == 1) least = min(least, total);
    }
    partial[get_global_id(0)] = least;
}

// Algorithm 1, step 4: a processor for each edge of the winning cell's vertex.
kernel void name_partners(weighted_graph_t network, root_trees_t trees, int cell, long wanted, global int *partner) {
    int v = cell % network.graph.vertices;
    int arc = network.graph.offsets[v] + get_global_id(0);
    long total = edge_cycle(network, trees, cell - v, v, arc);
    partner[get_global_id(0)] = total == wanted ? network.graph.targets[arc] : INT_MAX;
}

// The repaired Algorithm 3: the least neighbour of one kind, or UNREACHABLE.
kernel void find_neighbours(graph_t graph, global const long *depth, global const int *given, int kind,
                            row_slices_t slices, global long *partial) {
    cell_arcs_t arcs = {0};
    find_arcs(graph, slices, get_global_id(0), &arcs);
    int row = arcs.cell - arcs.vertex;
    long own = depth[arcs.cell];
    long found = slices.skipped == 0 ? UNREACHABLE : partial[get_global_id(0)];
    for (int arc = arcs.from; arc < arcs.to && found == UNREACHABLE && own != UNREACHABLE; arc++) {
        int w = graph.targets[arc];
        if (depth[row + w] != (kind == OTHER_PARENT ? own - 1 : own)) continue;
        if (kind == LEVEL || given[arcs.cell] != (kind == LEVEL_OTHER_TOP ? given[row + w] : w)) found = w;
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
kernel void cover_rows(graph_t graph, global int *cover_offsets) {
    int x = get_global_id(0);
    int v = x >> 1;
    cover_offsets[x] = graph.offsets[v] + graph.offsets[min(v + (x & 1), graph.vertices)];
}

kernel void cover_arcs(weighted_graph_t network, global const int *tails, global int *cover_targets,
                       global long *cover_weights) {
    int arc = get_global_id(0) >> 1;
    int parity = get_global_id(0) & 1;
    long weight = arc_weight(network, arc);
    int place = arc + network.graph.offsets[tails[arc] + parity];
    cover_targets[place] = 2 * network.graph.targets[arc] + (parity ^ (int) (weight & 1));
    cover_weights[place] = weight;
}

// In a digraph: the shortest path from a to v, and the arc from v to a, or to a's twin in the cover if `twin` is 1.
kernel void measure_returns(weighted_graph_t network, global const long *depth, int twin, global long *total) {
    int cell = get_global_id(0);
    int root = cell / network.graph.vertices;
    int v = cell - root * network.graph.vertices;
    int goal = root ^ twin;
    int end = network.graph.offsets[v + 1];
    int arc = lower_bound(network.graph.targets, network.graph.offsets[v], end, goal);
    bool closes = arc < end && network.graph.targets[arc] == goal && depth[cell] != UNREACHABLE;
    total[cell] = closes ? depth[cell] + arc_weight(network, arc) : UNREACHABLE;
}

kernel void place_matches(global const long *items, long wanted, global int *places) {
    int i = get_global_id(0);
    places[i] = items[i] == wanted ? i : INT_MAX;
}
