// Local girths of 3 and 4 in an undirected graph without weights, from pairs of a vertex's neighbours. A search would
// scan every hub beside the vertex, whereas binary searches find most of these cycles in a few steps. What is not
// settled here stays a root.

#include "lengths.h"

#define MOST_NEIGHBOURS 64
#define MOST_LEAPS 4096

bool has_triangle(graph_t graph, int first, int end) {
    for (int one = first; one < end; one++) {
        int at = graph.offsets[graph.targets[one]];
        int row_end = graph.offsets[graph.targets[one] + 1];
        for (int other = one + 1; other < end && at < row_end; other++) {
            at = lower_bound(graph.targets, at, row_end, graph.targets[other]);
            if (at < row_end && graph.targets[at] == graph.targets[other]) return true;
        }
    }
    return false;
}

// Two rows leap over each other until they share a vertex other than v.
bool finds_square(graph_t graph, int v, int first, int end) {
    int leaps = 0;
    for (int one = first; one < end; one++) {
        for (int other = one + 1; other < end; other++) {
            int left = graph.offsets[graph.targets[one]];
            int left_end = graph.offsets[graph.targets[one] + 1];
            int right = graph.offsets[graph.targets[other]];
            int right_end = graph.offsets[graph.targets[other] + 1];
            for (; left < left_end && right < right_end; leaps++) {
                if (leaps == MOST_LEAPS) return false;
                int on_left = graph.targets[left];
                int on_right = graph.targets[right];
                if (on_left == on_right && on_left != v) return true;
                if (on_left <= on_right) {
                    left = lower_bound(graph.targets, left + 1, left_end, on_right);
                } else {
                    right = lower_bound(graph.targets, right + 1, right_end, on_left);
                }
            }
        }
    }
    return false;
}

kernel void settle_nearby(graph_t graph, int parity, global int *roots, global long *by_vertex) {
    int v = roots[get_global_id(0)];
    int first = graph.offsets[v];
    int degree = graph.offsets[v + 1] - first;
    int end = first + min(degree, MOST_NEIGHBOURS);
    bool four_is_least = parity == EVEN || (parity == ANY && degree <= MOST_NEIGHBOURS);
    if (parity != EVEN && has_triangle(graph, first, end)) {
        by_vertex[v] = 3;
    } else if (four_is_least && finds_square(graph, v, first, end)) {
        by_vertex[v] = 4;
    } else {
        return;
    }
    roots[get_global_id(0)] = NONE;
}
