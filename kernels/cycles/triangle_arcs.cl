// Triangles without scratch memory, for GPUs and for listing. An arc leads from a root to a higher neighbour v, and
// its triangles are what the sorted lists of the two have in common. The shorter list is searched for in the longer.

#include "cycles.h"

#define ARCS_EACH 64

// Looks up every `stride`-th item of the shorter list from the `lane`-th on, and returns how many were found.
int intersect(global const int *starts, global const int *higher, global const int *vertex_at, int root, int arc,
              int lane, int stride, int crediting, global long *through) {
    int v = vertex_at[higher[arc]];
    bool root_shorter = arc - starts[root] < starts[v + 1] - starts[v];
    int end = root_shorter ? arc : starts[v + 1];
    int at = starts[root_shorter ? v : root];
    int longer_end = root_shorter ? starts[v + 1] : arc;
    int found = 0;
    for (int i = starts[root_shorter ? root : v] + lane; i < end; i += stride) {
        int third = higher[i];
        at = lower_bound(higher, at, longer_end, third);
        if (at < longer_end && higher[at] == third) {
            found++;
            if (crediting) combine_add_long(through, vertex_at[third], 1);
        }
    }
    if (crediting && found > 0) {
        combine_add_long(through, root, found);
        combine_add_long(through, v, found);
    }
    return found;
}

kernel void count_by_arc(global const int *starts, global const int *higher, global const int *vertex_at,
                         int vertices, int first_arc, int arcs, int crediting, global long *through,
                         global long *counts) {
    int block = get_global_id(0);
    int root = row_holding(starts, 0, vertices, first_arc + block * ARCS_EACH);
    for (int i = block * ARCS_EACH; i < block_end(block, ARCS_EACH, arcs); i++) {
        while (starts[root + 1] <= first_arc + i) root++;
        counts[i] = intersect(starts, higher, vertex_at, root, first_arc + i, 0, 1, crediting, through);
    }
}

// `before` numbers each arc's triangles. Writes `window` of them, from number `skipped` on.
kernel void write_by_arc(global const int *starts, global const int *higher, global const int *vertex_at,
                         int vertices, int first_arc, global const long *before, long skipped, int window,
                         global int *cycles) {
    int arc = first_arc + get_global_id(0);
    long index = before[get_global_id(0)] - skipped;
    long end = min(before[get_global_id(0) + 1] - skipped, (long) window);
    if (index >= end || end <= 0) return;
    int root = row_holding(starts, 0, vertices, arc);
    int v = vertex_at[higher[arc]];
    int i = starts[root];
    int j = starts[v];
    while (index < end) {
        int one = higher[i];
        int other = higher[j];
        if (one == other && index >= 0) write_triangle(cycles, (int) index, root, v, vertex_at[one]);
        index += one == other;
        i += one <= other;
        j += other <= one;
    }
}
