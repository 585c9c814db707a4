// Algorithms 4 and 5 of Ma, Iwama and Ma: every star is held against every arc. A pair is
// (centre - first_root) * arcs + arc. Only a cycle's least vertex acts as its centre, so no cycle is found twice.

#include "cycles.h"

// The stars whose centres run from `first_root`, and the tail of every arc.
typedef struct {
    graph_t graph;
    global const int *tails;
    int first_root;
} star_batch_t;

// Step 1: a row of `leaves`, at first 0, for each centre.
kernel void mark_leaves(star_batch_t stars, int first_arc, global uchar *leaves) {
    int arc = first_arc + get_global_id(0);
    int centre = stars.tails[arc];
    if (stars.graph.targets[arc] > centre) {
        leaves[(centre - stars.first_root) * stars.graph.vertices + stars.graph.targets[arc]] = 1;
    }
}

// Algorithm 4, step 2: an edge between two leaves closes a triangle.
kernel void test_for_triangles(star_batch_t stars, global const uchar *leaves, global int *hits) {
    int star = get_global_id(0) / stars.graph.arcs * stars.graph.vertices;
    int v = stars.tails[get_global_id(0) % stars.graph.arcs];
    int w = stars.graph.targets[get_global_id(0) % stars.graph.arcs];
    hits[get_global_id(0)] = leaves[star + v] != 0 && leaves[star + w] != 0 && v < w ? get_global_id(0) : NONE;
}

// Algorithm 4, step 4.
kernel void write_star_triangles(star_batch_t stars, global const int *pairs, int skipped, global int *cycles) {
    int pair = pairs[skipped + get_global_id(0)];
    int star = pair / stars.graph.arcs;
    int arc = pair - star * stars.graph.arcs;
    write_triangle(cycles, get_global_id(0), stars.first_root + star, stars.tails[arc], stars.graph.targets[arc]);
}

kernel void credit_star_triangles(star_batch_t stars, global const int *pairs, global long *through) {
    int pair = pairs[get_global_id(0)];
    int star = pair / stars.graph.arcs;
    int arc = pair - star * stars.graph.arcs;
    combine_add_long(through, stars.first_root + star, 1);
    combine_add_long(through, stars.tails[arc], 1);
    combine_add_long(through, stars.graph.targets[arc], 1);
}

// Algorithm 5, step 2: two arcs from one vertex to leaves close a 4-cycle. The paper keeps that vertex outside the
// star, and so misses a cycle whose diagonals are both edges. Here it may be a leaf.
kernel void test_for_wedges(star_batch_t stars, global const uchar *leaves, global int *hits) {
    int star = get_global_id(0) / stars.graph.arcs;
    int arc = get_global_id(0) % stars.graph.arcs;
    bool wedge = leaves[star * stars.graph.vertices + stars.graph.targets[arc]] != 0
                 && stars.tails[arc] > stars.first_root + star;
    hits[get_global_id(0)] = wedge ? get_global_id(0) : NONE;
}

// Arcs are in order of their tails, so these wedges are already sorted for wedge_runs.cl.
kernel void write_star_wedges(star_batch_t stars, global const int *pairs, global long *ends, global int *middles) {
    int pair = pairs[get_global_id(0)];
    int star = pair / stars.graph.arcs;
    int arc = pair - star * stars.graph.arcs;
    ends[get_global_id(0)] = (long) star * stars.graph.vertices + stars.tails[arc];
    middles[get_global_id(0)] = stars.graph.targets[arc];
}
