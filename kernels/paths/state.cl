// Starts a path set, and turns a digraph into a graph on ports.

#include "ends.h"

kernel void start_alone(global int *end, int ported) {
    int x = get_global_id(0);
    end[x] = x ^ ported;
}

// A given path set is a list of edges in any order: edge i has the halves 2i and 2i + 1, at its tail and at its head.
// `lower` and `upper` are the least and greatest half at the same vertex. A walk that enters an edge by one half enters
// the next by the half that shares a vertex with the opposite one.
kernel void chain_halves(global const int *vertex, global const int *lower, global const int *upper, int ported,
                         global int *port, global int *next) {
    int half_edge = get_global_id(0);
    int least = lower[half_edge];
    int other = least ^ upper[half_edge] ^ half_edge;
    port[half_edge] = 2 * vertex[half_edge] + (ported ? ~half_edge & 1 : least != half_edge);
    next[half_edge ^ 1] = other == half_edge ? NONE : other;
}

// `last` and `distance` rank those walks. A half that no walk leads to is at an end of its path.
kernel void start_with_edges(path_state_t paths, global const int *port, global const int *next, global const int *last,
                             global const int *distance) {
    int half_edge = get_global_id(0);
    int own = port[half_edge];
    int opposite = port[half_edge ^ 1];
    bool is_end = next[half_edge ^ 1] == NONE;
    int edges = distance[half_edge] + 1;
    int far = is_end ? port[last[half_edge] ^ 1] : NONE;
    if ((half_edge & 1) == 0) paths.link[own] = opposite;
    if (paths.ported) paths.end[own] = FULL;
    if (is_end) {
        int x = paths.ported ? own ^ 1 : own >> 1;
        paths.end[x] = edges == paths.limit ? FULL : paths.ported ? far ^ 1 : far >> 1;
        if (paths.limit > 1) paths.length[x] = edges;
    } else if (!paths.ported && (own & 1) == 0) {
        paths.end[own >> 1] = FULL;
    }
}

// Port 2v lists the arcs into v, and port 2v + 1 those out of it. Before a port's arcs lie `skipped` of the other kind.
kernel void place_ports(graph_t out, graph_t in, global int *offsets, global int *skipped) {
    int v = get_global_id(0);
    int leaving = out.offsets[v];
    offsets[2 * v] = leaving + in.offsets[v];
    if (v == out.vertices) return;
    int entering = in.offsets[v + 1];
    offsets[2 * v + 1] = leaving + entering;
    skipped[2 * v] = leaving;
    skipped[2 * v + 1] = entering;
}

// If `copied`, each arc has its own copy of its port's `skipped`.
kernel void copy_arcs_to_ports(graph_t out, graph_t in, global const int *port_of, global const int *skipped,
                               int copied, global int *targets) {
    int arc = get_global_id(0);
    int port = port_of[arc];
    int place = arc - skipped[copied ? arc : port];
    targets[arc] = (port & 1) ? 2 * out.targets[place] : 2 * in.targets[place] + 1;
}
