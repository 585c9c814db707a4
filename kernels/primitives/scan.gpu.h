// The group forms of scan.h. A group reads its block in coalesced tiles.

// Items that a work-item scans by itself in each tile: odd, so that neighbours use different banks of local memory.
#define RUN (LOCAL_BYTES >= 8 * 8 * GROUP_SIZE ? 7 : 1)

// Leaves in each work-item's cell its own value joined with those of all before it.
void scan_across_group(local item_t *partial, item_t own, int operation) {
    int lane = get_local_id(0);
    partial[lane] = own;
    barrier(CLK_LOCAL_MEM_FENCE);
    for (int reach = 1; reach < GROUP_SIZE; reach *= 2) {
        if (lane >= reach) own = joined(operation, partial[lane - reach], own);
        barrier(CLK_LOCAL_MEM_FENCE);
        partial[lane] = own;
        barrier(CLK_LOCAL_MEM_FENCE);
    }
}

kernel void reduce_blocks_groups(int first_processor, global const item_t *items, int length, int grain, int operation,
                                 global item_t *totals) {
    local item_t partial[GROUP_SIZE];
    int block = first_processor + get_group_id(0);
    int lane = get_local_id(0);
    int end = block_end(block, grain, length);
    item_t total = neutral(operation);
    for (int i = block * grain + lane; i < end; i += GROUP_SIZE) total = joined(operation, total, items[i]);
    scan_across_group(partial, total, operation);
    if (lane == 0) totals[block] = partial[GROUP_SIZE - 1];
}

kernel void scan_blocks_groups(int first_processor, global item_t *items, int length, int grain, int operation,
                               int inclusive, global const item_t *before) {
    local item_t tile[RUN * GROUP_SIZE];
    local item_t partial[GROUP_SIZE];
    int block = first_processor + get_group_id(0);
    int lane = get_local_id(0);
    int end = block_end(block, grain, length);
    item_t carried = block == 0 ? neutral(operation) : before[block];
    for (int start = block * grain; start < end; start += RUN * GROUP_SIZE) {
        for (int i = lane; i < RUN * GROUP_SIZE; i += GROUP_SIZE) {
            tile[i] = i < end - start ? items[start + i] : neutral(operation);
        }
        barrier(CLK_LOCAL_MEM_FENCE);
        item_t total = neutral(operation);
        for (int k = 0; k < RUN; k++) total = joined(operation, total, tile[lane * RUN + k]);
        scan_across_group(partial, total, operation);

        item_t running = lane == 0 ? carried : joined(operation, carried, partial[lane - 1]);
        carried = joined(operation, carried, partial[GROUP_SIZE - 1]);
        for (int k = 0; k < RUN; k++) {
            item_t next = joined(operation, running, tile[lane * RUN + k]);
            tile[lane * RUN + k] = inclusive ? next : running;
            running = next;
        }
        barrier(CLK_LOCAL_MEM_FENCE);
        for (int i = lane; i < min(RUN * GROUP_SIZE, end - start); i += GROUP_SIZE) items[start + i] = tile[i];
    }
}
