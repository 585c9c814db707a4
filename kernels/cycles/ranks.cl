// Ranks the vertices by falling degree, and lists for each vertex the ranks of the neighbours that come before it: its
// higher neighbours. No vertex has more than sqrt(2m) of them, which is what makes hubs cheap.

kernel void find_greatest_degrees(global const int *offsets, int vertices, int grain, global int *greatest) {
    int block = get_global_id(0);
    int end = block_end(block, grain, vertices);
    int most = 0;
    for (int v = block * grain; v < end; v++) most = max(most, offsets[v + 1] - offsets[v]);
    greatest[block] = most;
}

kernel void key_by_degree(global const int *offsets, int greatest_degree, global long *keys) {
    int v = get_global_id(0);
    keys[v] = greatest_degree - (offsets[v + 1] - offsets[v]);
}

kernel void invert_order(global const int *vertex_at, global int *rank) {
    rank[vertex_at[get_global_id(0)]] = get_global_id(0);
}

kernel void count_higher(global const int *offsets, global const int *targets, global const int *rank,
                         global int *counts) {
    int v = get_global_id(0);
    int own = rank[v];
    int end = offsets[v + 1];
    int count = 0;
    for (int arc = offsets[v]; arc < end; arc++) count += rank[targets[arc]] < own;
    counts[v] = count;
}

void shell_sort(global int *items, int from, int to) {
    int gap = 1;
    while (gap < (to - from) / 9) gap = 3 * gap + 1;
    for (; gap > 0; gap /= 3) {
        for (int i = from + gap; i < to; i++) {
            int item = items[i];
            int place = i;
            for (; place - gap >= from && items[place - gap] > item; place -= gap) items[place] = items[place - gap];
            items[place] = item;
        }
    }
}

kernel void collect_higher(global const int *offsets, global const int *targets, global const int *rank,
                           global const int *starts, global int *higher) {
    int v = get_global_id(0);
    int own = rank[v];
    int from = starts[v];
    int to = starts[v + 1];
    int arc = offsets[v];
    // Writing every rank and keeping only some avoids a branch that cannot be predicted.
    for (int next = from; next < to; arc++) {
        int other = rank[targets[arc]];
        higher[next] = other;
        next += other < own;
    }
    shell_sort(higher, from, to);
}

// Adds up the workers' credits, which are indexed by rank and are 2^shift times too large.
kernel void gather_credits(global const long *credit, global const int *rank, int vertices, int workers, int shift,
                           global long *through) {
    int v = get_global_id(0);
    int own = rank[v];
    long sum = 0;
    for (int worker = 0; worker < workers; worker++) sum += credit[worker * vertices + own];
    through[v] += sum >> shift;
}
