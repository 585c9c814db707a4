// A spanning forest of a graph, directions ignored, by Boruvka's method, and the roots that it yields. A vertex's label
// is twice the leader of its component plus the parity of its forest path to that leader. An edge is named by its arc
// from the lower end. A step that leaves work undone raises `signal` to its `stamp`.

#include "ranks.h"
#include "search/weighted_graph.h"

typedef struct {
    global uint *label;
    global uchar *has_arc;
    bool of_digraph;
} forest_t;

typedef struct {
    int vertex;
    int from;
    int to;
} row_piece_t;

// Cuts the rows so that no processor has more than `span` arcs. A vertex's own processor takes the start of its row,
// and one more processor for each multiple of the span takes what that leaves of the row there.
void find_piece(graph_t graph, int span, int processor, row_piece_t *piece) {
    int first = processor < graph.vertices ? NONE : (processor - graph.vertices + 1) * span;
    piece->vertex = first == NONE ? processor : row_holding(graph.offsets, 0, graph.vertices, first);
    int start = graph.offsets[piece->vertex];
    int end = graph.offsets[piece->vertex + 1];
    int own_end = start + min(span, end - start);
    piece->from = first == NONE ? start : max(first, own_end);
    piece->to = first == NONE ? own_end : first + min(span, end - first);
}

int degree_of(graph_t graph, int v) {
    return graph.offsets[v + 1] - graph.offsets[v];
}

// A vertex with one way in and one way out. All of a chain of them lie on the same cycles.
bool is_link(graph_t graph, graph_t reversed, bool directed, int v) {
    int degree = directed ? 1 : 2;
    return degree_of(graph, v) == degree && degree_of(reversed, v) == degree;
}

uint parity_across(weighted_graph_t network, int arc, uint one, uint other) {
    return (one ^ other ^ (uint) arc_weight(network, arc)) & 1U;
}

kernel void lead_alone(global uint *label) {
    int v = get_global_id(0);
    label[v] = (uint) v << 1;
}

kernel void pick_arcs(graph_t graph, graph_t reversed, forest_t forest, int links_only, int span, global int *pick) {
    row_piece_t piece = {0};
    find_piece(graph, span, get_global_id(0), &piece);
    int u = piece.vertex;
    if (links_only && !is_link(graph, reversed, forest.of_digraph, u)) return;
    int own = (int) (forest.label[u] >> 1);
    int first = INT_MAX;
    for (int arc = piece.to - 1; arc >= piece.from; arc--) {
        int v = graph.targets[arc];
        if (!forest.of_digraph && v < u) break;
        int other = (int) (forest.label[v] >> 1);
        if (other == own || (links_only && !is_link(graph, reversed, forest.of_digraph, v))) continue;
        combine_min(pick, other, arc);
        first = arc;
    }
    if (first != INT_MAX) combine_min(pick, own, first);
}

// Of two components that picked the same arc, the lower stays a leader.
kernel void hook(weighted_graph_t network, forest_t forest, global const int *pick, global uint *hooked, int stamp,
                 global int *signal) {
    int v = get_global_id(0);
    int arc = pick[v];
    hooked[v] = forest.label[v];
    if (arc == INT_MAX) return;
    uint at_tail = forest.label[row_holding(network.graph.offsets, 0, network.graph.vertices, arc)];
    uint at_head = forest.label[network.graph.targets[arc]];
    int other = (int) ((int) (at_tail >> 1) == v ? at_head >> 1 : at_tail >> 1);
    if (pick[other] == arc && v < other) return;
    hooked[v] = (uint) other << 1 | parity_across(network, arc, at_tail, at_head);
    forest.has_arc[arc] = 1;
    combine_max(signal, 0, stamp);
}

#define HOPS 6

kernel void climb_to_leaders(global const uint *label, global uint *climbed, int stamp, global int *signal) {
    int v = get_global_id(0);
    uint own = label[v];
    bool arrived = false;
    for (int hop = 0; hop < HOPS && !arrived; hop++) {
        uint above = label[(int) (own >> 1)];
        arrived = above >> 1 == own >> 1;
        own = above ^ (own & 1U);
    }
    climbed[v] = own;
    if (!arrived) combine_max(signal, 0, stamp);
}

// Every cycle has an edge outside the forest, and every odd cycle one that closes an odd cycle with the forest. The
// end of greater degree becomes a root.
kernel void mark_roots(weighted_graph_t network, forest_t forest, int odd_only, int span, global int *marks,
                       global int *has_odd) {
    row_piece_t piece = {0};
    find_piece(network.graph, span, get_global_id(0), &piece);
    int u = piece.vertex;
    int degree = degree_of(network.graph, u);
    uint own = forest.label[u];
    bool any_odd = false;
    for (int arc = piece.to - 1; arc >= piece.from; arc--) {
        int v = network.graph.targets[arc];
        if (!forest.of_digraph && v < u) break;
        if (forest.has_arc[arc] != 0) continue;
        bool odd = parity_across(network, arc, own, forest.label[v]) == 1;
        any_odd = any_odd || odd;
        if (odd || !odd_only) marks[degree_of(network.graph, v) > degree ? v : u] = 0;
    }
    if (any_odd) has_odd[0] = 1;
}

kernel void mark_leaders(global const uint *label, global const int *rank, global int *marks) {
    int v = get_global_id(0);
    marks[v] = (int) (label[v] >> 1) == v && rank[v] != TRIMMED ? v : NONE;
}

kernel void copy_from_leaders(global const uint *label, global const long *at_leader, global long *everywhere) {
    int v = get_global_id(0);
    everywhere[v] = at_leader[(int) (label[v] >> 1)];
}
