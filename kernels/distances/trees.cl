// A shortest-path tree for every root, from the distance matrix (Lemma 2.1), and ancestors in those trees by pointer
// jumping (Lemma 2.2). Cell root * vertices + v belongs to v in the tree of root.

#include "search/unreachable.h"
#include "search/weighted_graph.h"
#include "stretch.h"

// The rows of the roots from `first_root` on. Their vertices join by arcs of positive weight, all at once, and then
// `by_zero_arcs` in rounds, from those that have a parent.
typedef struct {
    int first_root;
    int cells;
    global const long *distance;
    global int *parent;
    bool by_zero_arcs;
} tree_rows_t;

kernel void key_by_head(global const int *targets, global long *keys) {
    keys[get_global_id(0)] = targets[get_global_id(0)];
}

kernel void find_row_starts(global const int *sorted_heads, int arcs, global int *offsets) {
    offsets[get_global_id(0)] = lower_bound(sorted_heads, 0, arcs, get_global_id(0));
}

// The least vertex, in one slice of the arcs into v, that may come just before v on a shortest path from the root.
kernel void find_predecessors(weighted_graph_t in, tree_rows_t trees, stretch_t stretch, global long *partial,
                              global int *unfinished) {
    int cell = get_global_id(0) % trees.cells;
    int slice = get_global_id(0) / trees.cells;
    int v = cell % in.graph.vertices;
    int first = in.graph.offsets[v];
    int degree = in.graph.offsets[v + 1] - first;
    long own = trees.distance[cell];
    long found = own == 0 && v == trees.first_root + cell / in.graph.vertices ? v : UNREACHABLE;
    if (trees.by_zero_arcs && trees.parent[cell] != NONE) found = trees.parent[cell];
    if (stretch.from > 0) found = partial[get_global_id(0)];
    int end = own == UNREACHABLE ? 0 : end_of_stretch(stretch, slice, degree);
    for (int i = first_of_stretch(stretch, slice); i < end && found == UNREACHABLE; i++) {
        int tail = in.graph.targets[first + i];
        long weight = arc_weight(in, first + i);
        if (trees.distance[cell - v + tail] + weight != own) continue;
        if (trees.by_zero_arcs ? trees.parent[cell - v + tail] != NONE : weight > 0) found = tail;
    }
    partial[get_global_id(0)] = found;
    bool searching = found == UNREACHABLE && own != UNREACHABLE;
    if (searching && end < block_end(slice, stretch.slice_length, degree)) unfinished[0] = 1;
}

kernel void keep_parents(global const long *predecessor, tree_rows_t trees) {
    long found = predecessor[get_global_id(0)];
    trees.parent[get_global_id(0)] = found == UNREACHABLE ? NONE : (int) found;
}

kernel void label_root_children(global const int *parent, int vertices, global int *label) {
    int cell = get_global_id(0);
    int root = cell / vertices;
    int v = cell % vertices;
    label[cell] = v != root && parent[cell] == root ? v : NONE;
}

kernel void label_marked_parents(global const int *parent, global const int *marked, int vertices, global int *label) {
    int cell = get_global_id(0);
    int v = cell % vertices;
    int up = parent[cell];
    label[cell] = up != NONE && up != v && marked[cell - v + up] != 0 ? up : NONE;
}

// After k jumps a label is the highest one among the 2^k vertices from its own upwards.
kernel void jump_for_highest(global const int *up, global const int *label, int vertices, global int *next_up,
                             global int *next_label) {
    int cell = get_global_id(0);
    int row = cell - cell % vertices;
    int above = up[cell];
    int higher = above == NONE ? NONE : label[row + above];
    next_up[cell] = above == NONE ? NONE : up[row + above];
    next_label[cell] = higher != NONE ? higher : label[cell];
}

// `up` leads `known` steps upwards in one tree. The first `known` ancestors give the next `known`, and `up` doubles.
kernel void double_ancestors(global const int *up, int known, int vertices, global int *ancestors,
                             global int *next_up) {
    int i = get_global_id(0);
    int above = up[i];
    next_up[i] = above == NONE ? NONE : up[above];
    if (i < known && known + i < vertices) ancestors[known + i] = up[ancestors[i]];
}

// The ancestors end in repeats of the root.
kernel void reverse_ancestors(global const int *ancestors, int vertices, global int *downwards) {
    int i = get_global_id(0);
    int ancestor = ancestors[i];
    downwards[vertices - 1 - i] = i > 0 && ancestors[i - 1] == ancestor ? NONE : ancestor;
}

// Two paths from one root agree up to the common ancestor, and nowhere after it.
kernel void find_fork(global const int *one, global const int *other, int shorter, global int *fork) {
    int i = get_global_id(0);
    if (one[i] == other[i] && (i + 1 == shorter || one[i + 1] != other[i + 1])) fork[0] = one[i];
}
