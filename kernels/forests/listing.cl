// Lists a linear forest's paths by their first vertex: the one without a predecessor, or else the lower end.
// Most induced paths are short, and then a processor for each block of vertices walks those that start in it.

#include "forest.h"

bool starts_path(global const int *link, global const int *end, int directed, int path_end) {
    return directed ? link[2 * path_end] == NONE : end[path_end] > path_end;
}

// `size` is as contest.cl leaves it.
kernel void count_paths(global const uchar *state, global const int *link, global const int *end,
                        global const int *size, int directed, int vertices, int grain, global int *paths,
                        global int *members, global int *longest) {
    int block = get_global_id(0);
    int stop = block_end(block, grain, vertices);
    int alone = 0;
    int path_count = 0;
    int member_count = 0;
    int most = 0;
    for (int v = block * grain; v < stop; v++) {
        int own = state[v];
        alone += own == MEMBER;
        if (own != PATH_END || !starts_path(link, end, directed, v)) continue;
        int length = size[min(v, end[v])];
        path_count++;
        member_count += length;
        most = max(most, length);
    }
    paths[block] = alone + path_count;
    members[block] = alone + member_count;
    combine_max(longest, 0, most);
}

kernel void write_paths(global const uchar *state, global const int *link, global const int *end, int directed,
                        int vertices, int grain, global const int *paths_before, global const int *members_before,
                        global int *starts, global int *listed) {
    int block = get_global_id(0);
    int stop = block_end(block, grain, vertices);
    int path = paths_before[block];
    int place = members_before[block];
    for (int first = block * grain; first < stop; first++) {
        int own = state[first];
        if (own != MEMBER && (own != PATH_END || !starts_path(link, end, directed, first))) continue;
        starts[path] = place;
        path++;
        int last = own == MEMBER ? first : end[first];
        int previous = NONE;
        for (int v = first; v != last; place++) {
            listed[place] = v;
            int next = link[2 * v] ^ link[2 * v + 1] ^ previous;
            previous = v;
            v = next;
        }
        listed[place] = last;
        place++;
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
