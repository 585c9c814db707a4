// Stable compaction of the items that are not negative: count by block, scan the counts, then move.

int is_kept(int item) {
    return (int) ((uint) ~item >> 31);
}

kernel void count_kept(global const int *items, int length, int grain, global int *counts) {
    int block = get_global_id(0);
    int end = block_end(block, grain, length);
    int count = 0;
    for (int i = block * grain; i < end; i++) count += is_kept(items[i]);
    counts[block] = count;
}

// Up to the block's last kept item, each item is written and only a kept one stays, which spares a CPU the branch.
kernel void move_kept(global const int *items, int length, int grain, global const int *starts, int positions,
                      global int *kept) {
    int block = get_global_id(0);
    int end = block_end(block, grain, length);
    while (end > block * grain && items[end - 1] < 0) end--;
    int next = starts[block];
    for (int i = block * grain; i < end; i++) {
        int item = items[i];
        kept[next] = positions ? i : item;
        next += is_kept(item);
    }
}
