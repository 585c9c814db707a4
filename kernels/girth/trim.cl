// Peels the vertices that have too few arcs in to lie on a cycle, a layer a round, in work linear in the layer's arcs.
// A vertex goes when no more than `spare` are left: 0 in a digraph, else 1. `peeled` lists the vertices in the order of
// their removal; the last one to point at a vertex adds it to the next layer.

#include "ranks.h"

bool frees(global const int *rank, global const int *waiting, global const int *last_in, int place, int v) {
    return waiting[v] <= 0 && last_in[v] == place && rank[v] != TRIMMED;
}

kernel void count_arcs_in(global const int *in_offsets, int spare, global int *waiting, global int *sources) {
    int v = get_global_id(0);
    int excess = in_offsets[v + 1] - in_offsets[v] - spare;
    waiting[v] = excess;
    sources[v] = excess <= 0 ? v : NONE;
}

kernel void remove_layer(global const int *offsets, global const int *targets, global const int *peeled, int from,
                         global int *rank, global int *waiting, global int *last_in) {
    int place = from + get_global_id(0);
    int u = peeled[place];
    rank[u] = TRIMMED;
    for (int arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        combine_add(waiting, targets[arc], -1);
        combine_max(last_in, targets[arc], place);
    }
}

kernel void count_freed(global const int *offsets, global const int *targets, global const int *peeled, int from,
                        global const int *rank, global const int *waiting, global const int *last_in,
                        global int *freed) {
    int i = get_global_id(0);
    int u = peeled[from + i];
    int count = 0;
    for (int arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        count += frees(rank, waiting, last_in, from + i, targets[arc]);
    }
    freed[i] = count;
}

kernel void append_freed(global const int *offsets, global const int *targets, global int *peeled, int from, int to,
                         global const int *rank, global const int *waiting, global const int *last_in,
                         global const int *starts) {
    int i = get_global_id(0);
    int u = peeled[from + i];
    int place = to + starts[i];
    for (int arc = offsets[u]; arc < offsets[u + 1]; arc++) {
        if (frees(rank, waiting, last_in, from + i, targets[arc])) {
            peeled[place] = targets[arc];
            place++;
        }
    }
}
