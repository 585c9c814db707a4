// Dijkstra's algorithm, a worker for each source in turn. Weights are positive. A worker has a cell a vertex in each
// of `keys` and `vertices`, a 4-ary heap of distances and their vertices, and in `place`, each vertex's position in it.

#include "search/weighted_graph.h"
#include "sources.h"
#include "unreachable.h"

#define CHILDREN 4

typedef struct {
    global long *keys;
    global int *vertices;
    global int *place;
} heaps_t;

void sift_up(heaps_t heaps, int own, int at, long key, int v) {
    while (at > 0) {
        int parent = (at - 1) / CHILDREN;
        long above = heaps.keys[own + parent];
        if (above <= key) break;
        int moved = heaps.vertices[own + parent];
        heaps.keys[own + at] = above;
        heaps.vertices[own + at] = moved;
        heaps.place[own + moved] = at;
        at = parent;
    }
    heaps.keys[own + at] = key;
    heaps.vertices[own + at] = v;
    heaps.place[own + v] = at;
}

// Removes the top, leaving `size` entries: the hole sinks to a leaf, and the last entry rises from there. Which child is
// least cannot be predicted, so they are compared in pairs by arithmetic.
void remove_top(heaps_t heaps, int own, int size) {
    int at = 0;
    int last = size - 1;
    while ((long) CHILDREN * at < last) {
        int first = CHILDREN * at + 1;
        int third = min(first + 2, last);
        long one = heaps.keys[own + first];
        long other = heaps.keys[own + third];
        long to_second = heaps.keys[own + min(first + 1, last)] - one;
        long to_fourth = heaps.keys[own + min(first + 3, last)] - other;
        one += to_second & (to_second >> 63);
        other += to_fourth & (to_fourth >> 63);
        int left = first - (int) (to_second >> 63);
        int right = third - (int) (to_fourth >> 63);
        long right_wins = (other - one) >> 63;
        int best = left + ((right - left) & (int) right_wins);
        int moved = heaps.vertices[own + best];
        heaps.keys[own + at] = one + ((other - one) & right_wins);
        heaps.vertices[own + at] = moved;
        heaps.place[own + moved] = at;
        at = best;
    }
    sift_up(heaps, own, at, heaps.keys[own + size], heaps.vertices[own + size]);
}

kernel void search_by_weight(weighted_graph_t network, sources_t sources, heaps_t heaps,
                             global long *rows) {
    int vertices = network.graph.vertices;
    int own = get_global_id(0) * vertices;
    for (int source = get_global_id(0); source < sources.count; source += sources.workers) {
        int row = source * vertices;
        for (int v = 0; v < vertices; v++) rows[row + v] = UNREACHABLE;
        rows[row + sources.first + source] = 0;
        sift_up(heaps, own, 0, 0, sources.first + source);
        for (int size = 1; size > 0;) {
            long distance = heaps.keys[own];
            int v = heaps.vertices[own];
            size--;
            if (size > 0) remove_top(heaps, own, size);
            int end = network.graph.offsets[v + 1];
            for (int arc = network.graph.offsets[v]; arc < end; arc++) {
                int w = network.graph.targets[arc];
                long offer = distance + network.weights[arc];
                long known = rows[row + w];
                if (offer >= known) continue;
                rows[row + w] = offer;
                sift_up(heaps, own, known == UNREACHABLE ? size : heaps.place[own + w], offer, w);
                size += known == UNREACHABLE;
            }
        }
    }
}
