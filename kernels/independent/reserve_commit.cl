// Rounds of reserve and commit that make an independent set (most_load 0) or a linear forest (most_load 2) maximal.
//
// A processor keeps the candidates of a tile of 2^shift vertices in a queue at the front of the tile's slots. A round
// takes a range of tiles. Candidates that can no longer join leave; the others draw ranks, and one joins if it beats
// its neighbours in the range and everyone who wants one of its two paths. Fresh ranks each round make the number of
// rounds independent of how the graph is numbered.

#include "forests/forest.h"

// A slot is a byte. Group forms keep a tile in local memory, so theirs are smaller.
#define MOST_TILE 256
#define GROUP_TILE 64

// What a slot holds about its candidate: its anchors, and the path of each, named by its lower end.
#define BEFORE 0
#define AFTER 1
#define PATH 2
#define NOTES 4

#define STRETCH 24

#define BEATEN 0
#define BIDDING 1

// `alive` has a cell a vertex, `lengths` one a tile, and the others belong to the slots.
typedef struct {
    int shift;
    global uchar *queue;
    global int *lengths;
    global uchar *alive;
    global int *notes;
    global uchar *standing;
} tile_queues_t;

// A round among the vertices from `low` up to `high`.
typedef struct {
    ulong seed;
    int number;
    int low;
    int high;
    int first_tile;
} tile_round_t;

int rank_in(tile_round_t round, int v) {
    return random_rank(round.seed, round.number, 0, v);
}

kernel void fill_queues(tile_queues_t tiles, global const uchar *state, int vertices, int barred) {
    int tile = get_global_id(0);
    int first = tile << tiles.shift;
    int count = min(1 << tiles.shift, vertices - first);
    int length = 0;
    for (int i = 0; i < count; i++) {
        int queued = (state[first + i] & barred) == 0;
        tiles.queue[first + length] = i;
        tiles.alive[first + i] = queued;
        length += queued;
    }
    tiles.lengths[tile] = length;
}

// A test after every neighbour would make the next read wait for this one, so the sum is tested once a stretch.
bool is_overloaded(global const int *targets, int from, int to, global const uchar *state, int most_load) {
    int load = 0;
    while (from < to && load <= most_load) {
        int stop = from + min(STRETCH, to - from);
        for (; from < stop; from++) load += state[targets[from]] & LOAD_BITS;
    }
    return load > most_load;
}

// Notes a candidate's anchors and their paths, and returns whether it fits between them.
bool note_anchors(adjacency_t rows, forest_state_t forest, int first, int last, global int *notes, long at) {
    int before = anchor_on(rows, 0, first, last);
    int after = anchor_on(rows, 1, first, last);
    if (first != last && (before == NONE || after == NONE)) return false;
    // An anchor without room would have been too much load, unless the side matters.
    if (rows.directed && !(has_room(forest, before, 0) && has_room(forest, after, 1))) return false;
    int path_before = before == NONE ? NONE : min(before, far_end(forest, before));
    int path_after = after == NONE ? NONE : min(after, far_end(forest, after));
    notes[at + BEFORE] = before;
    notes[at + AFTER] = after;
    notes[at + PATH + BEFORE] = path_before;
    notes[at + PATH + AFTER] = path_after;
    return first == NONE || path_before != path_after;
}

// Keeps the candidates of a queue that their anchors can take, and returns where the queue then ends.
int keep_fitting(adjacency_t rows, forest_state_t forest, tile_queues_t tiles, int base, int length) {
    int firsts[MOST_TILE];
    int lasts[MOST_TILE];
    for (int i = 0; i < length; i++) {
        int v = base + tiles.queue[base + i];
        int to = rows.offsets[v + 1];
        int first = INT_MAX;
        int last = NONE;
        for (int arc = rows.offsets[v]; arc < to; arc++) {
            int to_member = arc | ((forest.state[rows.targets[arc]] & MEMBER) - 1);
            first = min(first, to_member & INT_MAX);
            last = max(last, to_member);
        }
        firsts[i] = min(first, last);
        lasts[i] = last;
    }
    for (int i = 0; i < length; i++) {
        if (lasts[i] == NONE) continue;
        fetch_early(forest.end, rows.targets[firsts[i]]);
        fetch_early(forest.end, rows.targets[lasts[i]]);
    }
    int kept = base;
    for (int i = 0; i < length; i++) {
        int v = base + tiles.queue[base + i];
        long at = (long) kept * NOTES;
        bool fits = note_anchors(rows, forest, firsts[i], lasts[i], tiles.notes, at);
        tiles.alive[v] = fits;
        tiles.queue[kept] = v - base;
        kept += fits;
    }
    return kept;
}

