// A repair of F1' that no numbering of the nodes can defeat. docs/paths.md has the proof. A processor takes one arc for
// one sample point, and has its own copy of what it reads.

#include "primitives/sample.h"

// Turns the first arc of an arc's tail, and of its head, into its place among the arcs that leave the one and enter the
// other. `by_head` is its place when all arcs are listed by their heads.
kernel void place_arcs(global const int *by_head, global int *at_tail, global int *at_head) {
    int arc = get_global_id(0);
    at_tail[arc] = arc - at_tail[arc];
    at_head[arc] = by_head[arc] - at_head[arc];
}

// The place at the head picks a value, and the place at the tail an interval of q / 2d values.
kernel void mark_arcs(sample_run_t points, int arcs, global const int *at_tail, global const int *at_head,
                      global const int *tail_degree, global int *marks) {
    int cell = get_global_id(0);
    int value = sample_value(nth_point(points, cell / arcs), points.q, at_head[cell]);
    marks[cell] = value / (points.q / 2 / tail_degree[cell]) == at_tail[cell] ? cell : INT_MAX;
}

// A node's first marked arc offers the node to its head.
kernel void offer_first_marked(global const int *tails, global int *first_marked) {
    int cell = get_global_id(0);
    int tail = tails[cell];
    first_marked[cell] = first_marked[cell] == cell ? tail : INT_MAX;
}
