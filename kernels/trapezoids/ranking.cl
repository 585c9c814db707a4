// Brings any diagram into the form that CSF assumes. A channel holds the n left corners, then the n right ones, so a
// stable sort puts a left corner before a right one that it ties with: trapezoids that touch come to overlap.

kernel void corner_keys(global const long *channel, long least, global ulong *keys, global int *corner) {
    int i = get_global_id(0);
    keys[i] = (ulong) channel[i] - (ulong) least;
    corner[i] = i;
}

// Leaves the trapezoid of each right corner, and a negative number for each left one.
kernel void right_corners(global const int *sorted_corner, int n, global int *trapezoid) {
    int i = get_global_id(0);
    trapezoid[i] = sorted_corner[i] - n;
}

// Step 1: from a channel's corners in order (T_T or T_B) to the rank of each.
kernel void place_corners(global const int *sorted_corner, global int *rank) {
    int i = get_global_id(0);
    rank[sorted_corner[i]] = i + 1;
}

kernel void reorder_ranks(global const int *rank, global const int *row, int n, global int *reordered) {
    int i = get_global_id(0);
    int trapezoid = row[i];
    reordered[i] = rank[trapezoid];
    reordered[n + i] = rank[n + trapezoid];
}
