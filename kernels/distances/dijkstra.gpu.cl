// A whole group shares one worker's memory and its search. A heap has no work for many, so the group keeps a list of the
// vertices whose distance has fallen, and in each step relaxes the arcs of the nearer ones. That includes the nearest,
// so there are no more steps than vertices. `keys` holds each vertex's best offer in the step, `vertices` the list, and
// `place` whether a vertex is on it.

#define HUB_DEGREE 64
#define SAMPLES 4
#define NO_OFFER UINT_MAX

// The least of a few entries, which about a fifth of a long list does not exceed.
long near_limit(global const long *row, global const int *list, int size) {
    long limit = UNREACHABLE;
    for (int i = 0; size > GROUP_SIZE && i < SAMPLES; i++) limit = min(limit, row[list[i * (size / SAMPLES)]]);
    return limit;
}

// 64-bit atomics are an extension, so a first pass finds the least high word and a second the least low word with it.
void make_offer(global const long *row, global uint *offers, global int *listed, global int *list, local int *length,
                int pass, int w, long offer) {
    if (offer >= row[w]) return;
    uint high = (uint) (offer >> 32);
    if (pass == 0) {
        atomic_min(offers + 2 * (long) w, high);
        if (atomic_xchg(listed + w, 1) == 0) list[atomic_inc(length)] = w;
    } else if (offers[2 * (long) w] == high) {
        atomic_min(offers + 2 * (long) w + 1, (uint) offer);
    }
}

// Returns whether v stays on the list.
bool take_offer(global long *row, global uint *offers, global int *listed, long limit, int v) {
    global uint *offer = offers + 2 * (long) v;
    bool stays = offer[0] != NO_OFFER || row[v] > limit;
    if (offer[0] != NO_OFFER) row[v] = upsample((int) offer[0], offer[1]);
    offer[0] = offer[1] = NO_OFFER;
    listed[v] = stays;
    return stays;
}

kernel void search_by_weight_groups(int first_processor, weighted_graph_t network, sources_t sources, heaps_t heaps,
                                    global long *rows) {
    int vertices = network.graph.vertices;
    local int length, hubs;
    local int hub[GROUP_SIZE];
    int worker = first_processor + get_group_id(0);
    int item = get_local_id(0);
    global uint *offers = (global uint *) (heaps.keys + worker * vertices);
    global int *list = heaps.vertices + worker * vertices;
    global int *listed = heaps.place + worker * vertices;
    for (int v = item; v < vertices; v += GROUP_SIZE) {
        offers[2 * (long) v] = offers[2 * (long) v + 1] = NO_OFFER;
        listed[v] = 0;
    }

    for (int source = worker; source < sources.count; source += sources.workers) {
        global long *row = rows + source * vertices;
        barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
        for (int v = item; v < vertices; v += GROUP_SIZE) row[v] = v == sources.first + source ? 0 : UNREACHABLE;
        if (item == 0) {
            list[0] = sources.first + source;
            listed[sources.first + source] = length = 1;
        }
        barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);

        for (int size = 1; size > 0; size = length) {
            long limit = near_limit(row, list, size);
            for (int pass = 0; pass < 2; pass++) {
                for (int tile = 0; tile < size; tile += GROUP_SIZE) {
                    if (item == 0) hubs = 0;
                    barrier(CLK_LOCAL_MEM_FENCE);
                    int v = list[min(tile + item, size - 1)];
                    int end = tile + item < size && row[v] <= limit ? network.graph.offsets[v + 1] : network.graph.offsets[v];
                    if (end - network.graph.offsets[v] >= HUB_DEGREE) {
                        hub[atomic_inc(&hubs)] = v;
                        end = network.graph.offsets[v];
                    }
                    for (int arc = network.graph.offsets[v]; arc < end; arc++) {
                        make_offer(row, offers, listed, list, &length, pass, network.graph.targets[arc], row[v] + network.weights[arc]);
                    }
                    barrier(CLK_LOCAL_MEM_FENCE);
                    for (int i = 0; i < hubs; i++) {
                        long distance = row[hub[i]];
                        for (int arc = network.graph.offsets[hub[i]] + item; arc < network.graph.offsets[hub[i] + 1]; arc += GROUP_SIZE) {
                            make_offer(row, offers, listed, list, &length, pass, network.graph.targets[arc], distance + network.weights[arc]);
                        }
                    }
                    barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
                }
            }

            int entries = length;
            barrier(CLK_LOCAL_MEM_FENCE);
            if (item == 0) length = 0;
            for (int tile = 0; tile < entries; tile += GROUP_SIZE) {
                int v = tile + item < entries ? list[tile + item] : NONE;
                bool stays = v != NONE && take_offer(row, offers, listed, limit, v);
                barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
                if (stays) list[atomic_inc(&length)] = v;
            }
            barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
        }
    }
}
