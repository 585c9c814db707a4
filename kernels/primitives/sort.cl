// One pass of a stable radix sort. Counts are stored digit by digit, so that one scan places every block's runs.

#define MOST_DIGITS 2048
#define MOST_GROUP_DIGITS 64

typedef struct {
    global ulong *keys;
    global int *values;
} sort_pairs_t;

// A pass sorts `length` pairs, in blocks of `grain`, by the digit at `shift`.
typedef struct {
    int length;
    int grain;
    int blocks;
    int shift;
    int digits;
} sort_pass_t;

int digit_of(ulong key, int shift, int digits) {
    return (int) (key >> shift) & (digits - 1);
}

kernel void count_digits(sort_pass_t pass, sort_pairs_t from, global int *counts) {
    int block = get_global_id(0);
    int end = block_end(block, pass.grain, pass.length);
    int seen[MOST_DIGITS];
    for (int digit = 0; digit < pass.digits; digit++) seen[digit] = 0;
    for (int i = block * pass.grain; i < end; i++) seen[digit_of(from.keys[i], pass.shift, pass.digits)]++;
    for (int digit = 0; digit < pass.digits; digit++) counts[digit * pass.blocks + block] = seen[digit];
}

kernel void move_by_digit(sort_pass_t pass, sort_pairs_t from, global const int *starts, sort_pairs_t to) {
    int block = get_global_id(0);
    int end = block_end(block, pass.grain, pass.length);
    int next[MOST_DIGITS];
    for (int digit = 0; digit < pass.digits; digit++) next[digit] = starts[digit * pass.blocks + block];
    for (int i = block * pass.grain; i < end; i++) {
        ulong key = from.keys[i];
        int digit = digit_of(key, pass.shift, pass.digits);
        to.keys[next[digit]] = key;
        to.values[next[digit]] = from.values[i];
        next[digit]++;
    }
}
