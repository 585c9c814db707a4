// Reductions over a work-group, through one local cell. Every work-item must call them, and each gets the result.

int group_sum(local int *cell, int own) {
    if (get_local_id(0) == 0) *cell = 0;
    barrier(CLK_LOCAL_MEM_FENCE);
    atomic_add(cell, own);
    barrier(CLK_LOCAL_MEM_FENCE);
    int sum = *cell;
    barrier(CLK_LOCAL_MEM_FENCE);
    return sum;
}

int group_min(local int *cell, int own) {
    if (get_local_id(0) == 0) *cell = INT_MAX;
    barrier(CLK_LOCAL_MEM_FENCE);
    atomic_min(cell, own);
    barrier(CLK_LOCAL_MEM_FENCE);
    int least = *cell;
    barrier(CLK_LOCAL_MEM_FENCE);
    return least;
}
