// It lacks a barrier, and does not return what its step returns.
kernel void share_locally_groups(int first_processor, global int *cells) {
    local int shared[GROUP_SIZE];
    int lane = get_local_id(0);
    shared[lane] = 7;
    if (lane == GROUP_SIZE - 1) cells[first_processor + get_group_id(0)] = 1 | shared[cells[1]];
}
