// A spanning forest of a graph, directions ignored, by Boruvka's method, and the roots that it yields. A vertex's label
// is twice the leader of its component plus the parity of its forest path to that leader. An edge is named by its arc
// from the lower end. A step that leaves work undone raises `signal` to its `stamp`.

#include "ranks.h"

// A vertex with one way in and one way out. All of a chain of them lie on the same cycles.
bool is_link(global const int *offsets, global const int *in_offsets, int directed, int v) {
    int degree = directed ? 1 : 2;
    return offsets[v + 1] - offsets[v] == degree && in_offsets[v + 1] - in_offsets[v] == degree;
}

uint parity_across(global const long *weights, int weighted, int arc, uint one, uint other) {
    return (one ^ other ^ (weighted ? (uint) weights[arc] : 1U)) & 1U;
}

kernel void lead_alone(global uint *label) {
    int v = get_global_id(0);
    label[v] = (uint) v << 1;
}

kernel void pick_arcs(global const int *offsets, global const int *targets, global const int *in_offsets, int directed,
                      int links_only, global const uint *label, global int *pick) {
    int u = get_global_id(0);
    if (links_only && !is_link(offsets, in_offsets, directed, u)) return;
    int own = (int) (label[u] >> 1);
    int first = INT_MAX;
    int start = offsets[u];
    for (int arc = offsets[u + 1] - 1; arc >= start; arc--) {
        int v = targets[arc];
        if (!directed && v < u) break;
        int other = (int) (label[v] >> 1);
        if (other == own || (links_only && !is_link(offsets, in_offsets, directed, v))) continue;
        combine_min(pick, other, arc);
        first = arc;
    }
    if (first != INT_MAX) combine_min(pick, own, first);
}

// Of two components that picked the same arc, the lower stays a leader.
kernel void hook(global const int *offsets, global const int *targets, global const long *weights, int weighted,
                 int vertices, global const uint *label, global const int *pick, global uint *hooked,
                 global uchar *in_forest, int stamp, global int *signal) {
    int v = get_global_id(0);
    int arc = pick[v];
    hooked[v] = label[v];
    if (arc == INT_MAX) return;
    uint at_tail = label[lower_bound(offsets, 0, vertices, arc + 1) - 1];
    uint at_head = label[targets[arc]];
    int other = (int) ((int) (at_tail >> 1) == v ? at_head >> 1 : at_tail >> 1);
    if (pick[other] == arc && v < other) return;
    hooked[v] = (uint) other << 1 | parity_across(weights, weighted, arc, at_tail, at_head);
    in_forest[arc] = 1;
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
kernel void mark_roots(global const int *offsets, global const int *targets, global const long *weights, int weighted,
                       int directed, int odd_only, global const uint *label, global const uchar *in_forest,
                       global int *marks, global int *has_odd) {
    int u = get_global_id(0);
    int start = offsets[u];
    int degree = offsets[u + 1] - start;
    uint own = label[u];
    bool any_odd = false;
    for (int arc = start + degree - 1; arc >= start; arc--) {
        int v = targets[arc];
        if (!directed && v < u) break;
        if (in_forest[arc] != 0) continue;
        bool odd = parity_across(weights, weighted, arc, own, label[v]) == 1;
        any_odd = any_odd || odd;
        if (odd || !odd_only) marks[offsets[v + 1] - offsets[v] > degree ? v : u] = 0;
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
