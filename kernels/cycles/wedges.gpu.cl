// Consecutive work-items take consecutive wedges, whatever the degrees. Which slot a far end wins may differ from run
// to run, but its count does not, and later steps read nothing else.

kernel void hash_wedges_groups(int first_processor, global const int *offsets, global const int *targets,
                               global const int *starts, global const int *higher, global const long *before,
                               int first_arc, int first_root, int end_root, long first_wedge, int roots_each,
                               global int *tables) {
    int block = first_processor + get_group_id(0);
    int first = first_root + block * roots_each;
    int end = first_root + block_end(block, roots_each, end_root - first_root);
    long end_wedge = before[offsets[end] - first_arc];
    for (long wedge = before[offsets[first] - first_arc] + get_local_id(0); wedge < end_wedge; wedge += GROUP_SIZE) {
        int arc = arc_of_wedge(offsets, before, first_arc, first, end, wedge);
        int root = row_holding(offsets, first, end, arc);
        int from = table_of(offsets, before, first_arc, first_wedge, root);
        int to = table_of(offsets, before, first_arc, first_wedge, root + 1);
        int key = higher[starts[targets[arc]] + (int) (wedge - before[arc - first_arc])] + 1;
        int slot = home_slot(from, to, key);
        for (int held = atomic_cmpxchg(tables + slot, 0, key); held != 0 && held != key;) {
            slot = next_slot(from, to, slot);
            held = atomic_cmpxchg(tables + slot, 0, key);
        }
        atomic_inc(tables + slot + 1);
    }
}
