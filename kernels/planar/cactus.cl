// A maximal triangular cactus and then a spanning forest of its components, both by random mating.
//
// A triangle may join the cactus when its corners lie in three components. It is the job of the edge between its two
// lower corners, which keeps a cursor, `apex`, among the vertices above: a triangle that cannot join never can again.
// So no triangle is ever listed. Each round a coin makes every component a host or a guest. A guest follows one
// triangle or edge to a host, and a host takes any number, so no cycle closes and a hub is no bottleneck.
// component[v] is a vertex that names v's component, and a name that goes out of use holds the record of why.

#include "independent/adjacency.h"
#include "independent/edge_list.h"

#define CORNERS 3
#define HOST_DRAW 0
#define RANK_DRAW 1
#define LOTS 65536

// A guest's `parent` is the host that it follows, and `bids` has the least bid for each component.
typedef struct {
    global int *component;
    global int *parent;
    global int *bids;
} components_t;

// For each edge its next triangle's third corner, and whether that triangle is offered in this round.
typedef struct {
    global int *apex;
    global uchar *offered;
} triangle_offers_t;

// Marks the edges between two components whose hash is from `first_lot` up to `end_lot`, each at its lower end.
kernel void mark_crossing(global const int *row_of, global const int *targets, global const int *component,
                          int first_lot, int end_lot, global int *listed) {
    int arc = get_global_id(0);
    int u = row_of[arc];
    int v = targets[arc];
    int lot = (int) (hash32(hash32(u) + (uint) v) >> 16);
    listed[arc] = u < v && lot >= first_lot && lot < end_lot && component[u] != component[v] ? 0 : NONE;
}

bool is_host(ulong seed, int round, int name) {
    return random_coin(seed, round, HOST_DRAW, name);
}

// The least common neighbour of u and v, from `apex` on, that lies in a third component.
int next_apex(adjacency_t rows, global const int *component, int u, int v, int apex) {
    // A cursor starts at v, so one that has moved rests on a common neighbour.
    if (apex != v && component[apex] != component[u] && component[apex] != component[v]) return apex;
    int shorter = rows.offsets[u + 1] - rows.offsets[u] <= rows.offsets[v + 1] - rows.offsets[v] ? u : v;
    int longer = u ^ v ^ shorter;
    int stop = rows.offsets[shorter + 1];
    int other = rows.offsets[longer];
    int other_stop = rows.offsets[longer + 1];
    for (int arc = lower_bound(rows.targets, rows.offsets[shorter], stop, apex); arc < stop; arc++) {
        int w = rows.targets[arc];
        if (component[w] == component[u] || component[w] == component[v]) continue;
        for (int stride = 1; other < other_stop && rows.targets[other] < w; stride = min(stride, INT_MAX / 2) * 2) {
            int probe = other + min(stride, other_stop - other - 1);
            other = rows.targets[probe] < w ? probe + 1 : lower_bound(rows.targets, other + 1, probe, w);
        }
        if (other == other_stop) break;
        if (rows.targets[other] == w) return w;
    }
    return NONE;
}

// An edge with no triangle left gets the apex NONE.
kernel void find_triangles(adjacency_t rows, edge_list_t edges, components_t parts, triangle_offers_t offers) {
    int edge = get_global_id(0);
    int u = edges.tails[edge];
    int v = edges.heads[edge];
    int w = parts.component[u] == parts.component[v] ? NONE : next_apex(rows, parts.component, u, v, offers.apex[edge]);
    offers.apex[edge] = w;
    offers.offered[edge] = w != NONE;
}

// Fills `names` with the corners' components, a host first if there is one, and returns the number of hosts.
int sort_corners(global const int *component, int u, int v, int w, ulong seed, int round, int *names) {
    names[0] = component[u];
    names[1] = component[v];
    names[2] = component[w];
    int hosts = 0;
    for (int corner = 0; corner < CORNERS; corner++) {
        int name = names[corner];
        if (!is_host(seed, round, name)) continue;
        names[corner] = names[hosts];
        names[hosts] = name;
        hosts++;
    }
    return hosts;
}

kernel void bid_for_triangles(edge_list_t edges, components_t parts, triangle_offers_t offers, ulong seed, int round) {
    int edge = get_global_id(0);
    if (!offers.offered[edge]) return;
    int names[CORNERS];
    int apex = offers.apex[edge];
    int hosts = sort_corners(parts.component, edges.tails[edge], edges.heads[edge], apex, seed, round, names);
    offers.offered[edge] = hosts <= 1;
    if (hosts > 1) return;
    int rank = random_rank(seed, round, RANK_DRAW, edge);
    for (int corner = hosts; corner < CORNERS; corner++) combine_min(parts.bids, names[corner], rank);
}

// Among three guests the first acts as the host.
kernel void take_triangles(edge_list_t edges, components_t parts, triangle_offers_t offers, ulong seed, int round,
                           global int *corners) {
    int edge = get_global_id(0);
    if (!offers.offered[edge]) return;
    int names[CORNERS];
    int apex = offers.apex[edge];
    int hosts = sort_corners(parts.component, edges.tails[edge], edges.heads[edge], apex, seed, round, names);
    int rank = random_rank(seed, round, RANK_DRAW, edge);
    for (int corner = hosts; corner < CORNERS; corner++) {
        if (parts.bids[names[corner]] != rank) return;
    }
    parts.parent[names[1]] = names[0];
    parts.parent[names[2]] = names[0];
    long record = (long) CORNERS * names[1];
    corners[record] = edges.tails[edge];
    corners[record + 1] = edges.heads[edge];
    corners[record + 2] = apex;
}

// An edge within a component is marked NONE. Each guest keeps its first edge to a host.
kernel void bid_for_bridges(edge_list_t edges, components_t parts, ulong seed, int round, global int *crossing) {
    int edge = get_global_id(0);
    int a = parts.component[edges.tails[edge]];
    int b = parts.component[edges.heads[edge]];
    crossing[edge] = a == b ? NONE : 0;
    if (a == b) return;
    bool to_a = is_host(seed, round, a);
    if (to_a != is_host(seed, round, b)) combine_min(parts.bids, to_a ? b : a, edge);
}

kernel void take_bridges(edge_list_t edges, components_t parts, global int *bridges) {
    int guest = get_global_id(0);
    int edge = parts.bids[guest];
    if (edge == INT_MAX) return;
    parts.parent[guest] = parts.component[edges.tails[edge]] ^ parts.component[edges.heads[edge]] ^ guest;
    bridges[2 * guest] = edges.tails[edge];
    bridges[2 * guest + 1] = edges.heads[edge];
}

kernel void rename_components(components_t parts) {
    int v = get_global_id(0);
    parts.component[v] = parts.parent[parts.component[v]];
    parts.bids[v] = INT_MAX;
}

// For the trace of a round.
kernel void flag_names(global const int *component, global int *is_name) {
    int v = get_global_id(0);
    is_name[v] = component[v] == v ? 0 : NONE;
}
