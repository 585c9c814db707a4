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
bool stops_at(global const int *offsets, global const int *targets, global const int *end, global const int *length,
              int limit, int x, int arc) {
    return arc < offsets[x] || targets[arc] < x || is_live(end, length, limit, x, end[x], targets[arc]);
}

kernel void propose_groups(int first_processor, global const int *offsets, global const int *targets, int nodes,
                           int lanes, global const int *end, global const int *length, int limit, int slot_bits,
                           int era, uint salt, global int *lane_size, global int *lane_chunks, global int *bidder,
                           global int *bidder_end, global int *cursor, global int *wanted, global int *wanted_end,
                           global int *claim, int round, global int *last_busy) {
    local uint marks[MARK_WORDS];
    local int least;
    local int nodes_of[GROUP_SIZE];
    local int arcs_of[GROUP_SIZE];
    int item = get_local_id(0);
    int lane = first_processor + get_group_id(0);
    int base = lane * LANE;
    int stop = base + lane_size[lane];
    int kept = base;
    int before = 0;
    for (int tile = base; tile < stop; tile += GROUP_SIZE) {
        int slot = tile + item;
        bool open = slot < stop && end[bidder[slot]] != FULL;
        int x = open ? bidder[slot] : 0;
        int arc = open ? cursor[slot] : 0;
        int staying = count_marked(marks, open, &before);
        if (open) {
            bidder[kept + before] = x;
            cursor[kept + before] = arc;
        }
        kept += staying;
    }
    int filled = kept;
    int chunks = lane_chunks[lane];
    for (; filled <= base + LANE - CHUNK && chunk_start(lane, lanes, chunks) < nodes; chunks++) {
        for (int tile = 0; tile < CHUNK; tile += GROUP_SIZE) {
            long x = chunk_start(lane, lanes, chunks) + tile + item;
            bool open = tile + item < CHUNK && x < nodes && can_bid(offsets, end, x);
            int admitted = count_marked(marks, open, &before);
            if (open) {
                bidder[filled + before] = x;
                cursor[filled + before] = offsets[x + 1] - 1;
            }
            filled += admitted;
        }
    }
    barrier(CLK_GLOBAL_MEM_FENCE);
    int out = base;
    for (int tile = base; tile < filled; tile += GROUP_SIZE) {
        int slot = tile + item;
        bool open = slot < filled;
        int x = open ? bidder[slot] : 0;
        int arc = open ? cursor[slot] : 0;
        bool searching = open;
        for (int probes = 0; searching && probes < PROBES_ALONE; probes++) {
            searching = !stops_at(offsets, targets, end, length, limit, x, arc);
            arc -= searching;
        }
        nodes_of[item] = x;
        arcs_of[item] = arc;
        int hub = group_min(&least, searching ? item : INT_MAX);
        while (hub != INT_MAX) {
            bool stops = stops_at(offsets, targets, end, length, limit, nodes_of[hub], arcs_of[hub] - item);
            int nearest = group_min(&least, stops ? item : INT_MAX);
            if (item == hub) {
                searching = nearest == INT_MAX;
                arc -= min(nearest, GROUP_SIZE);
                arcs_of[item] = arc;
            }
            hub = group_min(&least, searching ? item : INT_MAX);
        }
        bool found = open && arc >= offsets[x] && targets[arc] > x;
        int bidders = count_marked(marks, found, &before);
        if (found) {
            int place = out + before;
            place_bids(offsets, targets, end, length, limit, salt, bidder, bidder_end, cursor, wanted, wanted_end,
                       place, x, arc, slot < kept);
            claim_paths(bidder, bidder_end, wanted, wanted_end, claim, ticket_of(place, slot_bits, era, salt), place);
        }
        out += bidders;
    }
    barrier(CLK_GLOBAL_MEM_FENCE);
    if (item == 0) {
        lane_size[lane] = out - base;
        lane_chunks[lane] = chunks;
        if (out > base || chunk_start(lane, lanes, chunks) < nodes) combine_max(last_busy, 0, round);
    }
}

kernel void commit_groups(int first_processor, global const int *lane_size, global const int *bidder,
                          global const int *bidder_end, global const int *wanted, global const int *wanted_end,
                          global const int *claim, int slot_bits, int era, uint salt, global int *end,
                          global int *link, global int *length, int limit, int ported) {
    int lane = first_processor + get_group_id(0);
    for (int slot = lane * LANE + get_local_id(0); slot < lane * LANE + lane_size[lane]; slot += GROUP_SIZE) {
        commit_slot(bidder, bidder_end, wanted, wanted_end, claim, ticket_of(slot, slot_bits, era, salt), end, link,
                    length, limit, ported, slot);
    }
}
