// Bundles and private records, in steps, helpers and a group form.

typedef struct {
    int scale;
    bool negated;
} weighing_t;

typedef struct {
    graph_t graph;
    weighing_t weighing;
    global long *sums;
    global const int *unused;
} summing_t;

typedef struct {
    weighing_t weighing;
    int count;
    long sum;
} total_t;

long weighed(weighing_t weighing, int v) {
    return (weighing.negated ? -1L : 1L) * weighing.scale * v;
}

void add(total_t *total, int v) {
    total->sum += weighed(total->weighing, v);
    total->count++;
}

long packed(const total_t *total) {
    return 1000 * total->sum + total->count;
}

long row_total(graph_t graph, weighing_t weighing, int v) {
    total_t total = {.weighing = weighing};
    for (int arc = graph.offsets[v]; arc < graph.offsets[v + 1]; arc++) add(&total, graph.targets[arc]);
    return packed(&total);
}

kernel void sum_rows(summing_t summing) {
    int v = get_global_id(0);
    weighing_t doubled = {summing.weighing.scale, summing.weighing.negated};
    doubled.scale *= 2;
    summing.sums[v] = row_total(summing.graph, doubled, v);
}
