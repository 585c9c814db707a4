// The tuned path set. Rows are sorted, and an edge is the job of its lower node, which reads its row from the top
// down. A dead edge stays dead, so a cursor a node passes each edge once.
//
// First each block of nodes greedily takes the edges inside it. Then a window slides over the nodes: every node in
// it proposes its next live edge and claims both paths, and proposals that hold both claims are joined. A processor
// runs a lane of the window: it keeps the nodes that are not done, and admits chunks of new ones as room frees up.

#include "ends.h"

#define LANE_BITS 8
#define LANE (1 << LANE_BITS)
#define CHUNK 64
#define SAMPLED_ROWS 16

kernel void join_within_blocks(global const int *offsets, global const int *targets, int nodes, int grain,
                               global int *end, global int *link, global int *length, int limit, int ported) {
    int block = get_global_id(0);
    int first = block * grain;
    int stop = block_end(block, grain, nodes);
    int misses = 0;
    // Where ids are shuffled hardly any edge lies inside a block, and looking for them would cost a pass over all rows.
    for (int x = first; x < stop && misses < SAMPLED_ROWS; x++) {
        int a = end[x];
        if (a < first || a >= stop) continue;
        misses++;
        int row = offsets[x];
        for (int arc = offsets[x + 1] - 1; arc >= row; arc--) {
            int y = targets[arc];
            if (y < x) break;
            if (y >= stop || !is_live(end, length, limit, x, a, y)) continue;
            int b = end[y];
            if (b < first || b >= stop) continue;
            join(end, link, length, limit, ported, x, a, y, b);
            misses -= 4;
            a = end[x];
            if (a == FULL) break;
        }
    }
}

// Distinct within a round, and below every ticket of the rounds before, so that claims need no clearing.
int ticket_of(int slot, int slot_bits, int era, uint salt) {
    uint mask = (1U << slot_bits) - 1;
    uint x = ((uint) slot + salt) * 0x9e3779b1U & mask;
    return era << slot_bits | (int) ((x ^ (x >> LANE_BITS)) * 0x85ebca6bU & mask);
}

kernel void propose(global const int *offsets, global const int *targets, int nodes, int lanes,
                    global const int *end, global const int *length, int limit, int slot_bits, int era, uint salt,
                    global int *lane_size, global int *lane_chunks, global int *proposer, global int *cursor,
                    global int *proposed, global int *proposer_end, global int *proposed_end, global int *claim,
                    int round, global int *last_busy) {
    int lane = get_global_id(0);
    int base = lane * LANE;
    int kept = lane_size[lane];
    int size = kept;
    long first = ((long) lane_chunks[lane] * lanes + lane) * CHUNK;
    for (; size <= LANE - CHUNK && first < nodes; first += (long) lanes * CHUNK) {
        int stop = (int) min(first + CHUNK, (long) nodes);
        for (int x = (int) first; x < stop; x++) {
            proposer[base + size] = x;
            cursor[base + size] = offsets[x + 1] - 1;
            size += end[x] != FULL;
        }
        lane_chunks[lane]++;
    }
    int out = base;
    for (int slot = base; slot < base + size; slot++) {
        int x = proposer[slot];
        int a = end[x];
        if (a == FULL) continue;
        int row = offsets[x];
        int arc = cursor[slot];
        while (arc >= row && targets[arc] > x && !is_live(end, length, limit, x, a, targets[arc])) arc--;
        if (arc < row || targets[arc] < x) continue;
        int y = targets[arc];
        if (slot < base + kept && proposed[slot] != NONE) {
            int other = targets[row + (int) mul_hi(hash32(salt + x), (uint) (arc - row + 1))];
            if (is_live(end, length, limit, x, a, other)) y = other;
        }
        proposer[out] = x;
        cursor[out] = arc;
        proposed[out] = y;
        proposer_end[out] = a;
        proposed_end[out] = end[y];
        out++;
    }
    for (int slot = base; slot < out; slot++) {
        int ticket = ticket_of(slot, slot_bits, era, salt);
        combine_min(claim, min(proposer[slot], proposer_end[slot]), ticket);
        combine_min(claim, min(proposed[slot], proposed_end[slot]), ticket);
    }
    lane_size[lane] = out - base;
    if (out > base || first < nodes) combine_max(last_busy, 0, round);
}

kernel void commit(global const int *lane_size, global const int *proposer, global int *proposed,
                   global const int *proposer_end, global const int *proposed_end, global const int *claim,
                   int slot_bits, int era, uint salt, global int *end, global int *link, global int *length,
                   int limit, int ported) {
    int base = get_global_id(0) * LANE;
    int stop = base + lane_size[get_global_id(0)];
    for (int slot = base; slot < stop; slot++) {
        int ticket = ticket_of(slot, slot_bits, era, salt);
        int x = proposer[slot];
        int a = proposer_end[slot];
        int y = proposed[slot];
        int b = proposed_end[slot];
        if (claim[min(x, a)] == ticket && claim[min(y, b)] == ticket) {
            join(end, link, length, limit, ported, x, a, y, b);
            proposed[slot] = NONE;
        }
    }
}
