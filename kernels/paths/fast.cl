// The tuned path set. Rows are sorted, and an edge is the job of its lower node, which reads its row from the top
// down. A dead edge stays dead, so a cursor a node passes each edge once.
//
// First each block of nodes greedily takes the edges inside it. Then a window slides over the nodes: every node in
// it bids for its next live edge and claims both paths, and bids that hold both claims are joined. A processor runs a
// lane of the window: it keeps the nodes that are not done, and admits chunks of new ones as room frees up.
//
// The node in slot s has the bids 2s and 2s + 1, each a neighbour and the other end of its path, or NONE. A node
// that is still alone uses both, which saves a round and the claim on a path end far away.

#include "ends.h"

#define LANE_BITS 8
#define LANE (1 << LANE_BITS)
#define CHUNK 64
#define SAMPLED_ROWS 16
#define ROWS_PER_EDGE 4
#define LONG_ROW 32
#define PROBES_AHEAD 5
#define PROBES_FOR_SECOND 16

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

// 1 if x has room and an edge, else 0, with no branch.
int can_bid(global const int *offsets, global const int *end, int x) {
    return (int) ((uint) (~end[x] & (offsets[x] - offsets[x + 1])) >> 31);
}

// A path is claimed at its higher end. Rows are read from the top, so those cells are often in the cache already.
int claim_cell(int x, int a) {
    return max(x, a);
}

// The nodes of a clique all want the same neighbour. So one that has lost first tries a random edge it has not passed.
int neighbour_after_loss(global const int *offsets, global const int *targets, global const int *end,
                         global const int *length, int limit, uint salt, int x, int a, int arc) {
    int other = targets[offsets[x] + (int) mul_hi(hash32(salt + x), (uint) (arc - offsets[x] + 1))];
    return other > x && is_live(end, length, limit, x, a, other) ? other : targets[arc];
}

// A neighbour shortly after `arc` that x can take as well as the path that ends in b, or NONE.
int second_neighbour(global const int *offsets, global const int *targets, global const int *end, int x, int b,
                     int arc) {
    int last = max(offsets[x], arc - PROBES_FOR_SECOND);
    for (int next = arc - 1; next >= last; next--) {
        int y = targets[next];
        if (y < x) break;
        if (end[y] != FULL && y != b) return y;
    }
    return NONE;
}

// Puts x in `slot`, with a bid for its next live edge, which is `arc`, and perhaps a second.
void place_bids(global const int *offsets, global const int *targets, global const int *end, global const int *length,
                int limit, uint salt, global int *bidder, global int *bidder_end, global int *cursor,
                global int *wanted, global int *wanted_end, int slot, int x, int arc, bool lost) {
    int a = end[x];
    int y = lost ? neighbour_after_loss(offsets, targets, end, length, limit, salt, x, a, arc) : targets[arc];
    int b = end[y];
    int second = a == x && limit == UNLIMITED && !lost ? second_neighbour(offsets, targets, end, x, b, arc) : NONE;
    bidder[slot] = x;
    bidder_end[slot] = a;
    cursor[slot] = arc;
    wanted[2 * slot] = y;
    wanted_end[2 * slot] = b;
    wanted[2 * slot + 1] = second;
    wanted_end[2 * slot + 1] = second == NONE ? NONE : end[second];
}

void claim_paths(global const int *bidder, global const int *bidder_end, global const int *wanted,
                 global const int *wanted_end, global int *claim, int ticket, int slot) {
    combine_min(claim, claim_cell(bidder[slot], bidder_end[slot]), ticket);
    combine_min(claim, claim_cell(wanted[2 * slot], wanted_end[2 * slot]), ticket);
    int second = claim_cell(wanted[2 * slot + 1], wanted_end[2 * slot + 1]);
    if (second != NONE) combine_min(claim, second, ticket);
}

void fetch_probes(global const int *targets, global const int *end, int x, int row, int arc) {
    for (int ahead = 0; ahead < PROBES_AHEAD; ahead++) fetch_early(end, max(x, targets[max(row, arc - ahead)]));
}

