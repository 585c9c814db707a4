// What is known of the small components, for the rounds of components.cl and the walks of narrow.cl.

#include "search/weighted_graph.h"

// Only ints can be combined, so lengths here are rounded up to units of 2^shift. From this many on they bound nothing.
#define TOO_LONG (1 << 30)

// Values spread within each part, and the least wins. They grow along arcs `by_length`. A bit for each vertex says
// whether its value has `changed`, and another whether it was `offered` a lower one, so a round mostly reads words.
typedef struct {
    global const long *part;
    bool by_length;
    int shift;
    global int *value;
    global int *offer;
    global uint *changed;
    global uint *offered;
} spread_t;

// The listed vertices, with their distances from and to their roots. The others have INT_MAX for those.
typedef struct {
    global const int *list;
    global const int *root_of;
    int shift;
    global const int *from_root;
    global const int *to_root;
} small_components_t;

// For each root, a bound on its eccentricity, which holds once no arc out of its component is `pending`. A bit for each
// vertex says whether it is `waiting` for that bound, and another whether it has just `taken` it.
typedef struct {
    global int *reach;
    global int *pending;
    global uint *waiting;
    global uint *taken;
} root_bounds_t;

int in_units(long length, int shift) {
    return (int) min((long) TOO_LONG, (length + (1L << shift) - 1) >> shift);
}

int add_units(int one, int other) {
    return (int) min((long) TOO_LONG, (long) one + other);
}

int offer_along(weighted_graph_t network, spread_t spread, int value, int arc) {
    return spread.by_length ? add_units(value, in_units(arc_weight(network, arc), spread.shift)) : value;
}

// A shortest path from a root ends in its component, or leaves it by some arc and goes on from that arc's head.
int reach_along(weighted_graph_t network, small_components_t small, int tail, int arc, long beyond) {
    return add_units(small.from_root[tail], in_units(arc_weight(network, arc) + beyond, small.shift));
}

void take_root_bound(small_components_t small, root_bounds_t roots, global long *upper, int v) {
    int bound = add_units(small.to_root[v], roots.reach[small.root_of[v]]);
    if (bound < TOO_LONG) upper[v] = min(upper[v], (long) bound << small.shift);
}
