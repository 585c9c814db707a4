// A maximal triangular cactus and then a spanning forest of its components, both by random mating.
//
// A triangle may join the cactus when its corners lie in three components. It is the job of the edge between its two
// lower corners, which keeps a cursor, `apex`, among the vertices above: a triangle that cannot join never can again.
// So no triangle is ever listed. Each round a coin makes every component a host or a guest. A guest follows one
// triangle or edge to a host, and a host takes any number, so no cycle closes and a hub is no bottleneck.
// component[v] is a vertex that names v's component, and a name that goes out of use holds the record of why.

#define CORNERS 3
#define HOST_DRAW 0
#define RANK_DRAW 1
#define LOTS 65536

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
int next_apex(global const int *offsets, global const int *targets, global const int *component, int u, int v,
              int apex) {
    // A cursor starts at v, so one that has moved rests on a common neighbour.
    if (apex != v && component[apex] != component[u] && component[apex] != component[v]) return apex;
    int shorter = offsets[u + 1] - offsets[u] <= offsets[v + 1] - offsets[v] ? u : v;
    int longer = u ^ v ^ shorter;
    int stop = offsets[shorter + 1];
    int other = offsets[longer];
    int other_stop = offsets[longer + 1];
    for (int arc = lower_bound(targets, offsets[shorter], stop, apex); arc < stop; arc++) {
        int w = targets[arc];
        if (component[w] == component[u] || component[w] == component[v]) continue;
        for (int stride = 1; other < other_stop && targets[other] < w; stride = min(stride, INT_MAX / 2) * 2) {
            int probe = other + min(stride, other_stop - other - 1);
            other = targets[probe] < w ? probe + 1 : lower_bound(targets, other + 1, probe, w);
        }
        if (other == other_stop) break;
        if (targets[other] == w) return w;
    }
    return NONE;
}

// An edge with no triangle left gets the apex NONE.
kernel void find_triangles(global const int *offsets, global const int *targets, global const int *tails,
                           global const int *heads, global const int *component, global int *apex,
                           global uchar *offered) {
    int edge = get_global_id(0);
    int u = tails[edge];
    int v = heads[edge];
    int w = component[u] == component[v] ? NONE : next_apex(offsets, targets, component, u, v, apex[edge]);
    apex[edge] = w;
    offered[edge] = w != NONE;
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

kernel void bid_for_triangles(global const int *tails, global const int *heads, global const int *apex,
                              global const int *component, ulong seed, int round, global uchar *offered,
                              global int *bids) {
    int edge = get_global_id(0);
    if (!offered[edge]) return;
    int names[CORNERS];
    int hosts = sort_corners(component, tails[edge], heads[edge], apex[edge], seed, round, names);
    offered[edge] = hosts <= 1;
    if (hosts > 1) return;
    int rank = random_rank(seed, round, RANK_DRAW, edge);
    for (int corner = hosts; corner < CORNERS; corner++) combine_min(bids, names[corner], rank);
}

// Among three guests the first acts as the host.
kernel void take_triangles(global const int *tails, global const int *heads, global const int *apex,
                           global const int *component, ulong seed, int round, global const uchar *offered,
                           global const int *bids, global int *parent, global int *corners) {
    int edge = get_global_id(0);
    if (!offered[edge]) return;
    int names[CORNERS];
    int hosts = sort_corners(component, tails[edge], heads[edge], apex[edge], seed, round, names);
    int rank = random_rank(seed, round, RANK_DRAW, edge);
    for (int corner = hosts; corner < CORNERS; corner++) {
        if (bids[names[corner]] != rank) return;
    }
    parent[names[1]] = names[0];
    parent[names[2]] = names[0];
    long record = (long) CORNERS * names[1];
    corners[record] = tails[edge];
    corners[record + 1] = heads[edge];
    corners[record + 2] = apex[edge];
}

// An edge within a component is marked NONE. Each guest keeps its first edge to a host.
kernel void bid_for_bridges(global const int *tails, global const int *heads, global const int *component, ulong seed,
                            int round, global int *crossing, global int *bids) {
    int edge = get_global_id(0);
    int a = component[tails[edge]];
    int b = component[heads[edge]];
    crossing[edge] = a == b ? NONE : 0;
    if (a == b) return;
    bool to_a = is_host(seed, round, a);
    if (to_a != is_host(seed, round, b)) combine_min(bids, to_a ? b : a, edge);
}

kernel void take_bridges(global const int *tails, global const int *heads, global const int *component,
                         global const int *bids, global int *parent, global int *bridges) {
    int guest = get_global_id(0);
    int edge = bids[guest];
    if (edge == INT_MAX) return;
    parent[guest] = component[tails[edge]] ^ component[heads[edge]] ^ guest;
    bridges[2 * guest] = tails[edge];
    bridges[2 * guest + 1] = heads[edge];
}

kernel void rename_components(global const int *parent, global int *component, global int *bids) {
    int v = get_global_id(0);
    component[v] = parent[component[v]];
    bids[v] = INT_MAX;
}

// For the trace of a round.
kernel void flag_names(global const int *component, global int *is_name) {
    int v = get_global_id(0);
    is_name[v] = component[v] == v ? 0 : NONE;
}
