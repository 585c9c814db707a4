// Lists a linear forest's paths by their first vertex: the one without a predecessor, or else the lower end.
// Most induced paths are short, and then a processor for each block of vertices walks those that start in it.

#include "forest.h"

// For each block of `grain` vertices, the paths that start in it and their members: first counted, then summed.
typedef struct {
    int vertices;
    int grain;
    global int *paths;
    global int *members;
} block_counts_t;

bool starts_path(forest_state_t forest, int path_end) {
    return forest.directed ? forest.link[2 * path_end] == NONE : forest.end[path_end] > path_end;
}

// `size` is as independent/reserve_commit.cl leaves it.
kernel void count_paths(forest_state_t forest, block_counts_t blocks, global const int *size, global int *longest) {
    int block = get_global_id(0);
    int stop = block_end(block, blocks.grain, blocks.vertices);
    int alone = 0;
    int path_count = 0;
    int member_count = 0;
    int most = 0;
    for (int v = block * blocks.grain; v < stop; v++) {
        int own = forest.state[v];
        alone += own == MEMBER;
        if (own != PATH_END || !starts_path(forest, v)) continue;
        int length = size[min(v, forest.end[v])];
        path_count++;
        member_count += length;
        most = max(most, length);
    }
    blocks.paths[block] = alone + path_count;
    blocks.members[block] = alone + member_count;
    combine_max(longest, 0, most);
}

kernel void write_paths(forest_state_t forest, block_counts_t blocks, global int *starts, global int *listed) {
    int block = get_global_id(0);
    int stop = block_end(block, blocks.grain, blocks.vertices);
    int path = blocks.paths[block];
    int place = blocks.members[block];
    for (int first = block * blocks.grain; first < stop; first++) {
        int own = forest.state[first];
        if (own != MEMBER && (own != PATH_END || !starts_path(forest, first))) continue;
        starts[path] = place;
        path++;
        int last = own == MEMBER ? first : forest.end[first];
        int previous = NONE;
        for (int v = first; v != last; place++) {
            listed[place] = v;
            int next = forest.link[2 * v] ^ forest.link[2 * v + 1] ^ previous;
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

kernel void link_ports(global const int *members, global const int *number, global const int *link, global int *ports) {
    int port = get_global_id(0);
    int v = members[port >> 1];
    int u = link[2 * v + (port & 1)];
    ports[port] = u == NONE ? NONE : 2 * number[u] + (link[2 * u] != v);
}

// The same in two steps, between which each port gets a copy of its neighbour's number and first link.
kernel void list_links(global const int *members, global const int *link, global int *neighbour, global int *first_link) {
    int i = get_global_id(0);
    int v = members[i];
    neighbour[2 * i] = link[2 * v];
    neighbour[2 * i + 1] = link[2 * v + 1];
    first_link[v] = link[2 * v];
}

kernel void link_by_copies(global const int *members, global const int *number, global const int *first_link,
                           global int *ports) {
    int i = get_global_id(0);
    int v = members[i];
    for (int port = 2 * i; port < 2 * i + 2; port++) {
        if (ports[port] != NONE) ports[port] = 2 * number[port] + (first_link[port] != v);
    }
}

kernel void name_ports(global const int *members, global int *ports) {
    int i = get_global_id(0);
    ports[i] = members[ports[i] >> 1];
}
