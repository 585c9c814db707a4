// Wrong on purpose: processor i reads a cell that processor i - gap writes in the same launch.
kernel void add_left(global int *sums, int gap) {
    int i = get_global_id(0);
    if (i >= gap) sums[i] += sums[i - gap];
}
