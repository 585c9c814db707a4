// A whole group shares one worker's memory and its search. A heap has no work for many, so the group keeps a list of
// the vertices whose distance has fallen, and in each step relaxes the arcs of the nearer ones. That includes the
// nearest, so there are no more steps than vertices. `keys` holds each vertex's best offer in the step, `vertices` the
// list, and `place` whether a vertex is on it. Each turn of the loop does a stretch of one phase.

#include "teams.gpu.h"

#define SAMPLES 4
#define NO_OFFER UINT_MAX
#define CELL_COST 4

// A step starts with LISTING, which chooses its limit. 64-bit atomics are an extension, so one pass then finds the
// least high word of the offers to each vertex, and a second the least low word with it.
#define OFFERING_HIGH 2
#define OFFERING_LOW 3
#define TAKING 4

// One worker's part of each array.
typedef struct {
    global long *row;
    global uint *offers;
    global int *list;
    global int *is_listed;
} share_t;

// What the items of a group add up in one turn.
typedef struct {
    int spent;
    int listed;
    int kept;
    hubs_t hubs;
} turn_t;

// The least of a few entries, which about a fifth of a long list does not exceed.
long near_limit(share_t own, int size) {
    long limit = UNREACHABLE;
    for (int i = 0; size > GROUP_SIZE && i < SAMPLES; i++) limit = min(limit, own.row[own.list[i * (size / SAMPLES)]]);
    return limit;
}

void start_vertex(share_t own, int v, int source) {
    own.row[v] = v == source ? 0 : UNREACHABLE;
    own.offers[2 * (long) v] = own.offers[2 * (long) v + 1] = NO_OFFER;
    own.is_listed[v] = v == source;
    if (v == source) own.list[0] = v;
}

// Along every `stride`-th arc in a part of v's row.
void make_offers(weighted_graph_t network, share_t own, int phase, int v, row_part_t part, int skip, int stride,
                 local turn_t *turn) {
    long distance = own.row[v];
    for (int arc = part.first + skip; arc < part.end; arc += stride) {
        int w = network.graph.targets[arc];
        long offer = distance + network.weights[arc];
        if (offer >= own.row[w]) continue;
        uint high = (uint) (offer >> 32);
        if (phase == OFFERING_HIGH) {
            atomic_min(own.offers + 2 * (long) w, high);
            if (atomic_xchg(own.is_listed + w, 1) == 0) own.list[atomic_inc(&turn->listed)] = w;
        } else if (own.offers[2 * (long) w] == high) {
            atomic_min(own.offers + 2 * (long) w + 1, (uint) offer);
        }
    }
}

void offer_by_teams(weighted_graph_t network, share_t own, const weighted_search_t *search, int end,
                    local turn_t *turn) {
    int spent = 0;
    for (int i = search->at + team_number(); i < end; i += TEAMS) {
        int v = own.list[i];
        if (own.row[v] <= search->limit && team_takes(network.graph, v, search->scanned, v, &turn->hubs, &spent)) {
            row_part_t part = row_part(network.graph, v, search->scanned, HUB_DEGREE);
            make_offers(network, own, search->phase, v, part, place_in_team(), TEAM, turn);
        }
    }
    if (spent > 0) atomic_add(&turn->spent, spent);
}

// Returns v if it stays on the list.
int take_offer(share_t own, long limit, int v) {
    global uint *offer = own.offers + 2 * (long) v;
    bool stays = offer[0] != NO_OFFER || own.row[v] > limit;
    if (offer[0] != NO_OFFER) own.row[v] = upsample((int) offer[0], offer[1]);
    offer[0] = offer[1] = NO_OFFER;
    own.is_listed[v] = stays;
    return stays ? v : NONE;
}

void end_phase(sources_t sources, weighted_search_t *search) {
    search->at = 0;
    if (search->phase == FILLING) search->waiting = 1;
    if (search->phase == LISTING) search->listed = search->waiting;
    if (search->phase != TAKING) {
        search->phase++;
        return;
    }
    search->waiting = search->kept;
    search->kept = 0;
    search->phase = LISTING;
    if (search->waiting == 0) next_source(sources, search);
}

kernel void search_by_weight_groups(int first_processor, weighted_graph_t network, sources_t sources, heaps_t heaps,
                                    handover_t handover, pause_t pause, global long *rows) {
    local turn_t turn;
    int vertices = network.graph.vertices;
    int worker = first_processor + get_group_id(0);
    int item = get_local_id(0);
    weighted_search_t search = {.worker = worker, .source = worker,
                                .phase = handover.waiting > 0 ? LISTING : FILLING, .waiting = handover.waiting};
    if (pause.resuming) restore_search(pause, &search);
    for (int budget = pause.quota; budget > 0 && goes_on(sources, handover, &search);) {
        share_t own = {rows + search.source * vertices, (global uint *) (heaps.keys + worker * vertices),
                       heaps.vertices + worker * vertices, heaps.place + worker * vertices};
        if (item == 0) {
            turn.spent = turn.hubs.count = 0;
            turn.listed = search.listed;
            turn.kept = search.kept;
        }
        barrier(CLK_LOCAL_MEM_FENCE);

        int phase = search.phase;
        int length = phase == FILLING ? vertices : phase == LISTING ? 0 : phase == TAKING ? search.listed : search.waiting;
        int most = phase == FILLING ? budget / CELL_COST : phase == TAKING ? min(budget, GROUP_SIZE) : TILE;
        int end = stretch_end(search.at, length, most);
        int staying = NONE;
        if (phase == FILLING) {
            int source = sources.list[sources.first + search.source];
            for (int v = search.at + item; v < end; v += GROUP_SIZE) start_vertex(own, v, source);
        } else if (phase == LISTING) {
            search.limit = near_limit(own, search.waiting);
        } else if (phase != TAKING) {
            offer_by_teams(network, own, &search, end, &turn);
        } else if (search.at + item < end) {
            staying = take_offer(own, search.limit, own.list[search.at + item]);
        }
        barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
        int share = hub_share(&turn.hubs, budget);
        int arcs = turn.spent;
        bool tile_done = true;
        for (int hub = 0; hub < turn.hubs.count; hub++) {
            int v = turn.hubs.entry[hub];
            row_part_t part = row_part(network.graph, v, search.scanned, share);
            make_offers(network, own, phase, v, part, item, GROUP_SIZE, &turn);
            arcs += part.end - part.first;
            tile_done &= part.is_last;
        }
        if (staying != NONE) own.list[atomic_inc(&turn.kept)] = staying;
        barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);

        budget -= TURN_COST + (end - search.at) * CELL_COST + ATOMIC_COST * arcs;
        search.at = tile_done ? end : search.at;
        search.scanned = tile_done ? 0 : search.scanned + share;
        search.listed = turn.listed;
        search.kept = turn.kept;
        if (search.at == length) end_phase(sources, &search);
        barrier(CLK_LOCAL_MEM_FENCE);
    }
    barrier(CLK_GLOBAL_MEM_FENCE);
    if (item == 0) {
        save_search(pause, &search);
        pause.left[worker] = work_left(sources, handover, vertices, &search);
    }
}
