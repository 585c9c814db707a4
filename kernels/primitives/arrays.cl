// Element-wise moves: a processor a cell, constant time.

kernel void fill_ints(global int *cells, int value) {
    cells[get_global_id(0)] = value;
}

kernel void fill_longs(global long *cells, long value) {
    cells[get_global_id(0)] = value;
}

kernel void fill_bytes(global uchar *cells, int value) {
    cells[get_global_id(0)] = value;
}

kernel void number(global int *cells) {
    int i = get_global_id(0);
    cells[i] = i;
}

kernel void copy_ints(global const int *source, int source_from, global int *target, int target_from) {
    int i = get_global_id(0);
    target[target_from + i] = source[source_from + i];
}

kernel void copy_longs(global const long *source, int source_from, global long *target, int target_from) {
    int i = get_global_id(0);
    target[target_from + i] = source[source_from + i];
}

kernel void gather_ints(global const int *source, global const int *positions, global int *target) {
    int i = get_global_id(0);
    target[i] = source[positions[i]];
}

kernel void gather_longs(global const long *source, global const int *positions, global long *target) {
    int i = get_global_id(0);
    target[i] = source[positions[i]];
}

kernel void invert(global const int *list, global int *place) {
    int i = get_global_id(0);
    place[list[i]] = i;
}

kernel void mark_row_starts(global const int *offsets, global int *row_of) {
    int row = get_global_id(0);
    int start = offsets[row];
    if (start < offsets[row + 1]) row_of[start] = row;
}
