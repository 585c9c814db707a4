// Peels the vertices that have too few arcs in to lie on a cycle, a layer a round, in work linear in the layer's arcs.
// A vertex goes when no more than `spare` are left: 0 in a digraph, else 1. `peeled` lists the vertices in the order of
// their removal; the last one to point at a vertex adds it to the next layer.

#include "ranks.h"

#define NARROW_LAYER 256
#define ARCS_A_LAUNCH 65536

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

// Narrow layers are not worth launches of their own, so one processor goes on until they widen. `left` gets the part
// of `peeled` that is still to be removed.
kernel void remove_narrow_layers(global const int *offsets, global const int *targets, global int *peeled, int from,
                                 int to, global int *rank, global int *waiting, global int *left) {
    long arcs = 0;
    int next = from;
    int stop = to;
    for (; next < stop && stop - next < NARROW_LAYER && arcs < ARCS_A_LAUNCH; next++) {
        int u = peeled[next];
        rank[u] = TRIMMED;
        arcs += 1 + offsets[u + 1] - offsets[u];
        for (int arc = offsets[u]; arc < offsets[u + 1]; arc++) {
            int v = targets[arc];
            waiting[v]--;
            if (waiting[v] == 0 && rank[v] != TRIMMED) {
                peeled[stop] = v;
                stop++;
            }
        }
    }
    left[0] = next;
    left[1] = stop;
}
