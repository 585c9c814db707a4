// A bound on every path set. A barrier is a set of nodes, each of which can take only so many edges. Without their
// edges the graph falls into components, and each needs at least one path, a path for every two idle ports, and enough
// paths to keep to the length limit. For a matching this is the formula of Tutte and Berge.

#include "ends.h"

#define HOPS 32

// The graph on the nodes, with a byte for each that is 1 in the barrier. `room` is the edges that a node can take.
typedef struct {
    graph_t graph;
    int ported;
    int room;
    global uchar *barred;
} barred_graph_t;

// The components, of vertices. `label` names each by its least vertex, and `parent` is where roots hook on to others.
// `idle` is the ports of a vertex that no edge outside the barrier can use.
typedef struct {
    int vertices;
    int grain;
    global int *label;
    global int *parent;
    global uchar *crossing;
    global uchar *idle;
} component_labels_t;

// The neighbours of the path ends are full, or the paths would have grown.
kernel void bar_neighbours_of_ends(barred_graph_t cut, path_state_t paths) {
    int x = get_global_id(0);
    if (paths.end[x] == FULL) return;
    for (int arc = cut.graph.offsets[x]; arc < cut.graph.offsets[x + 1]; arc++) {
        int y = cut.graph.targets[arc];
        if (paths.end[y] == FULL) cut.barred[y] = 1;
    }
}

// How many of x's neighbours have this flag, counted no further than `enough`.
int count_flagged(graph_t graph, global const uchar *flags, int flag, int x, int enough) {
    int count = 0;
    int stop = graph.offsets[x + 1];
    for (int arc = graph.offsets[x]; arc < stop && count < enough; arc++) count += flags[graph.targets[arc]] ^ flag ^ 1;
    return count;
}

// A node is starved if the barrier leaves it fewer edges than it has room for.
kernel void mark_starved(barred_graph_t cut, global uchar *starved) {
    int x = get_global_id(0);
    starved[x] = !cut.barred[x] && count_flagged(cut.graph, cut.barred, 0, x, cut.room) < cut.room;
}

// A node pays for its place in the barrier by the neighbours that it starves.
kernel void revise_barrier(barred_graph_t cut, global const uchar *starved) {
    int x = get_global_id(0);
    if (starved[x]) return;
    int enough = cut.room + !cut.barred[x];
    cut.barred[x] = count_flagged(cut.graph, starved, 1, x, enough) == enough;
}

int find_root(global int *parent, int v) {
    while (parent[v] != v) {
        parent[v] = parent[parent[v]];
        v = parent[v];
    }
    return v;
}

// Unites a node's vertex with its lower neighbours in the block that runs from `first` up to `stop`. Returns its edges.
int unite_in_block(barred_graph_t cut, component_labels_t parts, int x, int first, int stop) {
    int v = x >> cut.ported;
    int edges = 0;
    int root = find_root(parts.parent, v);
    int row_end = cut.graph.offsets[x + 1];
    for (int arc = cut.graph.offsets[x]; arc < row_end; arc++) {
        int y = cut.graph.targets[arc];
        if (cut.barred[y]) continue;
        edges++;
        int u = y >> cut.ported;
        if (u < first || u >= stop) {
            parts.crossing[v] = 1;
        } else if (u < v) {
            int other = find_root(parts.parent, u);
            parts.parent[max(root, other)] = min(root, other);
            root = min(root, other);
        }
    }
    return edges;
}

kernel void label_within_blocks(barred_graph_t cut, component_labels_t parts) {
    int first = get_global_id(0) * parts.grain;
    int stop = block_end(get_global_id(0), parts.grain, parts.vertices);
    for (int v = first; v < stop; v++) {
        parts.parent[v] = v;
        parts.crossing[v] = 0;
        int idle = 2;
        for (int x = v << cut.ported; x < (v + 1) << cut.ported; x++) {
            if (!cut.barred[x]) idle -= min(2 - cut.ported, unite_in_block(cut, parts, x, first, stop));
        }
        parts.idle[v] = idle;
    }
    for (int v = first; v < stop; v++) {
        int root = parts.parent[parts.parent[v]];
        parts.parent[v] = root;
        parts.label[v] = root;
    }
}

// Each component hooks on to its least neighbour, if that is lower. Within two turns every component has merged.
kernel void hook_components(barred_graph_t cut, component_labels_t parts, int turn, global int *last_busy) {
    int v = get_global_id(0);
    if (!parts.crossing[v]) return;
    int own = parts.label[v];
    int least = own;
    int differing = 0;
    for (int x = v << cut.ported; x < (v + 1) << cut.ported; x++) {
        int stop = cut.barred[x] ? 0 : cut.graph.offsets[x + 1];
        for (int arc = cut.graph.offsets[x]; arc < stop; arc++) {
            int y = cut.graph.targets[arc];
            int label = cut.barred[y] ? own : parts.label[y >> cut.ported];
            least = min(least, label);
            differing |= label ^ own;
        }
    }
    parts.crossing[v] = differing != 0;
    if (least == own) return;
    combine_min(parts.parent, own, least);
    combine_max(last_busy, 0, turn);
}

kernel void climb_to_roots(global const int *parent, global int *higher, int turn, global int *last_busy) {
    int v = get_global_id(0);
    int top = parent[v];
    for (int hop = 0; parent[top] != top; hop++) {
        if (hop == HOPS) {
            combine_max(last_busy, 0, turn);
            break;
        }
        top = parent[top];
    }
    higher[v] = top;
}

// Vertices without an edge are left out. Neighbouring vertices mostly share a component, and are added together.
kernel void measure_components(component_labels_t parts, global int *size, global int *idle_ports) {
    int stop = block_end(get_global_id(0), parts.grain, parts.vertices);
    int v = get_global_id(0) * parts.grain;
    while (v < stop) {
        int label = parts.label[v];
        int count = 0;
        int idle = 0;
        for (; v < stop && (parts.label[v] == label || parts.idle[v] == 2); v++) {
            count += parts.idle[v] != 2;
            idle += parts.idle[v] & 1;
        }
        if (count > 0) combine_add(size, label, count);
        if (idle > 0) combine_add(idle_ports, label, idle);
    }
}

kernel void sum_bound(barred_graph_t cut, component_labels_t parts, global const int *size,
                      global const int *idle_ports, int limit, global long *bound) {
    int stop = block_end(get_global_id(0), parts.grain, parts.vertices);
    long edges = 0;
    for (int v = get_global_id(0) * parts.grain; v < stop; v++) {
        for (int x = v << cut.ported; x < (v + 1) << cut.ported; x++) edges += cut.room * cut.barred[x];
        if (size[v] == 0) continue;
        int for_length = limit == UNLIMITED || limit >= size[v] ? 1 : (size[v] - 1) / (limit + 1) + 1;
        edges += size[v] - max(for_length, (idle_ports[v] + 1) / 2);
    }
    combine_add_long(bound, 0, edges);
}
