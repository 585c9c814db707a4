// The two steps that scan rows. A work-item takes a candidate with a short row; then the whole group shares the row
// of each hub, with neighbouring work-items on neighbouring arcs.

#define LOAD 0
#define FIRST 1
#define LAST 2

// A group's tile, with its first slot and the length of its queue.
typedef struct {
    int number;
    int base;
    int length;
} group_tile_t;

void find_tile(tile_queues_t tiles, tile_round_t round, int first_processor, group_tile_t *tile) {
    tile->number = round.first_tile + first_processor + (int) get_group_id(0);
    tile->base = tile->number << tiles.shift;
    tile->length = tiles.lengths[tile->number];
}

void tally_row(global const int *targets, int from, int to, int stride, global const uchar *state, int most_load,
               local int *tally) {
    int load = 0;
    for (int arc = from; arc < to && load <= most_load; arc += stride) {
        int more = state[targets[arc]] & LOAD_BITS;
        if (more == 0) continue;
        load += more;
        atomic_add(tally + LOAD, more);
        atomic_min(tally + FIRST, arc);
        atomic_max(tally + LAST, arc);
    }
}

// Under GPU tuning a tile has at most GROUP_TILE slots.
kernel void sift_groups(int first_processor, adjacency_t rows, forest_state_t forest, tile_queues_t tiles,
                        tile_round_t round, int most_load) {
    local int tallies[3 * GROUP_TILE];
    local uchar places[GROUP_TILE];
    local uchar is_hub[GROUP_TILE];
    int item = get_local_id(0);
    group_tile_t tile;
    find_tile(tiles, round, first_processor, &tile);

    for (int i = item; i < tile.length; i += GROUP_SIZE) {
        places[i] = tiles.queue[tile.base + i];
        int from = rows.offsets[tile.base + places[i]];
        int to = rows.offsets[tile.base + places[i] + 1];
        tallies[3 * i + LOAD] = 0;
        tallies[3 * i + FIRST] = INT_MAX;
        tallies[3 * i + LAST] = NONE;
        is_hub[i] = to - from > HUB_DEGREE;
        if (!is_hub[i]) tally_row(rows.targets, from, to, 1, forest.state, most_load, tallies + 3 * i);
    }
    barrier(CLK_LOCAL_MEM_FENCE);

    for (int i = 0; i < tile.length; i++) {
        if (!is_hub[i]) continue;
        int v = tile.base + places[i];
        int from = rows.offsets[v] + item;
        tally_row(rows.targets, from, rows.offsets[v + 1], GROUP_SIZE, forest.state, most_load, tallies + 3 * i);
    }
    barrier(CLK_LOCAL_MEM_FENCE);

    // Each candidate is tried in its old slot, so that all can be tried at once, and noted again in its new one.
    for (int i = item; i < tile.length; i += GROUP_SIZE) {
        local int *tally = tallies + 3 * i;
        if (tally[LOAD] == 0) tally[FIRST] = NONE;
        bool fits = tally[LOAD] <= most_load;
        if (fits && most_load > 0) {
            long at = (long) (tile.base + i) * NOTES;
            fits = note_anchors(rows, forest, tally[FIRST], tally[LAST], tiles.notes, at);
        }
        tiles.alive[tile.base + places[i]] = fits;
        tally[LOAD] = fits;
    }
    barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);

    for (int i = item; i < tile.length; i += GROUP_SIZE) {
        local int *tally = tallies + 3 * i;
        int kept = 0;
        for (int earlier = 0; earlier < i; earlier++) kept += tallies[3 * earlier + LOAD];
        if (i == tile.length - 1) tiles.lengths[tile.number] = kept + tally[LOAD];
        if (!tally[LOAD]) continue;
        tiles.queue[tile.base + kept] = places[i];
        if (most_load > 0) {
            long at = (long) (tile.base + kept) * NOTES;
            note_anchors(rows, forest, tally[FIRST], tally[LAST], tiles.notes, at);
        }
    }
}

kernel void reserve_groups(int first_processor, adjacency_t rows, tile_queues_t tiles, tile_round_t round,
                           int most_load, global int *bids) {
    local int beaten[GROUP_TILE];
    local uchar is_hub[GROUP_TILE];
    int item = get_local_id(0);
    group_tile_t tile;
    find_tile(tiles, round, first_processor, &tile);

    for (int i = item; i < tile.length; i += GROUP_SIZE) {
        int v = tile.base + tiles.queue[tile.base + i];
        int rank = rank_in(round, v);
        is_hub[i] = rows.offsets[v + 1] - rows.offsets[v] > HUB_DEGREE;
        beaten[i] =
            !is_hub[i] && has_rival(round, rows.targets, rows.offsets[v], rows.offsets[v + 1], 1, tiles.alive, rank);
    }
    barrier(CLK_LOCAL_MEM_FENCE);

    for (int i = 0; i < tile.length; i++) {
        if (!is_hub[i]) continue;
        int v = tile.base + tiles.queue[tile.base + i];
        int rank = rank_in(round, v);
        int from = rows.offsets[v] + item;
        if (has_rival(round, rows.targets, from, rows.offsets[v + 1], GROUP_SIZE, tiles.alive, rank)) {
            atomic_or(beaten + i, 1);
        }
    }
    barrier(CLK_LOCAL_MEM_FENCE);

    for (int i = item; i < tile.length; i += GROUP_SIZE) {
        int slot = tile.base + i;
        tiles.standing[slot] = beaten[i] ? BEATEN : BIDDING;
        if (!beaten[i] && most_load > 0) {
            reserve_paths(tiles.notes, (long) slot * NOTES, rank_in(round, tile.base + tiles.queue[slot]), bids);
        }
    }
}
