// Adds up and compares the scores of sample points, with no two processors at one cell.

// `running` is the prefix sum of rows of `width` cells.
kernel void sum_rows(global const long *running, int width, global long *sums) {
    int row = get_global_id(0);
    long through = running[row * width + width - 1];
    sums[row] = row == 0 ? through : through - running[row * width - 1];
}

kernel void mark_reaching(global const long *gains, long goal, global int *reaching) {
    int i = get_global_id(0);
    reaching[i] = gains[i] >= goal ? i : INT_MAX;
}
