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
#define ROWS_PER_EDGE 4
#define LONG_ROW 32
#define PROBES_AHEAD 2

kernel void join_within_blocks(global const int *offsets, global const int *targets, int nodes, int grain,
                               global int *end, global int *link, global int *length, int limit, int ported) {
    int block = get_global_id(0);
    int first = block * grain;
    int stop = block_end(block, grain, nodes);
    int misses = 0;
    // Where ids are shuffled, hardly any edge lies inside a block. So give up unless one row in a few has one.
    for (int x = first; x < stop && misses < SAMPLED_ROWS; x++) {
        int a = end[x];
        if (a < first || a >= stop) continue;
        misses++;
        int row = offsets[x];
        int row_end = offsets[x + 1];
        if (row_end - row > LONG_ROW) row_end = lower_bound(targets, row, row_end, stop);
        for (int arc = row_end - 1; arc >= row; arc--) {
            int y = targets[arc];
            if (y < x) break;
            if (y >= stop || !is_live(end, length, limit, x, a, y)) continue;
            int b = end[y];
            if (b < first || b >= stop) continue;
            join(end, link, length, limit, ported, x, a, y, b);
            misses -= ROWS_PER_EDGE;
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

// Lanes take the chunks in turn, so that together they sweep the nodes in order.
long chunk_start(int lane, int lanes, int taken) {
    return ((long) taken * lanes + lane) * CHUNK;
}

// A path is claimed at its higher end. Rows are read from the top, so those cells are often in the cache already.
int claim_cell(int x, int a) {
    return max(x, a);
}

// The nodes of a clique all want the same neighbour. So one that has lost first tries a random edge it has not passed.
int second_choice(global const int *offsets, global const int *targets, global const int *end,
                  global const int *length, int limit, uint salt, int x, int a, int arc) {
    int other = targets[offsets[x] + (int) mul_hi(hash32(salt + x), (uint) (arc - offsets[x] + 1))];
    return other > x && is_live(end, length, limit, x, a, other) ? other : targets[arc];
}

// Cache misses are most of the cost, so each stage is a loop of its own, in which they overlap.
kernel void propose(global const int *offsets, global const int *targets, int nodes, int lanes,
                    global const int *end, global const int *length, int limit, int slot_bits, int era, uint salt,
                    global int *lane_size, global int *lane_chunks, global int *proposer, global int *cursor,
                    global int *proposed, global int *proposer_end, global int *proposed_end, global int *claim,
                    int round, global int *last_busy) {
    int lane = get_global_id(0);
    int base = lane * LANE;
    int kept = base + lane_size[lane];
    int filled = kept;
    int chunks = lane_chunks[lane];
    for (; filled <= base + LANE - CHUNK && chunk_start(lane, lanes, chunks) < nodes; chunks++) {
        int first = (int) chunk_start(lane, lanes, chunks);
        int stop = first + min(CHUNK, nodes - first);
        for (int x = first; x < stop; x++) {
            if (end[x] == FULL) continue;
            proposer[filled] = x;
            cursor[filled] = offsets[x + 1] - 1;
            filled++;
        }
    }
    for (int slot = base; slot < filled; slot++) fetch_early(targets, cursor[slot]);
    for (int slot = base; slot < filled; slot++) {
        int arc = cursor[slot];
        if (arc < PROBES_AHEAD) continue;
        for (int ahead = 0; ahead < PROBES_AHEAD; ahead++) fetch_early(end, targets[arc - ahead]);
    }
    int out = base;
    for (int slot = base; slot < filled; slot++) {
        int x = proposer[slot];
        int a = end[x];
        if (a == FULL) continue;
        int row = offsets[x];
        for (int arc = cursor[slot]; arc >= row; arc--) {
            int y = targets[arc];
            if (y < x) break;
            if (!is_live(end, length, limit, x, a, y)) continue;
            bool lost = slot < kept && proposed[slot] != NONE;
            if (lost) y = second_choice(offsets, targets, end, length, limit, salt, x, a, arc);
            proposer[out] = x;
            cursor[out] = arc;
            proposed[out] = y;
            proposer_end[out] = a;
            proposed_end[out] = end[y];
            out++;
            break;
        }
    }
    for (int slot = base; slot < out; slot++) {
        fetch_to_write(claim, claim_cell(proposer[slot], proposer_end[slot]));
        fetch_to_write(claim, claim_cell(proposed[slot], proposed_end[slot]));
    }
    for (int slot = base; slot < out; slot++) {
        int ticket = ticket_of(slot, slot_bits, era, salt);
        combine_min(claim, claim_cell(proposer[slot], proposer_end[slot]), ticket);
        combine_min(claim, claim_cell(proposed[slot], proposed_end[slot]), ticket);
    }
    lane_size[lane] = out - base;
    lane_chunks[lane] = chunks;
    if (out > base || chunk_start(lane, lanes, chunks) < nodes) combine_max(last_busy, 0, round);
}

// A winner stays in its lane, as it may have room for a second edge.
void commit_slot(global const int *proposer, global int *proposed, global const int *proposer_end,
                 global const int *proposed_end, global const int *claim, int ticket, global int *end,
                 global int *link, global int *length, int limit, int ported, int slot) {
    int x = proposer[slot];
    int a = proposer_end[slot];
    int y = proposed[slot];
    int b = proposed_end[slot];
    if (claim[claim_cell(x, a)] == ticket && claim[claim_cell(y, b)] == ticket) {
        join(end, link, length, limit, ported, x, a, y, b);
        proposed[slot] = NONE;
    }
}

kernel void commit(global const int *lane_size, global const int *proposer, global int *proposed,
                   global const int *proposer_end, global const int *proposed_end, global const int *claim,
                   int slot_bits, int era, uint salt, global int *end, global int *link, global int *length,
                   int limit, int ported) {
    int base = get_global_id(0) * LANE;
    int stop = base + lane_size[get_global_id(0)];
    for (int slot = base; slot < stop; slot++) {
        fetch_early(claim, claim_cell(proposer[slot], proposer_end[slot]));
        fetch_early(claim, claim_cell(proposed[slot], proposed_end[slot]));
        fetch_to_write(end, proposed[slot]);
        fetch_to_write(end, proposer_end[slot]);
        fetch_to_write(end, proposed_end[slot]);
    }
    for (int slot = base; slot < stop; slot++) {
        commit_slot(proposer, proposed, proposer_end, proposed_end, claim, ticket_of(slot, slot_bits, era, salt), end,
                    link, length, limit, ported, slot);
    }
}
