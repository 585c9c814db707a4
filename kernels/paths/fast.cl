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

// The nodes that are bidding, LANE slots a lane, and the least ticket that claims each path.
typedef struct {
    int lanes;
    global int *lane_size;
    global int *lane_chunks;
    global int *bidder;
    global int *bidder_end;
    global int *cursor;
    global int *wanted;
    global int *wanted_end;
    global int *claim;
    global int *last_busy;
} sliding_window_t;

// A round, and what its tickets are made from.
typedef struct {
    int number;
    int slot_bits;
    int era;
    uint salt;
} ticket_round_t;

kernel void join_within_blocks(graph_t graph, path_state_t paths, int grain) {
    int block = get_global_id(0);
    int first = block * grain;
    int stop = block_end(block, grain, graph.vertices);
    int misses = 0;
    // Where ids are shuffled, hardly any edge lies inside a block. So give up unless one row in a few has one.
    for (int x = first; x < stop && misses < SAMPLED_ROWS; x++) {
        int a = paths.end[x];
        if (a < first || a >= stop) continue;
        misses++;
        int row = graph.offsets[x];
        int row_end = graph.offsets[x + 1];
        if (row_end - row > LONG_ROW) row_end = lower_bound(graph.targets, row, row_end, stop);
        for (int arc = row_end - 1; arc >= row; arc--) {
            int y = graph.targets[arc];
            if (y < x) break;
            if (y >= stop || !is_live(paths, x, a, y)) continue;
            int b = paths.end[y];
            if (b < first || b >= stop) continue;
            join(paths, x, a, y, b);
            misses -= ROWS_PER_EDGE;
            a = paths.end[x];
            if (a == FULL) break;
        }
    }
}

// Distinct within a round, and below every ticket of the rounds before, so that claims need no clearing.
int ticket_of(ticket_round_t round, int slot) {
    uint mask = (1U << round.slot_bits) - 1;
    uint x = ((uint) slot + round.salt) * 0x9e3779b1U & mask;
    return round.era << round.slot_bits | (int) ((x ^ (x >> LANE_BITS)) * 0x85ebca6bU & mask);
}

// Lanes take the chunks in turn, so that together they sweep the nodes in order.
long chunk_start(int lane, int lanes, int taken) {
    return ((long) taken * lanes + lane) * CHUNK;
}

// 1 if x has room and an edge, else 0, with no branch.
int can_bid(graph_t graph, path_state_t paths, int x) {
    return (int) ((uint) (~paths.end[x] & (graph.offsets[x] - graph.offsets[x + 1])) >> 31);
}

// A path is claimed at its higher end. Rows are read from the top, so those cells are often in the cache already.
int claim_cell(int x, int a) {
    return max(x, a);
}

// The nodes of a clique all want the same neighbour. So one that has lost first tries a random edge it has not passed.
int neighbour_after_loss(graph_t graph, path_state_t paths, uint salt, int x, int a, int arc) {
    int other = graph.targets[graph.offsets[x] + (int) mul_hi(hash32(salt + x), (uint) (arc - graph.offsets[x] + 1))];
    return other > x && is_live(paths, x, a, other) ? other : graph.targets[arc];
}

// A neighbour shortly after `arc` that x can take as well as the path that ends in b, or NONE.
int second_neighbour(graph_t graph, path_state_t paths, int x, int b, int arc) {
    int last = max(graph.offsets[x], arc - PROBES_FOR_SECOND);
    for (int next = arc - 1; next >= last; next--) {
        int y = graph.targets[next];
        if (y < x) break;
        if (paths.end[y] != FULL && y != b) return y;
    }
    return NONE;
}

// Puts x in `slot`, with a bid for its next live edge, which is `arc`, and perhaps a second.
void place_bids(graph_t graph, path_state_t paths, sliding_window_t window, uint salt, int slot, int x, int arc,
                bool lost) {
    int a = paths.end[x];
    int y = lost ? neighbour_after_loss(graph, paths, salt, x, a, arc) : graph.targets[arc];
    int b = paths.end[y];
    int second = a == x && paths.limit == UNLIMITED && !lost ? second_neighbour(graph, paths, x, b, arc) : NONE;
    window.bidder[slot] = x;
    window.bidder_end[slot] = a;
    window.cursor[slot] = arc;
    window.wanted[2 * slot] = y;
    window.wanted_end[2 * slot] = b;
    window.wanted[2 * slot + 1] = second;
    window.wanted_end[2 * slot + 1] = second == NONE ? NONE : paths.end[second];
}

