// Lists a linear forest's paths by their first vertex: the one without a predecessor, or else the lower end.
// Most induced paths are short, and then a processor for each block of vertices walks those that start in it.

#include "forest.h"

#define LONGEST_WALK 2048

bool starts_path(global const uchar *state, global const int *link, global const int *end, int directed, int v) {
    return (state[v] == MEMBER) & (directed ? link[2 * v] == NONE : end[v] >= v);
}

int neighbour_past(global const int *link, int v, int previous) {
    return link[2 * v] ^ link[2 * v + 1] ^ previous;
}

kernel void count_paths(global const uchar *state, global const int *link, global const int *end, int directed,
                        int vertices, int grain, global int *paths, global int *members, global int *too_long) {
    int block = get_global_id(0);
    int stop = block_end(block, grain, vertices);
    int path_count = 0;
    int member_count = 0;
    for (int first = block * grain; first < stop; first++) {
        if (!starts_path(state, link, end, directed, first)) continue;
        int length = 0;
        int previous = NONE;
        for (int v = first; v != NONE && length <= LONGEST_WALK; length++) {
            int next = neighbour_past(link, v, previous);
            previous = v;
            v = next;
        }
        if (length > LONGEST_WALK) combine_max(too_long, 0, 1);
        path_count++;
        member_count += length;
    }
    paths[block] = path_count;
    members[block] = member_count;
}

kernel void write_paths(global const uchar *state, global const int *link, global const int *end, int directed,
                        int vertices, int grain, global const int *paths_before, global const int *members_before,
                        global int *starts, global int *listed) {
    int block = get_global_id(0);
    int stop = block_end(block, grain, vertices);
    int path = paths_before[block];
    int place = members_before[block];
    for (int first = block * grain; first < stop; first++) {
        if (!starts_path(state, link, end, directed, first)) continue;
        starts[path] = place;
        path++;
        int previous = NONE;
        for (int v = first; v != NONE; place++) {
            listed[place] = v;
            int next = neighbour_past(link, v, previous);
            previous = v;
            v = next;
        }
    }
}

// The remaining steps serve list ranking (paths/order.cl), which sees only the members, numbered from 0.
kernel void flag_members(global const uchar *state, global int *number) {
    int v = get_global_id(0);
    number[v] = is_member(state, v) ? 0 : NONE;
}

kernel void link_ports(global const int *members, global const int *number, global const int *link,
                       global int *ports) {
    int port = get_global_id(0);
    int v = members[port >> 1];
    int u = link[2 * v + (port & 1)];
    ports[port] = u == NONE ? NONE : 2 * number[u] + (link[2 * u] != v);
}

kernel void name_ports(global const int *members, global int *ports) {
    int i = get_global_id(0);
    ports[i] = members[ports[i] >> 1];
}
