// Scores the choices in some lanes.
// A choice gains the weights of the vertices that it settles, and a live vertex weighs one more than its degree.

#include "lanes.h"

kernel void weigh(global const int *live, global const int *degree, global long *weight) {
    int v = get_global_id(0);
    weight[v] = live[v] == NONE ? 0 : degree[v] + 1L;
}

// A processor takes a block of one word's vertices, and leaves a row of `blocks` sums for each choice.
kernel void sum_gains(global const long *weight, global const int *settled, int vertices, int grain, int blocks,
                      int choices, global long *gains) {
    int word = get_global_id(0) / blocks;
    int block = get_global_id(0) % blocks;
    int lanes = lanes_in(word, choices);
    int stop = word * vertices + block_end(block, grain, vertices);
    long sums[MOST_LANES];
    for (int lane = 0; lane < lanes; lane++) sums[lane] = 0;
    for (int cell = word * vertices + block * grain; cell < stop; cell++) {
        int bits = settled[cell];
        if (bits == 0) continue;
        long gain = weight[cell];
        for (int lane = 0; lane < lanes; lane++) sums[lane] += (bits >> lane & 1) * gain;
    }
    for (int lane = 0; lane < lanes; lane++) gains[(word * MOST_LANES + lane) * blocks + block] = sums[lane];
}

kernel void remove_settled(global const int *settled, global int *live) {
    int v = get_global_id(0);
    if (settled[v] != 0) live[v] = NONE;
}
