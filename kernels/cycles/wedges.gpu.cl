// Consecutive work-items take consecutive wedges, whatever the degrees. Which slot a far end wins may differ from run
// to run, but its count does not, and later steps read nothing else.

kernel void hash_wedges_groups(int first_processor, ranked_graph_t ranked, wedge_batch_t batch, int roots_each,
                               global int *tables) {
    int block = first_processor + get_group_id(0);
    int first = batch.first_root + block * roots_each;
    int end = batch.first_root + block_end(block, roots_each, batch.end_root - batch.first_root);
    long end_wedge = batch.before[ranked.graph.offsets[end] - batch.first_arc];
    long first_wedge = batch.before[ranked.graph.offsets[first] - batch.first_arc];
    for (long wedge = first_wedge + get_local_id(0); wedge < end_wedge; wedge += GROUP_SIZE) {
        int arc = arc_of_wedge(ranked.graph, batch, first, end, wedge);
        int root = row_holding(ranked.graph.offsets, first, end, arc);
        int from = table_of(ranked.graph, batch, root);
        int to = table_of(ranked.graph, batch, root + 1);
        int key = far_rank(ranked, batch, arc, ranked.graph.targets[arc], wedge) + 1;
        int slot = home_slot(from, to, key);
        for (int held = atomic_cmpxchg(tables + slot, 0, key); held != 0 && held != key;) {
            slot = next_slot(from, to, slot);
            held = atomic_cmpxchg(tables + slot, 0, key);
        }
        atomic_inc(tables + slot + 1);
    }
}
