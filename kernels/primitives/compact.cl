// Stable compaction of the items that are not negative: count by block, scan the counts, then move.

kernel void count_kept(global const int *items, int length, int grain, global int *counts) {
    int block = get_global_id(0);
    int end = block_end(block, grain, length);
    int count = 0;
    for (int i = block * grain; i < end; i++) count += items[i] >= 0;
    counts[block] = count;
}

kernel void move_kept(global const int *items, int length, int grain, global const int *starts, int positions,
                      global int *kept) {
    int block = get_global_id(0);
    int end = block_end(block, grain, length);
    int next = starts[block];
    for (int i = block * grain; i < end; i++) {
        int item = items[i];
        if (item >= 0) {
            kept[next] = positions ? i : item;
            next++;
        }
    }
}
