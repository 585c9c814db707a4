// The group forms of fast.cl: a work-item for each slot of a lane, and the whole group for the rest of a long row.

#include "primitives/group.gpu.h"

#define WANTED_GROUP_SIZE 256
#define PROBES_ALONE 32
#define MARK_WORDS ((GROUP_SIZE + 31) / 32)

// Returns how many work-items are marked, and sets `before` to how many of them precede this one.
int count_marked(local uint *marks, bool marked, int *before) {
    int item = get_local_id(0);
    if (item < MARK_WORDS) marks[item] = 0;
    barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
    if (marked) atomic_or(marks + item / 32, 1U << item % 32);
    barrier(CLK_LOCAL_MEM_FENCE);
    int total = 0;
    *before = popcount(marks[item / 32] & ((1U << item % 32) - 1));
    for (int word = 0; word < MARK_WORDS; word++) {
        total += popcount(marks[word]);
        if (word < item / 32) *before += popcount(marks[word]);
    }
    barrier(CLK_LOCAL_MEM_FENCE);
    return total;
}

// Whether x's cursor rests here: on a live edge, or past its edges.
bool stops_at(graph_t graph, path_state_t paths, int x, int arc) {
    return arc < graph.offsets[x] || graph.targets[arc] < x || is_live(paths, x, paths.end[x], graph.targets[arc]);
}

kernel void propose_groups(int first_processor, graph_t graph, path_state_t paths, sliding_window_t window,
                           ticket_round_t round) {
    local uint marks[MARK_WORDS];
    local int least;
    local int nodes_of[GROUP_SIZE];
    local int arcs_of[GROUP_SIZE];
    int item = get_local_id(0);
    int lane = first_processor + get_group_id(0);
    int base = lane * LANE;
    int stop = base + window.lane_size[lane];
    int kept = base;
    int before = 0;
    for (int tile = base; tile < stop; tile += GROUP_SIZE) {
        int slot = tile + item;
        bool open = slot < stop && paths.end[window.bidder[slot]] != FULL;
        int x = open ? window.bidder[slot] : 0;
        int arc = open ? window.cursor[slot] : 0;
        int staying = count_marked(marks, open, &before);
        if (open) {
            window.bidder[kept + before] = x;
            window.cursor[kept + before] = arc;
        }
        kept += staying;
    }
    int filled = kept;
    int chunks = window.lane_chunks[lane];
    for (; filled <= base + LANE - CHUNK && chunk_start(lane, window.lanes, chunks) < graph.vertices; chunks++) {
        for (int tile = 0; tile < CHUNK; tile += GROUP_SIZE) {
            long x = chunk_start(lane, window.lanes, chunks) + tile + item;
            bool open = tile + item < CHUNK && x < graph.vertices && can_bid(graph, paths, x);
            int admitted = count_marked(marks, open, &before);
            if (open) {
                window.bidder[filled + before] = x;
                window.cursor[filled + before] = graph.offsets[x + 1] - 1;
            }
            filled += admitted;
        }
    }
    barrier(CLK_GLOBAL_MEM_FENCE);
    int out = base;
    for (int tile = base; tile < filled; tile += GROUP_SIZE) {
        int slot = tile + item;
        bool open = slot < filled;
        int x = open ? window.bidder[slot] : 0;
        int arc = open ? window.cursor[slot] : 0;
        bool searching = open;
        for (int probes = 0; searching && probes < PROBES_ALONE; probes++) {
            searching = !stops_at(graph, paths, x, arc);
            arc -= searching;
        }
        nodes_of[item] = x;
        arcs_of[item] = arc;
        int hub = group_min(&least, searching ? item : INT_MAX);
        while (hub != INT_MAX) {
            bool stops = stops_at(graph, paths, nodes_of[hub], arcs_of[hub] - item);
            int nearest = group_min(&least, stops ? item : INT_MAX);
            if (item == hub) {
                searching = nearest == INT_MAX;
                arc -= min(nearest, GROUP_SIZE);
                arcs_of[item] = arc;
            }
            hub = group_min(&least, searching ? item : INT_MAX);
        }
        bool found = open && arc >= graph.offsets[x] && graph.targets[arc] > x;
        int bidders = count_marked(marks, found, &before);
        if (found) {
            int place = out + before;
            place_bids(graph, paths, window, round.salt, place, x, arc, slot < kept);
            claim_paths(window, ticket_of(round, place), place);
        }
        out += bidders;
    }
    barrier(CLK_GLOBAL_MEM_FENCE);
    if (item == 0) {
        window.lane_size[lane] = out - base;
        window.lane_chunks[lane] = chunks;
        bool busy = out > base || chunk_start(lane, window.lanes, chunks) < graph.vertices;
        if (busy) combine_max(window.last_busy, 0, round.number);
    }
}

kernel void commit_groups(int first_processor, path_state_t paths, sliding_window_t window, ticket_round_t round) {
    int lane = first_processor + get_group_id(0);
    for (int slot = lane * LANE + get_local_id(0); slot < lane * LANE + window.lane_size[lane]; slot += GROUP_SIZE) {
        commit_slot(paths, window, ticket_of(round, slot), slot);
    }
}
