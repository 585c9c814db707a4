// Starts a path set, and turns a digraph into a graph on ports.

#include "ends.h"

kernel void start_alone(global int *end, int ported) {
    int x = get_global_id(0);
    end[x] = x ^ ported;
}

// Adds one given path: `vertices` lists them all, and `path_of` says where in `starts` each belongs.
kernel void start_with_paths(path_state_t paths, global const int *vertices, global const int *starts,
                             global const int *path_of) {
    int i = get_global_id(0);
    int first = starts[path_of[i]];
    int last = starts[path_of[i] + 1] - 1;
    int v = vertices[i];
    if (first == last) return;
    // An unported path's first vertex has used port 2v; an arc always leaves by 2v + 1.
    if (i < last) paths.link[2 * v + (paths.ported || i > first)] = 2 * vertices[i + 1];
    if (paths.ported) {
        paths.end[2 * v] = FULL;
        paths.end[2 * v + 1] = FULL;
    } else {
        paths.end[v] = FULL;
    }
    if ((i == first || i == last) && last - first != paths.limit) {
        int other = vertices[first + last - i];
        int x = paths.ported ? 2 * v + (i == last) : v;
        paths.end[x] = paths.ported ? 2 * other + (i == first) : other;
        if (paths.limit > 1) paths.length[x] = last - first;
    }
}

// Port 2v lists the arcs into v, and port 2v + 1 those out of it.
kernel void place_ports(global const int *out_offsets, global const int *in_offsets, global int *offsets) {
    int port = get_global_id(0);
    offsets[port] = out_offsets[port >> 1] + in_offsets[(port + 1) >> 1];
}

kernel void copy_arcs_to_ports(graph_t out, graph_t in, global const int *port_of, global int *targets) {
    int arc = get_global_id(0);
    int port = port_of[arc];
    int v = port >> 1;
    targets[arc] = (port & 1) ? 2 * out.targets[arc - in.offsets[v + 1]] : 2 * in.targets[arc - out.offsets[v]] + 1;
}
