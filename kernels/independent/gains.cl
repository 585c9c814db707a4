// Scores up to MOST_LANES choices at once. Each is a lane: one bit of a word a vertex.
// A choice gains the weights of the vertices that it settles, and a live vertex weighs one more than its degree.

#define MOST_LANES 8

kernel void weigh(global const int *live, global const int *degree, global long *weight) {
    int v = get_global_id(0);
    weight[v] = live[v] == NONE ? 0 : degree[v] + 1L;
}

kernel void sum_gains(global const long *weight, global const int *settled, int vertices, int grain,
                      global long *gains) {
    int block = get_global_id(0);
    int stop = block_end(block, grain, vertices);
    long sums[MOST_LANES];
    for (int lane = 0; lane < MOST_LANES; lane++) sums[lane] = 0;
    for (int v = block * grain; v < stop; v++) {
        int lanes = settled[v];
        if (lanes == 0) continue;
        long gain = weight[v];
        for (int lane = 0; lane < MOST_LANES; lane++) sums[lane] += (lanes >> lane & 1) * gain;
    }
    for (int lane = 0; lane < MOST_LANES; lane++) combine_add_long(gains, lane, sums[lane]);
}

kernel void remove_settled(global const int *settled, global int *live) {
    int v = get_global_id(0);
    if (settled[v] != 0) live[v] = NONE;
}
