// The wedges of squares.cl, numbered so that processors can share them evenly, with no array of n cells for any.

#include "cycles.h"

// A root's hash table has two slots for each of its wedges. A slot holds a far end's rank plus 1, then its count.
#define CELLS_A_WEDGE 4

// The wedges of some whole roots, from number `first_wedge` on. before[arc - first_arc] is the number of the first
// wedge that starts with an arc.
typedef struct {
    global const long *before;
    int first_arc;
    int first_root;
    int end_root;
    long first_wedge;
} wedge_batch_t;

kernel void count_wedges(ranked_graph_t ranked, int first_arc, global long *counts) {
    int arc = first_arc + get_global_id(0);
    int middle = ranked.graph.targets[arc];
    int root_rank = ranked.rank[row_holding(ranked.graph.offsets, 0, ranked.graph.vertices, arc)];
    counts[get_global_id(0)] =
        lower_bound(ranked.higher, ranked.starts[middle], ranked.starts[middle + 1], root_rank) - ranked.starts[middle];
}

// Cuts a batch to at most `most` wedges, or else to one root, and writes where it then ends: its root and its wedge.
kernel void end_batch(graph_t graph, wedge_batch_t batch, int most, global long *end) {
    int from = graph.offsets[batch.first_root] - batch.first_arc;
    int to = graph.offsets[batch.end_root] - batch.first_arc;
    int arc = batch.first_arc + lower_bound_long(batch.before, from, to + 1, batch.before[from] + most + 1) - 1;
    int root = max(batch.first_root + 1, row_holding(graph.offsets, batch.first_root, batch.end_root + 1, arc));
    end[0] = root;
    end[1] = batch.before[graph.offsets[root] - batch.first_arc];
}

int arc_of_wedge(graph_t graph, wedge_batch_t batch, int first_root, int end_root, long wedge) {
    int from = graph.offsets[first_root] - batch.first_arc;
    int to = graph.offsets[end_root] - batch.first_arc;
    return batch.first_arc + lower_bound_long(batch.before, from, to, wedge + 1) - 1;
}

// The rank of the far end of a wedge that starts with an arc.
int far_rank(ranked_graph_t ranked, wedge_batch_t batch, int arc, int middle, long wedge) {
    return ranked.higher[ranked.starts[middle] + (int) (wedge - batch.before[arc - batch.first_arc])];
}

// Spells out each wedge, to be sorted by its ends for wedge_runs.cl.
kernel void write_wedges(ranked_graph_t ranked, wedge_batch_t batch, global long *ends, global int *middles) {
    long wedge = batch.first_wedge + get_global_id(0);
    int arc = arc_of_wedge(ranked.graph, batch, batch.first_root, batch.end_root, wedge);
    int middle = ranked.graph.targets[arc];
    int far_end = ranked.vertex_at[far_rank(ranked, batch, arc, middle, wedge)];
    int root = row_holding(ranked.graph.offsets, batch.first_root, batch.end_root, arc);
    ends[get_global_id(0)] = (long) (root - batch.first_root) * ranked.graph.vertices + far_end;
    middles[get_global_id(0)] = middle;
}

int table_of(graph_t graph, wedge_batch_t batch, int root) {
    return CELLS_A_WEDGE * (int) (batch.before[graph.offsets[root] - batch.first_arc] - batch.first_wedge);
}

int home_slot(int from, int to, int key) {
    return from + 2 * (int) mul_hi(hash32(key), (uint) (to - from) >> 1);
}

int next_slot(int from, int to, int slot) {
    return slot + 2 == to ? from : slot + 2;
}

// The slot that has the key, or else the empty one where it belongs.
int find_slot(global const int *tables, int from, int to, int key) {
    int slot = home_slot(from, to, key);
    while (tables[slot] != key && tables[slot] != 0) slot = next_slot(from, to, slot);
    return slot;
}

// Counts the wedges of `roots_each` roots into their tables, which are at first 0.
kernel void hash_wedges(ranked_graph_t ranked, wedge_batch_t batch, int roots_each, global int *tables) {
    int end = batch.first_root + block_end(get_global_id(0), roots_each, batch.end_root - batch.first_root);
    for (int root = batch.first_root + get_global_id(0) * roots_each; root < end; root++) {
        int from = table_of(ranked.graph, batch, root);
        int to = table_of(ranked.graph, batch, root + 1);
        for (int arc = ranked.graph.offsets[root]; arc < ranked.graph.offsets[root + 1]; arc++) {
            int wedges = (int) (batch.before[arc + 1 - batch.first_arc] - batch.before[arc - batch.first_arc]);
            for (int i = 0; i < wedges; i++) {
                int key = ranked.higher[ranked.starts[ranked.graph.targets[arc]] + i] + 1;
                int slot = find_slot(tables, from, to, key);
                tables[slot] = key;
                tables[slot + 1]++;
            }
        }
    }
}

long cycles_in_slot(global const int *tables, int slot) {
    long wedges = tables[slot + 1];
    return wedges * (wedges - 1) / 2;
}

// A processor takes every `processors`-th slot, so that neighbouring work-items read neighbouring cells.
kernel void sum_slots(global const int *tables, int slots, int processors, global long *totals) {
    long total = 0;
    for (int i = get_global_id(0); i < slots; i += processors) total += cycles_in_slot(tables, 2 * i);
    totals[get_global_id(0)] = total;
}

// Each wedge credits its own middle, and the ends that two of its root's slots stand for.
kernel void credit_hashed(ranked_graph_t ranked, wedge_batch_t batch, global const int *tables, global long *through) {
    long wedge = batch.first_wedge + get_global_id(0);
    int arc = arc_of_wedge(ranked.graph, batch, batch.first_root, batch.end_root, wedge);
    int root = row_holding(ranked.graph.offsets, batch.first_root, batch.end_root, arc);
    int from = table_of(ranked.graph, batch, root);
    int to = table_of(ranked.graph, batch, root + 1);
    int key = far_rank(ranked, batch, arc, ranked.graph.targets[arc], wedge) + 1;
    int partners = tables[find_slot(tables, from, to, key) + 1] - 1;
    if (partners > 0) combine_add_long(through, ranked.graph.targets[arc], partners);
    for (int slot = CELLS_A_WEDGE * get_global_id(0); slot < CELLS_A_WEDGE * (get_global_id(0) + 1); slot += 2) {
        long cycles = cycles_in_slot(tables, slot);
        if (cycles == 0) continue;
        combine_add_long(through, root, cycles);
        combine_add_long(through, ranked.vertex_at[tables[slot] - 1], cycles);
    }
}
