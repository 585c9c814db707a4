// Dijkstra's algorithm, a worker for each source in turn. Weights are positive. A worker has `vertices` cells in each
// of `keys` and `heap`, a 4-ary heap of distances and their vertices, and in `place`, each vertex's position in it.

#include "unreachable.h"

#define CHILDREN 4

void sift_up(global long *keys, global int *heap, global int *place, int own, int at, long key, int v) {
    while (at > 0) {
        int parent = (at - 1) / CHILDREN;
        long above = keys[own + parent];
        if (above <= key) break;
        int moved = heap[own + parent];
        keys[own + at] = above;
        heap[own + at] = moved;
        place[own + moved] = at;
        at = parent;
    }
    keys[own + at] = key;
    heap[own + at] = v;
    place[own + v] = at;
}

// Removes the top, leaving `size` entries: the hole sinks to a leaf, and the last entry rises from there. Which child is
// least cannot be predicted, so they are compared in pairs by arithmetic.
void remove_top(global long *keys, global int *heap, global int *place, int own, int size) {
    int at = 0;
    int last = size - 1;
    while ((long) CHILDREN * at < last) {
        int first = CHILDREN * at + 1;
        int third = min(first + 2, last);
        long one = keys[own + first];
        long other = keys[own + third];
        long to_second = keys[own + min(first + 1, last)] - one;
        long to_fourth = keys[own + min(first + 3, last)] - other;
        one += to_second & (to_second >> 63);
        other += to_fourth & (to_fourth >> 63);
        int left = first - (int) (to_second >> 63);
        int right = third - (int) (to_fourth >> 63);
        long right_wins = (other - one) >> 63;
        int best = left + ((right - left) & (int) right_wins);
        int moved = heap[own + best];
        keys[own + at] = one + ((other - one) & right_wins);
        heap[own + at] = moved;
        place[own + moved] = at;
        at = best;
    }
    sift_up(keys, heap, place, own, at, keys[own + size], heap[own + size]);
}

kernel void search_by_weight(global const int *offsets, global const int *heads, global const long *weights,
                             int vertices, int first_source, int sources, int workers, global long *keys,
                             global int *heap, global int *place, global long *rows) {
    int own = get_global_id(0) * vertices;
    for (int source = get_global_id(0); source < sources; source += workers) {
        int row = source * vertices;
        for (int v = 0; v < vertices; v++) rows[row + v] = UNREACHABLE;
        rows[row + first_source + source] = 0;
        sift_up(keys, heap, place, own, 0, 0, first_source + source);
        for (int size = 1; size > 0;) {
            long distance = keys[own];
            int v = heap[own];
            size--;
            if (size > 0) remove_top(keys, heap, place, own, size);
            int end = offsets[v + 1];
            for (int arc = offsets[v]; arc < end; arc++) {
                int w = heads[arc];
                long offer = distance + weights[arc];
                long known = rows[row + w];
                if (offer >= known) continue;
                rows[row + w] = offer;
                sift_up(keys, heap, place, own, known == UNREACHABLE ? size : place[own + w], offer, w);
                size += known == UNREACHABLE;
            }
        }
    }
}
