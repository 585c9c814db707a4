// Peels a digraph from its sources, a layer a round, in work linear in the layer's arcs. `peeled` lists the vertices
// in the order of their removal; the last one to point at a vertex adds it to the next layer.

kernel void count_arcs_in(global const int *in_offsets, global int *waiting, global int *sources) {
    int v = get_global_id(0);
    int degree = in_offsets[v + 1] - in_offsets[v];
    waiting[v] = degree;
    sources[v] = degree == 0 ? v : NONE;
}

kernel void remove_layer(global const int *offsets, global const int *targets, global const int *peeled, int from,
                         int trimmed, global int *rank, global int *waiting, global int *last_in) {
    int place = from + get_global_id(0);
    int u = peeled[place];
    rank[u] = trimmed;
    for (int arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        combine_add(waiting, targets[arc], -1);
        combine_max(last_in, targets[arc], place);
    }
}

kernel void count_freed(global const int *offsets, global const int *targets, global const int *peeled, int from,
                        global const int *waiting, global const int *last_in, global int *freed) {
    int i = get_global_id(0);
    int u = peeled[from + i];
    int count = 0;
    for (int arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        count += waiting[targets[arc]] == 0 && last_in[targets[arc]] == from + i;
    }
    freed[i] = count;
}

kernel void append_freed(global const int *offsets, global const int *targets, global int *peeled, int from, int to,
                         global const int *waiting, global const int *last_in, global const int *starts) {
    int i = get_global_id(0);
    int u = peeled[from + i];
    int place = to + starts[i];
    for (int arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        int v = targets[arc];
        if (waiting[v] == 0 && last_in[v] == from + i) {
            peeled[place] = v;
            place++;
        }
    }
}
