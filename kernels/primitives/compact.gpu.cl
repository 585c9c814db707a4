// The group forms of compact.cl. A group reads its block in coalesced tiles, and records what it keeps as one bit an
// item, so that an item's place is a count of bits.

#include "group.gpu.h"

#define TILE_WORDS 32
#define TILE (32 * TILE_WORDS)

kernel void count_kept_groups(int first_processor, global const int *items, int length, int grain,
                              global int *counts) {
    local int total;
    int block = first_processor + get_group_id(0);
    int lane = get_local_id(0);
    int end = block_end(block, grain, length);
    int count = 0;
    for (int i = block * grain + lane; i < end; i += GROUP_SIZE) count += items[i] >= 0;
    count = group_sum(&total, count);
    if (lane == 0) counts[block] = count;
}

kernel void move_kept_groups(int first_processor, global const int *items, int length, int grain,
                             global const int *starts, int positions, global int *kept) {
    local uint marks[TILE_WORDS];
    local int kept_before[TILE_WORDS + 1];
    int block = first_processor + get_group_id(0);
    int lane = get_local_id(0);
    int end = block_end(block, grain, length);
    int next = starts[block];
    for (int start = block * grain; start < end; start += TILE) {
        int size = min(TILE, end - start);
        for (int word = lane; word < TILE_WORDS; word += GROUP_SIZE) marks[word] = 0;
        barrier(CLK_LOCAL_MEM_FENCE);
        for (int i = lane; i < size; i += GROUP_SIZE) {
            if (items[start + i] >= 0) atomic_or(marks + i / 32, 1U << i % 32);
        }
        barrier(CLK_LOCAL_MEM_FENCE);
        for (int word = lane; word <= TILE_WORDS; word += GROUP_SIZE) {
            int count = 0;
            for (int earlier = 0; earlier < word; earlier++) count += popcount(marks[earlier]);
            kept_before[word] = count;
        }
        barrier(CLK_LOCAL_MEM_FENCE);
        for (int i = lane; i < size; i += GROUP_SIZE) {
            int item = items[start + i];
            int place = kept_before[i / 32] + popcount(marks[i / 32] & ((1U << i % 32) - 1));
            if (item >= 0) kept[next + place] = positions ? start + i : item;
        }
        next += kept_before[TILE_WORDS];
        barrier(CLK_LOCAL_MEM_FENCE);
    }
}