// Keeps the candidates that could join the set as it is now.
kernel void sift(adjacency_t rows, forest_state_t forest, tile_queues_t tiles, tile_round_t round, int most_load) {
    int tile = round.first_tile + get_global_id(0);
    int base = tile << tiles.shift;
    int past = base + tiles.lengths[tile];
    int kept = base;
    for (int slot = base; slot < past; slot++) {
        int v = base + tiles.queue[slot];
        bool fits = !is_overloaded(rows.targets, rows.offsets[v], rows.offsets[v + 1], forest.state, most_load);
        tiles.alive[v] = fits;
        tiles.queue[kept] = v - base;
        kept += fits;
    }
    if (most_load > 0 && kept > base) kept = keep_fitting(rows, forest, tiles, base, kept - base);
    tiles.lengths[tile] = kept - base;
}

// Whether every `stride`-th neighbour includes a candidate between `low` and `high` with a lower rank.
bool has_rival(tile_round_t round, global const int *targets, int from, int to, int stride, global const uchar *alive,
               int rank) {
    for (int arc = from; arc < to; arc += stride) {
        int u = targets[arc];
        bool in_range = (uint) (u - round.low) < (uint) (round.high - round.low);
        if (in_range && alive[u] && rank_in(round, u) < rank) return true;
    }
    return false;
}

void reserve_paths(global const int *notes, long at, int rank, global int *bids) {
    for (int side = 0; side < 2; side++) {
        int path = notes[at + PATH + side];
        if (path != NONE) combine_min(bids, path, rank);
    }
}

kernel void reserve(adjacency_t rows, tile_queues_t tiles, tile_round_t round, int most_load, global int *bids) {
    int tile = round.first_tile + get_global_id(0);
    int base = tile << tiles.shift;
    int past = base + tiles.lengths[tile];
    for (int slot = base; slot < past; slot++) {
        fetch_early(rows.targets, rows.offsets[base + tiles.queue[slot]]);
        for (int side = 0; side < most_load; side++) fetch_early(bids, tiles.notes[(long) slot * NOTES + PATH + side]);
    }
    for (int slot = base; slot < past; slot++) {
        int v = base + tiles.queue[slot];
        int rank = rank_in(round, v);
        bool beaten = has_rival(round, rows.targets, rows.offsets[v], rows.offsets[v + 1], 1, tiles.alive, rank);
        tiles.standing[slot] = beaten ? BEATEN : BIDDING;
        if (!beaten && most_load > 0) reserve_paths(tiles.notes, (long) slot * NOTES, rank, bids);
    }
}

bool holds(global const int *bids, int path, int rank) {
    return path == NONE || bids[path] == rank;
}

kernel void commit(forest_state_t forest, tile_queues_t tiles, tile_round_t round, global const int *bids,
                   int most_load, global int *size) {
    int tile = round.first_tile + get_global_id(0);
    int base = tile << tiles.shift;
    int past = base + tiles.lengths[tile];
    for (int slot = base; slot < past; slot++) {
        for (int side = 0; side < most_load; side++) {
            int anchor = tiles.notes[(long) slot * NOTES + side];
            fetch_early(forest.link, 2 * anchor);
            fetch_early(forest.end, anchor);
            fetch_early(size, tiles.notes[(long) slot * NOTES + PATH + side]);
        }
    }
    for (int slot = base; slot < past; slot++) {
        if (tiles.standing[slot] == BEATEN) continue;
        int v = base + tiles.queue[slot];
        if (most_load == 0) {
            forest.state[v] = MEMBER;
        } else {
            long at = (long) slot * NOTES;
            int rank = rank_in(round, v);
            int one = tiles.notes[at + PATH + BEFORE];
            int other = tiles.notes[at + PATH + AFTER];
            if (!holds(bids, one, rank) || !holds(bids, other, rank)) continue;
            int joined_size = size_of(forest.state, size, one) + 1 + size_of(forest.state, size, other);
            int path = join_paths(forest, v, tiles.notes[at + BEFORE], tiles.notes[at + AFTER]);
            size[path] = joined_size;
        }
        tiles.alive[v] = 0;
    }
}

// Withdraws the bids, and takes the new members out of the queues.
kernel void release(tile_queues_t tiles, tile_round_t round, int most_load, global int *bids) {
    int tile = round.first_tile + get_global_id(0);
    int base = tile << tiles.shift;
    int past = base + tiles.lengths[tile];
    int kept = base;
    for (int slot = base; slot < past; slot++) {
        if (most_load > 0 && tiles.standing[slot] == BIDDING) {
            for (int side = 0; side < 2; side++) {
                int path = tiles.notes[(long) slot * NOTES + PATH + side];
                if (path != NONE) bids[path] = INT_MAX;
            }
        }
        int place = tiles.queue[slot];
        tiles.queue[kept] = place;
        kept += tiles.alive[base + place];
    }
    tiles.lengths[tile] = kept - base;
}

// For the trace of a round.
kernel void mark_alive(global const uchar *alive, global int *live) {
    int v = get_global_id(0);
    live[v] = alive[v] - 1;
}
