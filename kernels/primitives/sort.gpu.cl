// The group forms of sort.cl, for at most MOST_GROUP_DIGITS digits. A group reads its block in coalesced tiles of a
// key a work-item, and each key goes behind those of its digit that came before it in the tile.

kernel void count_digits_groups(int first_processor, sort_pass_t pass, sort_pairs_t from, global int *counts) {
    local int seen[MOST_GROUP_DIGITS];
    int block = first_processor + get_group_id(0);
    int lane = get_local_id(0);
    int end = block_end(block, pass.grain, pass.length);
    for (int digit = lane; digit < pass.digits; digit += GROUP_SIZE) seen[digit] = 0;
    barrier(CLK_LOCAL_MEM_FENCE);
    for (int i = block * pass.grain + lane; i < end; i += GROUP_SIZE) {
        atomic_inc(seen + digit_of(from.keys[i], pass.shift, pass.digits));
    }
    barrier(CLK_LOCAL_MEM_FENCE);
    for (int digit = lane; digit < pass.digits; digit += GROUP_SIZE) counts[digit * pass.blocks + block] = seen[digit];
}

#define LANE_WORDS ((GROUP_SIZE + 31) / 32)

kernel void move_by_digit_groups(int first_processor, sort_pass_t pass, sort_pairs_t from, global const int *starts,
                                 sort_pairs_t to) {
    local int next[MOST_GROUP_DIGITS];
    local uint holders[MOST_GROUP_DIGITS * LANE_WORDS]; // For each digit, a bit for each work-item that holds it.
    int block = first_processor + get_group_id(0);
    int lane = get_local_id(0);
    int end = block_end(block, pass.grain, pass.length);
    for (int digit = lane; digit < pass.digits; digit += GROUP_SIZE) next[digit] = starts[digit * pass.blocks + block];
    for (int word = lane; word < pass.digits * LANE_WORDS; word += GROUP_SIZE) holders[word] = 0;
    for (int start = block * pass.grain; start < end; start += GROUP_SIZE) {
        bool has_key = lane < end - start;
        ulong key = has_key ? from.keys[start + lane] : 0;
        int own = digit_of(key, pass.shift, pass.digits);
        int own_word = own * LANE_WORDS + lane / 32;
        barrier(CLK_LOCAL_MEM_FENCE);
        if (has_key) atomic_or(holders + own_word, 1U << lane % 32);
        barrier(CLK_LOCAL_MEM_FENCE);
        if (has_key) {
            int place = next[own] + popcount(holders[own_word] & ((1U << lane % 32) - 1));
            for (int word = own * LANE_WORDS; word < own_word; word++) place += popcount(holders[word]);
            to.keys[place] = key;
            to.values[place] = from.values[start + lane];
        }
        barrier(CLK_LOCAL_MEM_FENCE);
        for (int digit = lane; digit < pass.digits; digit += GROUP_SIZE) {
            for (int word = digit * LANE_WORDS; word < (digit + 1) * LANE_WORDS; word++) {
                next[digit] += popcount(holders[word]);
                holders[word] = 0;
            }
        }
    }
}
