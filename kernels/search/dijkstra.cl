// Dijkstra's algorithm, a worker for each source in turn. No weight is negative. A worker has a cell a vertex in each
// array of heaps_t: `keys` and `vertices` are a 4-ary heap of the vertices whose distance has fallen, and `place` is 1
// more than a reached vertex's position in it, or 0 if it is not there.

#include "pause.h"
#include "sources.h"
#include "unreachable.h"
#include "weighted_graph.h"

#define CHILDREN 4

// What a vertex's way through the heap costs of the quota.
#define HEAP_COST 24

// The phases of a search. Each is a loop that can pause anywhere.
#define FILLING 0
#define LISTING 1
#define SETTLING 2

// The saved cell in which a driver finds how many vertices wait.
#define WAITING_CELL 3

typedef struct {
    global long *keys;
    global int *vertices;
    global int *place;
} heaps_t;

// Lets one worker share its search with the rounds of wide_weights.cl. It stops when more than `widest` vertices wait.
// If some are `waiting` at the start, it goes on from those, which heaps.vertices lists and heaps.place marks with 1.
typedef struct {
    int widest;
    int waiting;
} handover_t;

typedef struct {
    int worker;
    int source;  // counted from sources.first, and also the number of its row
    int phase;
    int at;      // in the phase's loop
    int waiting;
    int listed;  // this and the rest are the group form's
    int kept;
    long limit;
    int scanned;
} weighted_search_t;

void save_search(pause_t pause, const weighted_search_t *search) {
    int cell = search->worker * SAVED_CELLS;
    pause.saved[cell] = search->source;
    pause.saved[cell + 1] = search->phase;
    pause.saved[cell + 2] = search->at;
    pause.saved[cell + WAITING_CELL] = search->waiting;
    pause.saved[cell + 4] = search->listed;
    pause.saved[cell + 5] = search->kept;
    pause.saved[cell + 6] = search->limit;
    pause.saved[cell + 7] = search->scanned;
}

void restore_search(pause_t pause, weighted_search_t *search) {
    int cell = search->worker * SAVED_CELLS;
    search->source = (int) pause.saved[cell];
    search->phase = (int) pause.saved[cell + 1];
    search->at = (int) pause.saved[cell + 2];
    search->waiting = (int) pause.saved[cell + WAITING_CELL];
    search->listed = (int) pause.saved[cell + 4];
    search->kept = (int) pause.saved[cell + 5];
    search->limit = pause.saved[cell + 6];
    search->scanned = (int) pause.saved[cell + 7];
}

bool goes_on(sources_t sources, handover_t handover, const weighted_search_t *search) {
    return search->source < sources.count && search->waiting <= handover.widest;
}

void next_source(sources_t sources, weighted_search_t *search) {
    search->source += min(sources.workers, sources.count - search->source);
    search->phase = FILLING;
}

// Counts each search as `vertices`.
long work_left(sources_t sources, handover_t handover, int vertices, const weighted_search_t *search) {
    if (!goes_on(sources, handover, search)) return 0;
    return (1L + (sources.count - 1 - search->source) / sources.workers) * vertices;
}

void sift_up(heaps_t heaps, int own, int at, long key, int v) {
    while (at > 0) {
        int parent = (at - 1) / CHILDREN;
        long above = heaps.keys[own + parent];
        if (above <= key) break;
        int moved = heaps.vertices[own + parent];
        heaps.keys[own + at] = above;
        heaps.vertices[own + at] = moved;
        heaps.place[own + moved] = at + 1;
        at = parent;
    }
    heaps.keys[own + at] = key;
    heaps.vertices[own + at] = v;
    heaps.place[own + v] = at + 1;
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
        heaps.place[own + moved] = at + 1;
        at = best;
    }
    sift_up(heaps, own, at, heaps.keys[own + size], heaps.vertices[own + size]);
}

// Each of the next helpers does a stretch of one phase, and returns what that cost.

int fill_row(sources_t sources, int vertices, heaps_t heaps, global long *rows, weighted_search_t *search, int budget) {
    int row = search->source * vertices;
    int start = search->at;
    int end = stretch_end(start, vertices, budget);
    for (int v = start; v < end; v++) rows[row + v] = UNREACHABLE;
    search->at = end;
    if (end == vertices) {
        int source = sources.list[sources.first + search->source];
        rows[row + source] = 0;
        heaps.vertices[search->worker * vertices] = source;
        search->waiting = 1;
        search->at = 0;
        search->phase = LISTING;
    }
    return end - start;
}

int make_heap(int vertices, heaps_t heaps, global const long *rows, weighted_search_t *search, int budget) {
    int own = search->worker * vertices;
    int start = search->at;
    int end = stretch_end(start, search->waiting, budget / HEAP_COST);
    for (int i = start; i < end; i++) {
        int v = heaps.vertices[own + i];
        sift_up(heaps, own, i, rows[search->source * vertices + v], v);
    }
    search->at = end == search->waiting ? 0 : end;
    if (end == search->waiting) search->phase = SETTLING;
    return (end - start) * HEAP_COST;
}

int settle_nearest(weighted_graph_t network, heaps_t heaps, global long *rows, weighted_search_t *search, int widest,
                   int budget) {
    int own = search->worker * network.graph.vertices;
    int row = search->source * network.graph.vertices;
    int size = search->waiting;
    int spent = 0;
    while (size > 0 && size <= widest && spent < budget) {
        long distance = heaps.keys[own];
        int v = heaps.vertices[own];
        heaps.place[own + v] = 0;
        size--;
        if (size > 0) remove_top(heaps, own, size);
        int first = network.graph.offsets[v];
        int end = network.graph.offsets[v + 1];
        spent += HEAP_COST + end - first;
        for (int arc = first; arc < end; arc++) {
            int w = network.graph.targets[arc];
            long offer = distance + network.weights[arc];
            long known = rows[row + w];
            if (offer >= known) continue;
            rows[row + w] = offer;
            int place = known == UNREACHABLE ? 0 : heaps.place[own + w];
            sift_up(heaps, own, place == 0 ? size : place - 1, offer, w);
            size += place == 0;
        }
    }
    search->waiting = size;
    return spent;
}

kernel void search_by_weight(weighted_graph_t network, sources_t sources, heaps_t heaps, handover_t handover,
                             pause_t pause, global long *rows) {
    int vertices = network.graph.vertices;
    weighted_search_t search = {.worker = get_global_id(0), .source = get_global_id(0),
                                .phase = handover.waiting > 0 ? LISTING : FILLING, .waiting = handover.waiting};
    if (pause.resuming) restore_search(pause, &search);
    for (int budget = pause.quota; budget > 0 && goes_on(sources, handover, &search);) {
        if (search.phase == FILLING) {
            budget -= fill_row(sources, vertices, heaps, rows, &search, budget);
        } else if (search.phase == LISTING) {
            budget -= make_heap(vertices, heaps, rows, &search, budget);
        } else {
            budget -= settle_nearest(network, heaps, rows, &search, handover.widest, budget);
            if (search.waiting == 0) next_source(sources, &search);
        }
    }
    save_search(pause, &search);
    pause.left[search.worker] = work_left(sources, handover, vertices, &search);
}