// Cache misses are most of the cost, so each stage is a loop of its own, in which they overlap.
kernel void propose(global const int *offsets, global const int *targets, int nodes, int lanes,
                    global const int *end, global const int *length, int limit, int slot_bits, int era, uint salt,
                    global int *lane_size, global int *lane_chunks, global int *bidder, global int *bidder_end,
                    global int *cursor, global int *wanted, global int *wanted_end, global int *claim, int round,
                    global int *last_busy) {
    int lane = get_global_id(0);
    int base = lane * LANE;
    int kept = base;
    int stop = base + lane_size[lane];
    for (int slot = base; slot < stop; slot++) {
        int x = bidder[slot];
        if (end[x] == FULL) continue;
        bidder[kept] = x;
        cursor[kept] = cursor[slot];
        kept++;
    }
    int filled = kept;
    int chunks = lane_chunks[lane];
    for (; filled <= base + LANE - CHUNK && chunk_start(lane, lanes, chunks) < nodes; chunks++) {
        int first = (int) chunk_start(lane, lanes, chunks);
        int last = first + min(CHUNK, nodes - first);
        for (int x = first; x < last; x++) {
            bidder[filled] = x;
            cursor[filled] = offsets[x + 1] - 1;
            filled += can_bid(offsets, end, x);
        }
    }
    for (int slot = base; slot < filled; slot++) fetch_early(targets, cursor[slot]);
    for (int slot = base; slot < filled; slot++) {
        fetch_probes(targets, end, bidder[slot], offsets[bidder[slot]], cursor[slot]);
    }
    int out = base;
    for (int slot = base; slot < filled; slot++) {
        int x = bidder[slot];
        int a = end[x];
        int row = offsets[x];
        for (int arc = cursor[slot]; arc >= row; arc--) {
            int y = targets[arc];
            if (y < x) break;
            if (!is_live(end, length, limit, x, a, y)) continue;
            place_bids(offsets, targets, end, length, limit, salt, bidder, bidder_end, cursor, wanted, wanted_end, out,
                       x, arc, slot < kept);
            fetch_to_write(claim, claim_cell(x, a));
            fetch_to_write(claim, claim_cell(wanted[2 * out], wanted_end[2 * out]));
            fetch_to_write(claim, claim_cell(wanted[2 * out + 1], wanted_end[2 * out + 1]));
            out++;
            break;
        }
    }
    for (int slot = base; slot < out; slot++) {
        claim_paths(bidder, bidder_end, wanted, wanted_end, claim, ticket_of(slot, slot_bits, era, salt), slot);
    }
    lane_size[lane] = out - base;
    lane_chunks[lane] = chunks;
    if (out > base || chunk_start(lane, lanes, chunks) < nodes) combine_max(last_busy, 0, round);
}

void commit_slot(global const int *bidder, global const int *bidder_end, global const int *wanted,
                 global const int *wanted_end, global const int *claim, int ticket, global int *end, global int *link,
                 global int *length, int limit, int ported, int slot) {
    int x = bidder[slot];
    int a = bidder_end[slot];
    if (claim[claim_cell(x, a)] != ticket) return;
    for (int bid = 2 * slot; bid < 2 * slot + 2; bid++) {
        int y = wanted[bid];
        int b = wanted_end[bid];
        if (y == NONE || claim[claim_cell(y, b)] != ticket) continue;
        join(end, link, length, limit, ported, x, a, y, b);
        a = b;
    }
}

kernel void commit(global const int *lane_size, global const int *bidder, global const int *bidder_end,
                   global const int *wanted, global const int *wanted_end, global const int *claim, int slot_bits,
                   int era, uint salt, global int *end, global int *link, global int *length, int limit, int ported) {
    int base = get_global_id(0) * LANE;
    int stop = base + lane_size[get_global_id(0)];
    for (int bid = 2 * base; bid < 2 * stop; bid++) {
        fetch_early(claim, claim_cell(wanted[bid], wanted_end[bid]));
        fetch_to_write(end, wanted[bid]);
        fetch_to_write(end, wanted_end[bid]);
        fetch_to_write(end, bidder_end[bid >> 1]);
    }
    for (int slot = base; slot < stop; slot++) {
        commit_slot(bidder, bidder_end, wanted, wanted_end, claim, ticket_of(slot, slot_bits, era, salt), end, link,
                    length, limit, ported, slot);
    }
}
