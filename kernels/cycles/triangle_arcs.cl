// Triangles without scratch memory, for GPUs and for listing. An arc leads from a root to a higher neighbour v, and
// its triangles are what the sorted lists of the two have in common. The shorter list is searched for in the longer.

#include "cycles.h"

#define ARCS_EACH 64

// The cycles through each vertex, if they are `wanted`.
typedef struct {
    bool wanted;
    global long *through;
} credit_t;

// Looks up every `stride`-th item of the shorter list from the `lane`-th on, and returns how many were found.
int intersect(ranked_graph_t ranked, int root, int arc, int lane, int stride, credit_t credit) {
    int v = ranked.vertex_at[ranked.higher[arc]];
    bool root_shorter = arc - ranked.starts[root] < ranked.starts[v + 1] - ranked.starts[v];
    int end = root_shorter ? arc : ranked.starts[v + 1];
    int at = ranked.starts[root_shorter ? v : root];
    int longer_end = root_shorter ? ranked.starts[v + 1] : arc;
    int found = 0;
    for (int i = ranked.starts[root_shorter ? root : v] + lane; i < end; i += stride) {
        int third = ranked.higher[i];
        at = lower_bound(ranked.higher, at, longer_end, third);
        if (at < longer_end && ranked.higher[at] == third) {
            found++;
            if (credit.wanted) combine_add_long(credit.through, ranked.vertex_at[third], 1);
        }
    }
    if (credit.wanted && found > 0) {
        combine_add_long(credit.through, root, found);
        combine_add_long(credit.through, v, found);
    }
    return found;
}

kernel void count_by_arc(ranked_graph_t ranked, int first_arc, int arcs, credit_t credit, global long *counts) {
    int block = get_global_id(0);
    int root = row_holding(ranked.starts, 0, ranked.graph.vertices, first_arc + block * ARCS_EACH);
    for (int i = block * ARCS_EACH; i < block_end(block, ARCS_EACH, arcs); i++) {
        while (ranked.starts[root + 1] <= first_arc + i) root++;
        counts[i] = intersect(ranked, root, first_arc + i, 0, 1, credit);
    }
}

// `before` numbers each arc's triangles. Writes `window` of them, from number `skipped` on.
kernel void write_by_arc(ranked_graph_t ranked, int first_arc, global const long *before, long skipped, int window,
                         global int *cycles) {
    int arc = first_arc + get_global_id(0);
    long index = before[get_global_id(0)] - skipped;
    long end = min(before[get_global_id(0) + 1] - skipped, (long) window);
    if (index >= end || end <= 0) return;
    int root = row_holding(ranked.starts, 0, ranked.graph.vertices, arc);
    int v = ranked.vertex_at[ranked.higher[arc]];
    int i = ranked.starts[root];
    int j = ranked.starts[v];
    while (index < end) {
        int one = ranked.higher[i];
        int other = ranked.higher[j];
        if (one == other && index >= 0) write_triangle(cycles, (int) index, root, v, ranked.vertex_at[one]);
        index += one == other;
        i += one <= other;
        j += other <= one;
    }
}
