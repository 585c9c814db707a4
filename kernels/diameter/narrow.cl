// While the frontier of components.cl is narrow, one processor takes it through many levels in a launch, so a deep
// graph costs no round trip for each. The frontier's bits stay set for just the vertices in the queue, so rounds can
// take over at any pause. Both ways end in the same values.

#include "small.h"

#define FIRST_CELL 0
#define SIZE_CELL 1
#define QUEUE_CELLS 2

#define ACCESSES_AN_ARC 8

// A ring with room for every vertex, whose `bounds` last from one launch to the next. A walk pauses when it holds more
// than `widest` or has spent its quota.
typedef struct {
    global int *ring;
    int capacity;
    global int *bounds;
    int widest;
    int quota;
} narrow_queue_t;

typedef struct {
    int first;
    int size;
    int fuel;
} walk_t;

// This step and the next have a processor a word, and a scan between them.
kernel void count_frontier(global const uint *frontier, global int *before) {
    int word = get_global_id(0);
    before[word] = (int) popcount(frontier[word]);
}

kernel void list_frontier(global const uint *frontier, global const int *before, narrow_queue_t queue) {
    int word = get_global_id(0);
    int next = before[word];
    for (uint bits = frontier[word]; bits != 0; bits &= bits - 1) {
        queue.ring[next] = 32 * word + lowest_bit(bits);
        next++;
    }
}

void resume_walk(narrow_queue_t queue, walk_t *walk) {
    walk->first = queue.bounds[FIRST_CELL];
    walk->size = queue.bounds[SIZE_CELL];
    walk->fuel = 1 + queue.quota / ACCESSES_AN_ARC;
}

void pause_walk(narrow_queue_t queue, const walk_t *walk) {
    queue.bounds[FIRST_CELL] = walk->first;
    queue.bounds[SIZE_CELL] = walk->size;
}

bool goes_on(narrow_queue_t queue, const walk_t *walk) {
    return walk->size > 0 && walk->size <= queue.widest && walk->fuel > 0;
}

bool has_bit(global const uint *bits, int v) {
    return (bits[v >> 5] >> (v & 31) & 1) != 0;
}

void toggle_bit(global uint *bits, int v) {
    bits[v >> 5] ^= 1U << (v & 31);
}

void enqueue(narrow_queue_t queue, walk_t *walk, global uint *frontier, int v) {
    int to_end = queue.capacity - walk->first;
    queue.ring[walk->size < to_end ? walk->first + walk->size : walk->size - to_end] = v;
    walk->size++;
    toggle_bit(frontier, v);
}

int dequeue(narrow_queue_t queue, walk_t *walk, global uint *frontier) {
    int v = queue.ring[walk->first];
    walk->first = walk->first + 1 == queue.capacity ? 0 : walk->first + 1;
    walk->size--;
    walk->fuel--;
    toggle_bit(frontier, v);
    return v;
}

kernel void walk_values(weighted_graph_t network, spread_t spread, narrow_queue_t queue) {
    walk_t walk = {0};
    resume_walk(queue, &walk);
    while (goes_on(queue, &walk)) {
        int v = dequeue(queue, &walk, spread.changed);
        int value = spread.value[v];
        long part = spread.part[v];
        int end = network.graph.offsets[v + 1];
        for (int arc = network.graph.offsets[v]; arc < end; arc++, walk.fuel--) {
            int w = network.graph.targets[arc];
            if (spread.part[w] != part) continue;
            int offer = offer_along(network, spread, value, arc);
            if (offer >= spread.value[w]) continue;
            spread.value[w] = offer;
            spread.offer[w] = offer;
            if (!has_bit(spread.changed, w)) enqueue(queue, &walk, spread.changed, w);
        }
    }
    pause_walk(queue, &walk);
}

// A component's last pending arc frees its tail, and the arcs within the component lead back from there to the rest.
kernel void walk_root_bounds(weighted_graph_t in, small_components_t small, root_bounds_t roots, global long *upper,
                             narrow_queue_t queue) {
    walk_t walk = {0};
    resume_walk(queue, &walk);
    while (goes_on(queue, &walk)) {
        int v = dequeue(queue, &walk, roots.taken);
        int end = in.graph.offsets[v + 1];
        for (int arc = in.graph.offsets[v]; arc < end; arc++, walk.fuel--) {
            int tail = in.graph.targets[arc];
            if (!has_bit(roots.waiting, tail)) continue;
            int root = small.root_of[tail];
            if (root != small.root_of[v]) {
                roots.reach[root] = max(roots.reach[root], reach_along(in, small, tail, arc, upper[v]));
                roots.pending[root]--;
            }
            if (roots.pending[root] > 0) continue;
            take_root_bound(small, roots, upper, tail);
            toggle_bit(roots.waiting, tail);
            enqueue(queue, &walk, roots.taken, tail);
        }
    }
    pause_walk(queue, &walk);
}
