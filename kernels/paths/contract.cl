// Chen's Algorithm 1: the graph K has a vertex for each path, named by the path's lesser end.

#include "ends.h"

// 2.1: sorting by these keys brings together the arcs between two paths.
kernel void key_by_paths(global const int *tails, global const int *heads, global const int *end, int bits,
                         global ulong *keys) {
    int arc = get_global_id(0);
    int x = tails[arc];
    int y = heads[arc];
    keys[arc] = (ulong) min(x, end[x]) << bits | (ulong) min(y, end[y]);
}

// 2.1: the first of them, which is the smallest, becomes the arc of K.
kernel void list_path_arcs(global const ulong *keys, int bits, global int *path_tails, global int *path_heads) {
    int i = get_global_id(0);
    ulong key = keys[i];
    path_tails[i] = i > 0 && keys[i - 1] == key ? NONE : (int) (key >> bits);
    path_heads[i] = (int) (key & ((1UL << bits) - 1));
}

// 2.3. A matched edge of K is in `path_link` at one of its two vertices.
kernel void join_matched_paths(path_state_t paths, global const ulong *keys, int bits, global const int *arcs,
                               global const int *tails, global const int *heads, global const int *path_link) {
    int i = get_global_id(0);
    ulong key = keys[i];
    if (i > 0 && keys[i - 1] == key) return;
    if (path_link[2 * (int) (key >> bits)] != 2 * (int) (key & ((1UL << bits) - 1))) return;
    int x = tails[arcs[i]];
    int y = heads[arcs[i]];
    join(paths, x, paths.end[x], y, paths.end[y]);
}
