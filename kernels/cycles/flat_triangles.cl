// Counts triangles on a CPU in a graph without hubs, with no preparation. A triangle's root is its greatest vertex, so
// what counts of a sorted row is its start. A word with a bit for each of the root's earlier neighbours, modulo 64,
// rules out most pairs of rows before they are merged.

#define ROOTS_A_BLOCK 4096
#define ROOTS_AHEAD 32

// A neighbour whose number is this close is probably in the cache.
#define NEAR 16384

// Each row of a neighbour holds the root, which ends any scan for smaller vertices.
ulong earlier_bits(global const int *targets, int i, int v) {
    ulong bits = 0;
    int w = targets[i];
    while (w < v) {
        bits |= 1UL << (w & 63);
        i++;
        w = targets[i];
    }
    return bits;
}

int count_common(global const int *targets, int i, int end, int j) {
    int count = 0;
    while (i < end) {
        int one = targets[i];
        int other = targets[j];
        count += one == other;
        i += one <= other;
        j += other <= one;
    }
    return count;
}

// Reads the rows that some roots will need, in a loop whose cache misses overlap.
int touch_rows(global const int *offsets, global const int *targets, int first_root, int end_root) {
    int end = offsets[end_root];
    int sink = 0;
    for (int arc = offsets[first_root]; arc < end; arc++) {
        int v = min(targets[arc], first_root);
        sink ^= offsets[v];
    }
    for (int arc = offsets[first_root]; arc < end; arc++) {
        int row = offsets[min(targets[arc], first_root)];
        sink ^= targets[row] ^ targets[min(row + 8, end - 1)];
    }
    return sink;
}

// A root's work is too little for a call, which Java's compiler does not always remove.
long count_at_roots(global const int *offsets, global const int *targets, int first_root, int end_root) {
    long count = 0;
    int end = offsets[first_root];
    for (int root = first_root; root < end_root; root++) {
        int first = end;
        end = offsets[root + 1];
        if (end - first < 2) continue;
        int arc = first + 1;
        int v = targets[arc];
        ulong bits = 1UL << (targets[first] & 63);
        while (v < root) {
            int row = offsets[v];
            if ((bits & earlier_bits(targets, row, v)) != 0) count += count_common(targets, first, arc, row);
            bits |= 1UL << (v & 63);
            arc++;
            if (arc == end) break;
            v = targets[arc];
        }
    }
    return count;
}

// `sinks` only keeps the compiler from dropping the reads of touch_rows.
kernel void count_in_place(graph_t graph, int first_root, int roots, global long *totals, global int *sinks) {
    int block = get_global_id(0);
    int end_root = first_root + block_end(block, ROOTS_A_BLOCK, roots);
    long total = 0;
    int sink = 0;
    for (int from = first_root + block * ROOTS_A_BLOCK; from < end_root; from += ROOTS_AHEAD) {
        int to = min(end_root, from + ROOTS_AHEAD);
        bool scattered = graph.offsets[from] < graph.offsets[to] && from - graph.targets[graph.offsets[from]] > NEAR;
        if (scattered) sink ^= touch_rows(graph.offsets, graph.targets, from, to);
        total += count_at_roots(graph.offsets, graph.targets, from, to);
    }
    totals[block] = total;
    sinks[block] = sink;
}
