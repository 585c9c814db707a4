// Algorithms 4 and 5 of Ma, Iwama and Ma: every star is held against every arc. A pair is
// (centre - first_root) * arcs + arc. Only a cycle's least vertex acts as its centre, so no cycle is found twice.

#include "cycles.h"

// Step 1: a row of `leaves`, at first 0, for each centre.
kernel void mark_leaves(global const int *tails, global const int *targets, int first_arc, int first_root,
                        int vertices, global uchar *leaves) {
    int arc = first_arc + get_global_id(0);
    int centre = tails[arc];
    if (targets[arc] > centre) leaves[(centre - first_root) * vertices + targets[arc]] = 1;
}

// Algorithm 4, step 2: an edge between two leaves closes a triangle.
kernel void test_for_triangles(global const int *tails, global const int *targets, int arcs, int vertices,
                               global const uchar *leaves, global int *hits) {
    int star = get_global_id(0) / arcs * vertices;
    int v = tails[get_global_id(0) % arcs];
    int w = targets[get_global_id(0) % arcs];
    hits[get_global_id(0)] = leaves[star + v] != 0 && leaves[star + w] != 0 && v < w ? get_global_id(0) : NONE;
}

// Algorithm 4, step 4.
kernel void write_star_triangles(global const int *tails, global const int *targets, int arcs, int first_root,
                                 global const int *pairs, int skipped, global int *cycles) {
    int pair = pairs[skipped + get_global_id(0)];
    int star = pair / arcs;
    int arc = pair - star * arcs;
    write_triangle(cycles, get_global_id(0), first_root + star, tails[arc], targets[arc]);
}

kernel void credit_star_triangles(global const int *tails, global const int *targets, int arcs, int first_root,
                                  global const int *pairs, global long *through) {
    int pair = pairs[get_global_id(0)];
    int star = pair / arcs;
    int arc = pair - star * arcs;
    combine_add_long(through, first_root + star, 1);
    combine_add_long(through, tails[arc], 1);
    combine_add_long(through, targets[arc], 1);
}

// Algorithm 5, step 2: two arcs from one vertex to leaves close a 4-cycle. The paper keeps that vertex outside the
// star, and so misses a cycle whose diagonals are both edges. Here it may be a leaf.
kernel void test_for_wedges(global const int *tails, global const int *targets, int arcs, int vertices,
                            int first_root, global const uchar *leaves, global int *hits) {
    int star = get_global_id(0) / arcs;
    int arc = get_global_id(0) % arcs;
    bool wedge = leaves[star * vertices + targets[arc]] != 0 && tails[arc] > first_root + star;
    hits[get_global_id(0)] = wedge ? get_global_id(0) : NONE;
}

// Arcs are in order of their tails, so these wedges are already sorted for wedge_runs.cl.
kernel void write_star_wedges(global const int *tails, global const int *targets, int arcs, int vertices,
                              global const int *pairs, global long *ends, global int *middles) {
    int pair = pairs[get_global_id(0)];
    int star = pair / arcs;
    int arc = pair - star * arcs;
    ends[get_global_id(0)] = (long) star * vertices + tails[arc];
    middles[get_global_id(0)] = targets[arc];
}
