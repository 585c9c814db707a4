// Rounds of reserve and commit that make an independent set (most_load 0) or a linear forest (most_load 2) maximal.
//
// A processor keeps the candidates of a tile of 2^shift vertices in a queue at the front of the tile's slots. A round
// takes a range of tiles. Candidates that can no longer join leave; the others draw ranks, and one joins if it beats
// its neighbours in the range and everyone who wants one of its two paths. Fresh ranks each round make the number of
// rounds independent of how the graph is numbered.

#include "forest.h"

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

kernel void fill_queues(global const uchar *state, int vertices, int shift, int barred, global uchar *queue,
                        global int *lengths, global uchar *alive) {
    int tile = get_global_id(0);
    int first = tile << shift;
    int count = min(1 << shift, vertices - first);
    int length = 0;
    for (int i = 0; i < count; i++) {
        int queued = (state[first + i] & barred) == 0;
        queue[first + length] = i;
        alive[first + i] = queued;
        length += queued;
    }
    lengths[tile] = length;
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
bool note_anchors(int first, int last, global const int *targets, global const uchar *leaving, int directed,
                  global const uchar *state, global const int *link, global const int *end, global int *notes,
                  long at) {
    int before = anchor_on(0, first, last, targets, leaving, directed);
    int after = anchor_on(1, first, last, targets, leaving, directed);
    if (first != last && (before == NONE || after == NONE)) return false;
    // An anchor without room would have been too much load, unless the side matters.
    if (directed && !(has_room(link, directed, before, 0) && has_room(link, directed, after, 1))) return false;
    int path_before = before == NONE ? NONE : min(before, far_end(state, end, before));
    int path_after = after == NONE ? NONE : min(after, far_end(state, end, after));
    notes[at + BEFORE] = before;
    notes[at + AFTER] = after;
    notes[at + PATH + BEFORE] = path_before;
    notes[at + PATH + AFTER] = path_after;
    return first == NONE || path_before != path_after;
}

// Keeps the candidates of a queue that their anchors can take, and returns where the queue then ends.
int keep_fitting(global const int *offsets, global const int *targets, global const uchar *leaving, int directed,
                 global const uchar *state, global const int *link, global const int *end, int base, int length,
                 global uchar *queue, global uchar *alive, global int *notes) {
    int firsts[MOST_TILE];
    int lasts[MOST_TILE];
    for (int i = 0; i < length; i++) {
        int v = base + queue[base + i];
        int to = offsets[v + 1];
        int first = INT_MAX;
        int last = NONE;
        for (int arc = offsets[v]; arc < to; arc++) {
            int to_member = arc | ((state[targets[arc]] & MEMBER) - 1);
            first = min(first, to_member & INT_MAX);
            last = max(last, to_member);
        }
        firsts[i] = min(first, last);
        lasts[i] = last;
    }
    for (int i = 0; i < length; i++) {
        if (lasts[i] == NONE) continue;
        fetch_early(end, targets[firsts[i]]);
        fetch_early(end, targets[lasts[i]]);
    }
    int kept = base;
    for (int i = 0; i < length; i++) {
        int v = base + queue[base + i];
        long at = (long) kept * NOTES;
        bool fits = note_anchors(firsts[i], lasts[i], targets, leaving, directed, state, link, end, notes, at);
        alive[v] = fits;
        queue[kept] = v - base;
        kept += fits;
    }
    return kept;
}

// Keeps the candidates that could join the set as it is now.
kernel void sift(global const int *offsets, global const int *targets, global const uchar *leaving, int directed,
                 global const uchar *state, global const int *link, global const int *end, int most_load,
                 int first_tile, int shift, global uchar *queue, global int *lengths, global uchar *alive,
                 global int *notes) {
    int tile = first_tile + get_global_id(0);
    int base = tile << shift;
    int past = base + lengths[tile];
    int kept = base;
    for (int slot = base; slot < past; slot++) {
        int v = base + queue[slot];
        bool fits = !is_overloaded(targets, offsets[v], offsets[v + 1], state, most_load);
        alive[v] = fits;
        queue[kept] = v - base;
        kept += fits;
    }
    if (most_load > 0 && kept > base) {
        kept = keep_fitting(offsets, targets, leaving, directed, state, link, end, base, kept - base, queue, alive,
                            notes);
    }
    lengths[tile] = kept - base;
}

// Whether every `stride`-th neighbour includes a candidate between `low` and `high` with a lower rank.
bool has_rival(global const int *targets, int from, int to, int stride, global const uchar *alive, int low, int high,
               ulong seed, int round, int rank) {
    for (int arc = from; arc < to; arc += stride) {
        int u = targets[arc];
        if ((uint) (u - low) < (uint) (high - low) && alive[u] && random_rank(seed, round, 0, u) < rank) return true;
    }
    return false;
}

void reserve_paths(global const int *notes, long at, int rank, global int *bids) {
    for (int side = 0; side < 2; side++) {
        int path = notes[at + PATH + side];
        if (path != NONE) combine_min(bids, path, rank);
    }
}

kernel void reserve(global const int *offsets, global const int *targets, global const uchar *alive, int low, int high,
                    ulong seed, int round, int most_load, int shift, global const uchar *queue,
                    global const int *lengths, global const int *notes, global uchar *standing, global int *bids) {
    int tile = (low >> shift) + get_global_id(0);
    int base = tile << shift;
    int past = base + lengths[tile];
    for (int slot = base; slot < past; slot++) {
        fetch_early(targets, offsets[base + queue[slot]]);
        for (int side = 0; side < most_load; side++) fetch_early(bids, notes[(long) slot * NOTES + PATH + side]);
    }
    for (int slot = base; slot < past; slot++) {
        int v = base + queue[slot];
        int rank = random_rank(seed, round, 0, v);
        bool beaten = has_rival(targets, offsets[v], offsets[v + 1], 1, alive, low, high, seed, round, rank);
        standing[slot] = beaten ? BEATEN : BIDDING;
        if (!beaten && most_load > 0) reserve_paths(notes, (long) slot * NOTES, rank, bids);
    }
}

bool holds(global const int *bids, int path, int rank) {
    return path == NONE || bids[path] == rank;
}

// size[path] is its number of vertices, unless that is 1.
int size_of(global const uchar *state, global const int *size, int path) {
    return path == NONE ? 0 : state[path] == MEMBER ? 1 : size[path];
}

kernel void commit(global const uchar *queue, global const int *lengths, global const int *notes,
                   global const uchar *standing, global const int *bids, ulong seed, int round, int most_load,
                   int first_tile, int shift, global uchar *state, global int *link, global int *end,
                   global int *size, global uchar *alive) {
    int tile = first_tile + get_global_id(0);
    int base = tile << shift;
    int past = base + lengths[tile];
    for (int slot = base; slot < past; slot++) {
        for (int side = 0; side < most_load; side++) {
            int anchor = notes[(long) slot * NOTES + side];
            fetch_early(link, 2 * anchor);
            fetch_early(end, anchor);
            fetch_early(size, notes[(long) slot * NOTES + PATH + side]);
        }
    }
    for (int slot = base; slot < past; slot++) {
        if (standing[slot] == BEATEN) continue;
        int v = base + queue[slot];
        if (most_load == 0) {
            state[v] = MEMBER;
        } else {
            long at = (long) slot * NOTES;
            int rank = random_rank(seed, round, 0, v);
            int one = notes[at + PATH + BEFORE];
            int other = notes[at + PATH + AFTER];
            if (!holds(bids, one, rank) || !holds(bids, other, rank)) continue;
            int joined_size = size_of(state, size, one) + 1 + size_of(state, size, other);
            int path = join_paths(state, link, end, v, notes[at + BEFORE], notes[at + AFTER]);
            size[path] = joined_size;
        }
        alive[v] = 0;
    }
}

// Withdraws the bids, and takes the new members out of the queues.
kernel void release(global const int *notes, global const uchar *standing, global const uchar *alive, int most_load,
                    int first_tile, int shift, global uchar *queue, global int *lengths, global int *bids) {
    int tile = first_tile + get_global_id(0);
    int base = tile << shift;
    int past = base + lengths[tile];
    int kept = base;
    for (int slot = base; slot < past; slot++) {
        if (most_load > 0 && standing[slot] == BIDDING) {
            for (int side = 0; side < 2; side++) {
                int path = notes[(long) slot * NOTES + PATH + side];
                if (path != NONE) bids[path] = INT_MAX;
            }
        }
        int place = queue[slot];
        queue[kept] = place;
        kept += alive[base + place];
    }
    lengths[tile] = kept - base;
}

// For the trace of a round.
kernel void mark_alive(global const uchar *alive, global int *live) {
    int v = get_global_id(0);
    live[v] = alive[v] - 1;
}
