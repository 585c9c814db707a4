// Ranks the vertices by falling degree, and lists for each vertex the ranks of the neighbours that come before it: its
// higher neighbours. No vertex has more than sqrt(2m) of them, which is what makes hubs cheap.

#define DIGIT_BITS 6
#define DIGITS (1 << DIGIT_BITS)
#define LONGEST_INSERTION_SORT 24

kernel void find_greatest_degrees(graph_t graph, int grain, global int *greatest) {
    int block = get_global_id(0);
    int end = block_end(block, grain, graph.vertices);
    int most = 0;
    for (int v = block * grain; v < end; v++) most = max(most, graph.offsets[v + 1] - graph.offsets[v]);
    greatest[block] = most;
}

kernel void key_by_degree(graph_t graph, int greatest_degree, global long *keys) {
    int v = get_global_id(0);
    keys[v] = greatest_degree - (graph.offsets[v + 1] - graph.offsets[v]);
}

kernel void count_higher(graph_t graph, global const int *rank, global int *counts) {
    int v = get_global_id(0);
    int own = rank[v];
    int end = graph.offsets[v + 1];
    int count = 0;
    for (int arc = graph.offsets[v]; arc < end; arc++) count += rank[graph.targets[arc]] < own;
    counts[v] = count;
}

void insertion_sort(global int *items, int from, int to) {
    for (int i = from + 1; i < to; i++) {
        int item = items[i];
        int place = i;
        for (; place > from && items[place - 1] > item; place--) items[place] = items[place - 1];
        items[place] = item;
    }
}

// One pass of a radix sort of a row.
void move_by_digit(global const int *source, global int *target, int from, int to, int shift, int *next) {
    for (int digit = 0; digit < DIGITS; digit++) next[digit] = 0;
    for (int i = from; i < to; i++) next[(source[i] >> shift) & (DIGITS - 1)]++;
    int place = from;
    for (int digit = 0; digit < DIGITS; digit++) {
        int count = next[digit];
        next[digit] = place;
        place += count;
    }
    for (int i = from; i < to; i++) {
        int item = source[i];
        int digit = (item >> shift) & (DIGITS - 1);
        target[next[digit]] = item;
        next[digit]++;
    }
}

// A row's ranks are all below its vertex's own.
void radix_sort(global int *items, global int *spare, int from, int to, int bound) {
    int next[DIGITS];
    int passes = (32 - clz(bound) + DIGIT_BITS - 1) / DIGIT_BITS;
    for (int pass = 0; pass < passes; pass += 2) {
        move_by_digit(items, spare, from, to, pass * DIGIT_BITS, next);
        if (pass + 1 < passes) {
            move_by_digit(spare, items, from, to, (pass + 1) * DIGIT_BITS, next);
        } else {
            for (int i = from; i < to; i++) items[i] = spare[i];
        }
    }
}

kernel void collect_higher(graph_t graph, global const int *rank, global const int *starts, global int *higher,
                           global int *spare) {
    int v = get_global_id(0);
    int own = rank[v];
    int from = starts[v];
    int to = starts[v + 1];
    int arc = graph.offsets[v];
    // Writing every rank and keeping only some avoids a branch that cannot be predicted.
    for (int next = from; next < to; arc++) {
        int other = rank[graph.targets[arc]];
        higher[next] = other;
        next += other < own;
    }
    if (to - from <= LONGEST_INSERTION_SORT) {
        insertion_sort(higher, from, to);
    } else {
        radix_sort(higher, spare, from, to, own);
    }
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
