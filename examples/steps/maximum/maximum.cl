kernel void clear(global int *beaten) {
    beaten[get_global_id(0)] = 0;
}

// There is a processor for each pair. All that find a number beaten write the same 1 to its cell.
kernel void compare(global const int *numbers, int n, global int *beaten) {
    int i = get_global_id(0) / n;
    int j = get_global_id(0) % n;
    if (numbers[i] < numbers[j]) beaten[i] = 1;
}

// If several numbers are unbeaten, they are equal.
kernel void announce(global const int *numbers, global const int *beaten, global int *maximum) {
    int i = get_global_id(0);
    if (beaten[i] == 0) maximum[0] = numbers[i];
}
