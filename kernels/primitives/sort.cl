// One pass of a stable radix sort. Counts are stored digit by digit, so that one scan places every block's runs.

#define MOST_DIGITS 2048
#define MOST_GROUP_DIGITS 64

int digit_of(ulong key, int shift, int digits) {
    return (int) (key >> shift) & (digits - 1);
}

kernel void count_digits(global const ulong *keys, int length, int grain, int blocks, int shift, int digits,
                         global int *counts) {
    int block = get_global_id(0);
    int end = block_end(block, grain, length);
    int seen[MOST_DIGITS];
    for (int digit = 0; digit < digits; digit++) seen[digit] = 0;
    for (int i = block * grain; i < end; i++) seen[digit_of(keys[i], shift, digits)]++;
    for (int digit = 0; digit < digits; digit++) counts[digit * blocks + block] = seen[digit];
}

kernel void move_by_digit(global const ulong *keys, global const int *values, int length, int grain, int blocks,
                          int shift, int digits, global const int *starts, global ulong *moved_keys,
                          global int *moved_values) {
    int block = get_global_id(0);
    int end = block_end(block, grain, length);
    int next[MOST_DIGITS];
    for (int digit = 0; digit < digits; digit++) next[digit] = starts[digit * blocks + block];
    for (int i = block * grain; i < end; i++) {
        ulong key = keys[i];
        int digit = digit_of(key, shift, digits);
        moved_keys[next[digit]] = key;
        moved_values[next[digit]] = values[i];
        next[digit]++;
    }
}
