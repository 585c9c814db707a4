// A work-item a vertex. Only the edges inside the block make one choice depend on another, so one work-item follows
// those, between two parallel passes over the rows. The plans are bits in local memory.

// A window has few blocks, so it takes large groups to fill a GPU.
#define WANTED_GROUP_SIZE 512
#define PLAN_WORDS ((1 << MOST_SHIFT) / 32)

bool has_bit(local const uint *bits, int i) {
    return bits[i >> 5] >> (i & 31) & 1;
}

kernel void sweep_window_groups(int first_processor, adjacency_t rows, int window, int shift, uint salt,
                                global uchar *state) {
    local uint joins[PLAN_WORDS];
    local uint blocks_others[PLAN_WORDS];
    int item = get_local_id(0);
    int block = block_in(window, first_processor + (int) get_group_id(0), salt);
    bool exists = block <= (rows.vertices - 1) >> shift;
    int first = exists ? block << shift : 0;
    int count = exists ? min(1 << shift, rows.vertices - first) : 0;
    int words = (count + 31) / 32;

    for (int word = item; word < words; word += GROUP_SIZE) {
        joins[word] = 0;
        blocks_others[word] = 0;
    }
    barrier(CLK_LOCAL_MEM_FENCE);

    for (int i = item; i < count; i += GROUP_SIZE) {
        int from = rows.offsets[first + i];
        int to = rows.offsets[first + i + 1];
        if (state[first + i] != UNDECIDED || must_wait(rows.targets, from, to, block, window, shift, salt)) continue;
        atomic_or(joins + (i >> 5), 1U << (i & 31));
        int above = lower_bound(rows.targets, from, to, first + i);
        if (above < to && rows.targets[above] < first + count) atomic_or(blocks_others + (i >> 5), 1U << (i & 31));
    }
    barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);

    for (int word = 0; item == 0 && word < words; word++) {
        for (uint left = blocks_others[word]; left != 0; left &= left - 1) {
            int i = 32 * word + lowest_bit(left);
            if (!has_bit(joins, i)) continue;
            int to = rows.offsets[first + i + 1];
            int arc = lower_bound(rows.targets, rows.offsets[first + i], to, first + i);
            for (; arc < to && rows.targets[arc] < first + count; arc++) {
                int blocked = rows.targets[arc] - first;
                joins[blocked >> 5] &= ~(1U << (blocked & 31));
            }
        }
    }
    barrier(CLK_LOCAL_MEM_FENCE);

    for (int i = item; i < count; i += GROUP_SIZE) {
        int v = first + i;
        if (has_bit(joins, i)) take(rows.targets, rows.offsets[v], rows.offsets[v + 1], v, window, shift, salt, state);
    }
}
