// The wedges of squares.cl, numbered so that processors can share them evenly, with no array of n cells for any.
// `before[arc - first_arc]` is the number of the first wedge that starts with an arc. A batch holds whole roots.

#include "cycles.h"

// A root's hash table has two slots for each of its wedges. A slot holds a far end's rank plus 1, then its count.
#define CELLS_A_WEDGE 4

kernel void count_wedges(global const int *offsets, global const int *targets, global const int *starts,
                         global const int *higher, global const int *rank, int vertices, int first_arc,
                         global long *counts) {
    int arc = first_arc + get_global_id(0);
    int middle = targets[arc];
    int root_rank = rank[row_holding(offsets, 0, vertices, arc)];
    counts[get_global_id(0)] = lower_bound(higher, starts[middle], starts[middle + 1], root_rank) - starts[middle];
}

// Writes where the longest batch of at most `most` wedges, or else of one root, ends: its root and its wedge.
kernel void end_batch(global const int *offsets, global const long *before, int first_arc, int first_root,
                      int end_root, int most, global long *end) {
    int from = offsets[first_root] - first_arc;
    int to = offsets[end_root] - first_arc;
    int arc = first_arc + lower_bound_long(before, from, to + 1, before[from] + most + 1) - 1;
    int root = max(first_root + 1, row_holding(offsets, first_root, end_root + 1, arc));
    end[0] = root;
    end[1] = before[offsets[root] - first_arc];
}

int arc_of_wedge(global const int *offsets, global const long *before, int first_arc, int first_root, int end_root,
                 long wedge) {
    int from = offsets[first_root] - first_arc;
    return first_arc + lower_bound_long(before, from, offsets[end_root] - first_arc, wedge + 1) - 1;
}

// Spells out each wedge, to be sorted by its ends for wedge_runs.cl.
kernel void write_wedges(global const int *offsets, global const int *targets, global const int *starts,
                         global const int *higher, global const int *vertex_at, int vertices,
                         global const long *before, int first_arc, int first_root, int end_root, long first_wedge,
                         global long *ends, global int *middles) {
    long wedge = first_wedge + get_global_id(0);
    int arc = arc_of_wedge(offsets, before, first_arc, first_root, end_root, wedge);
    int middle = targets[arc];
    int far_end = vertex_at[higher[starts[middle] + (int) (wedge - before[arc - first_arc])]];
    ends[get_global_id(0)] = (long) (row_holding(offsets, first_root, end_root, arc) - first_root) * vertices + far_end;
    middles[get_global_id(0)] = middle;
}

int table_of(global const int *offsets, global const long *before, int first_arc, long first_wedge, int root) {
    return CELLS_A_WEDGE * (int) (before[offsets[root] - first_arc] - first_wedge);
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
kernel void hash_wedges(global const int *offsets, global const int *targets, global const int *starts,
                        global const int *higher, global const long *before, int first_arc, int first_root,
                        int end_root, long first_wedge, int roots_each, global int *tables) {
    int end = first_root + block_end(get_global_id(0), roots_each, end_root - first_root);
    for (int root = first_root + get_global_id(0) * roots_each; root < end; root++) {
        int from = table_of(offsets, before, first_arc, first_wedge, root);
        int to = table_of(offsets, before, first_arc, first_wedge, root + 1);
        for (int arc = offsets[root]; arc < offsets[root + 1]; arc++) {
            int wedges = (int) (before[arc + 1 - first_arc] - before[arc - first_arc]);
            for (int i = 0; i < wedges; i++) {
                int key = higher[starts[targets[arc]] + i] + 1;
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
kernel void credit_hashed(global const int *offsets, global const int *targets, global const int *starts,
                          global const int *higher, global const int *vertex_at, global const long *before,
                          int first_arc, int first_root, int end_root, long first_wedge, global const int *tables,
                          global long *through) {
    long wedge = first_wedge + get_global_id(0);
    int arc = arc_of_wedge(offsets, before, first_arc, first_root, end_root, wedge);
    int root = row_holding(offsets, first_root, end_root, arc);
    int from = table_of(offsets, before, first_arc, first_wedge, root);
    int to = table_of(offsets, before, first_arc, first_wedge, root + 1);
    int key = higher[starts[targets[arc]] + (int) (wedge - before[arc - first_arc])] + 1;
    int partners = tables[find_slot(tables, from, to, key) + 1] - 1;
    if (partners > 0) combine_add_long(through, targets[arc], partners);
    for (int slot = CELLS_A_WEDGE * get_global_id(0); slot < CELLS_A_WEDGE * (get_global_id(0) + 1); slot += 2) {
        long cycles = cycles_in_slot(tables, slot);
        if (cycles == 0) continue;
        combine_add_long(through, root, cycles);
        combine_add_long(through, vertex_at[tables[slot] - 1], cycles);
    }
}
