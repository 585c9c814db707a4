// Chen's Algorithm 1: the graph K has a vertex for each path, named by the path's lesser end.

#include "ends.h"

// 2.1: sorting by these keys brings together the arcs between two paths. Each arc has a copy of its nodes' ends.
kernel void key_by_paths(global const int *tails, global const int *heads, global const int *tail_end,
                         global const int *head_end, int bits, global ulong *keys) {
    int arc = get_global_id(0);
    keys[arc] = (ulong) min(tails[arc], tail_end[arc]) << bits | (ulong) min(heads[arc], head_end[arc]);
}

// 2.1: the first of them, which is the smallest, becomes the arc of K.
kernel void list_path_arcs(global const ulong *keys, int bits, global int *path_tails, global int *path_heads) {
    int i = get_global_id(0);
    ulong key = keys[i];
    path_tails[i] = i > 0 && keys[i - 1] == key ? NONE : (int) (key >> bits);
    path_heads[i] = (int) (key & ((1UL << bits) - 1));
}

// A matched edge of K is in `path_link` at one of its two vertices.
kernel void list_mates(global const int *path_link, global int *mate) {
    int path = get_global_id(0);
    mate[path] = path_link[2 * path] >> 1;
}

// 2.3. Each arc of K has a copy of its tail's mate, and stands for one of `arcs`.
kernel void join_matched_paths(path_state_t paths, global const int *tail_mate, global const int *path_heads,
                               global const int *arcs, global const int *tails, global const int *heads) {
    int i = get_global_id(0);
    if (tail_mate[i] != path_heads[i]) return;
    int x = tails[arcs[i]];
    int y = heads[arcs[i]];
    join(paths, x, paths.end[x], y, paths.end[y]);
}