void claim_paths(sliding_window_t window, int ticket, int slot) {
    combine_min(window.claim, claim_cell(window.bidder[slot], window.bidder_end[slot]), ticket);
    combine_min(window.claim, claim_cell(window.wanted[2 * slot], window.wanted_end[2 * slot]), ticket);
    int second = claim_cell(window.wanted[2 * slot + 1], window.wanted_end[2 * slot + 1]);
    if (second != NONE) combine_min(window.claim, second, ticket);
}

void fetch_probes(graph_t graph, path_state_t paths, int x, int row, int arc) {
    for (int ahead = 0; ahead < PROBES_AHEAD; ahead++) {
        fetch_early(paths.end, max(x, graph.targets[max(row, arc - ahead)]));
    }
}

// Cache misses are most of the cost, so each stage is a loop of its own, in which they overlap.
kernel void propose(graph_t graph, path_state_t paths, sliding_window_t window, ticket_round_t round) {
    int lane = get_global_id(0);
    int base = lane * LANE;
    int kept = base;
    int stop = base + window.lane_size[lane];
    for (int slot = base; slot < stop; slot++) {
        int x = window.bidder[slot];
        if (paths.end[x] == FULL) continue;
        window.bidder[kept] = x;
        window.cursor[kept] = window.cursor[slot];
        kept++;
    }
    int filled = kept;
    int chunks = window.lane_chunks[lane];
    for (; filled <= base + LANE - CHUNK && chunk_start(lane, window.lanes, chunks) < graph.vertices; chunks++) {
        int first = (int) chunk_start(lane, window.lanes, chunks);
        int last = first + min(CHUNK, graph.vertices - first);
        for (int x = first; x < last; x++) {
            window.bidder[filled] = x;
            window.cursor[filled] = graph.offsets[x + 1] - 1;
            filled += can_bid(graph, paths, x);
        }
    }
    for (int slot = base; slot < filled; slot++) fetch_early(graph.targets, window.cursor[slot]);
    for (int slot = base; slot < filled; slot++) {
        fetch_probes(graph, paths, window.bidder[slot], graph.offsets[window.bidder[slot]], window.cursor[slot]);
    }
    int out = base;
    for (int slot = base; slot < filled; slot++) {
        int x = window.bidder[slot];
        int a = paths.end[x];
        int row = graph.offsets[x];
        for (int arc = window.cursor[slot]; arc >= row; arc--) {
            int y = graph.targets[arc];
            if (y < x) break;
            if (!is_live(paths, x, a, y)) continue;
            place_bids(graph, paths, window, round.salt, out, x, arc, slot < kept);
            fetch_to_write(window.claim, claim_cell(x, a));
            fetch_to_write(window.claim, claim_cell(window.wanted[2 * out], window.wanted_end[2 * out]));
            fetch_to_write(window.claim, claim_cell(window.wanted[2 * out + 1], window.wanted_end[2 * out + 1]));
            out++;
            break;
        }
    }
    for (int slot = base; slot < out; slot++) {
        claim_paths(window, ticket_of(round, slot), slot);
    }
    window.lane_size[lane] = out - base;
    window.lane_chunks[lane] = chunks;
    bool busy = out > base || chunk_start(lane, window.lanes, chunks) < graph.vertices;
    if (busy) combine_max(window.last_busy, 0, round.number);
}

void commit_slot(path_state_t paths, sliding_window_t window, int ticket, int slot) {
    int x = window.bidder[slot];
    int a = window.bidder_end[slot];
    if (window.claim[claim_cell(x, a)] != ticket) return;
    for (int bid = 2 * slot; bid < 2 * slot + 2; bid++) {
        int y = window.wanted[bid];
        int b = window.wanted_end[bid];
        if (y == NONE || window.claim[claim_cell(y, b)] != ticket) continue;
        join(paths, x, a, y, b);
        a = b;
    }
}

kernel void commit(path_state_t paths, sliding_window_t window, ticket_round_t round) {
    int base = get_global_id(0) * LANE;
    int stop = base + window.lane_size[get_global_id(0)];
    for (int bid = 2 * base; bid < 2 * stop; bid++) {
        fetch_early(window.claim, claim_cell(window.wanted[bid], window.wanted_end[bid]));
        fetch_to_write(paths.end, window.wanted[bid]);
        fetch_to_write(paths.end, window.wanted_end[bid]);
        fetch_to_write(paths.end, window.bidder_end[bid >> 1]);
    }
    for (int slot = base; slot < stop; slot++) {
        commit_slot(paths, window, ticket_of(round, slot), slot);
    }
}
