// Helpers that every step may use. This file is in the step language and is included without being named.

#define NONE (-1)

// Sorted adjacency rows: the neighbours of v are targets[offsets[v]] up to targets[offsets[v + 1]]. A driver passes a
// DeviceGraph.
typedef struct {
    int vertices;
    int arcs;
    global const int *offsets;
    global const int *targets;
} graph_t;

// A bijection that spreads every input bit over the whole word: the finaliser of SplitMix64.
ulong hash64(ulong x) {
    x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9UL;
    x = (x ^ (x >> 27)) * 0x94d049bb133111ebUL;
    return x ^ (x >> 31);
}

// The same for 32 bits: the finaliser of MurmurHash3.
uint hash32(uint x) {
    x = (x ^ (x >> 16)) * 0x85ebca6bU;
    x = (x ^ (x >> 13)) * 0xc2b2ae35U;
    return x ^ (x >> 16);
}

// Counter-based randomness: `draw` tells apart the choices that one index makes in one round.
ulong random_bits(ulong seed, int round, int draw, int index) {
    ulong stream = hash64(hash64(seed + 0x9e3779b97f4a7c15UL) + ((ulong) round << 8) + (ulong) draw);
    return hash64(stream + (ulong) index * 0x9e3779b97f4a7c15UL);
}

int random_below(ulong seed, int round, int draw, int index, int bound) {
    return (int) ((random_bits(seed, round, draw, index) >> 32) * (ulong) bound >> 32);
}

bool random_coin(ulong seed, int round, int draw, int index) {
    return random_bits(seed, round, draw, index) >> 63 != 0;
}

// A rank from 0 to INT_MAX that no other index has in the same round, for combine_min to choose by.
int random_rank(ulong seed, int round, int draw, int index) {
    ulong key = random_bits(seed, round, draw, 0);
    uint x = ((uint) index + (uint) key) * 0x2c1b3c6dU & 0x7fffffffU;
    x = (x ^ (x >> 15) ^ (uint) (key >> 33)) * 0x297a2d39U & 0x7fffffffU;
    return (int) (x ^ (x >> 15));
}

// The index that has this random_rank, so that the winner of a combine_min need not be looked for.
int index_of_rank(ulong seed, int round, int draw, int rank) {
    ulong key = random_bits(seed, round, draw, 0);
    uint x = ((uint) (rank ^ (rank >> 15) ^ (rank >> 30)) * 0xcf0b109U & 0x7fffffffU) ^ (uint) (key >> 33);
    return (int) ((x ^ (x >> 15) ^ (x >> 30)) * 0x64ea2d65U - (uint) key & 0x7fffffffU);
}

// The position of the lowest set bit, or 64 if there is none.
int lowest_bit(ulong word) {
    return (int) popcount(~word & (word - 1));
}

// Where block `block` of `grain` items ends, in an array of `length`, without overflow.
int block_end(int block, int grain, int length) {
    return block * grain + min(grain, length - block * grain);
}

// The first position from `from` up to `to` whose value is at least `value`, or `to`. The comparison is a mask,
// since Java would make an unpredictable branch of it.
int lower_bound(global const int *sorted, int from, int to, int value) {
    while (from < to) {
        int middle = from + ((to - from) >> 1);
        int below = (int) (((long) sorted[middle] - value) >> 63);
        from += (middle + 1 - from) & below;
        to += (middle - to) & ~below;
    }
    return from;
}

// The last row, from `first_row` up to `end_row`, that starts at or before an item.
int row_holding(global const int *offsets, int first_row, int end_row, int item) {
    return lower_bound(offsets, first_row, end_row, item + 1) - 1;
}
