// A work-item a vertex. Only the edges inside the block make one choice depend on another, so one work-item follows
// those, between two parallel passes over the rows.

#define STAYS_OUT 0
#define JOINS 1
#define JOINS_AND_BLOCKS 2

kernel void sweep_window_groups(int first_processor, global const int *offsets, global const int *targets,
                                int vertices, int window, int shift, uint salt, global uchar *state) {
    local uchar plan[1 << MOST_SHIFT];
    int item = get_local_id(0);
    int block = block_in(window, first_processor + (int) get_group_id(0), salt);
    bool exists = block <= (vertices - 1) >> shift;
    int first = exists ? block << shift : 0;
    int count = exists ? min(1 << shift, vertices - first) : 0;

    for (int i = item; i < count; i += GROUP_SIZE) {
        int from = offsets[first + i];
        int to = offsets[first + i + 1];
        plan[i] = STAYS_OUT;
        if (state[first + i] == UNDECIDED && !must_wait(targets, from, to, block, window, shift, salt)) {
            int above = lower_bound(targets, from, to, first + i);
            plan[i] = above < to && targets[above] < first + count ? JOINS_AND_BLOCKS : JOINS;
        }
    }
    barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);

    if (item == 0) {
        for (int i = 0; i < count; i++) {
            if (plan[i] != JOINS_AND_BLOCKS) continue;
            int to = offsets[first + i + 1];
            int arc = lower_bound(targets, offsets[first + i], to, first + i);
            for (; arc < to && targets[arc] < first + count; arc++) plan[targets[arc] - first] = STAYS_OUT;
        }
    }
    barrier(CLK_LOCAL_MEM_FENCE);

    for (int i = item; i < count; i += GROUP_SIZE) {
        int v = first + i;
        if (plan[i] != STAYS_OUT) take(targets, offsets[v], offsets[v + 1], v, window, shift, salt, state);
    }
}
