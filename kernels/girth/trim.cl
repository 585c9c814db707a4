// Peels the vertices that have too few arcs in to lie on a cycle, a layer a round, in work linear in the layer's arcs.
// A vertex goes when no more than `spare` are left: 0 in a digraph, else 1.

#include "ranks.h"

#define NARROW_LAYER 256

// `peeled` lists the vertices in the order of their removal. `waiting` counts the arcs that must still go before a
// vertex does, and `last_in` is the place of the last peeled vertex to point at it, which adds it to the next layer.
typedef struct {
    global int *peeled;
    global int *rank;
    global int *waiting;
    global int *last_in;
} peeled_graph_t;

// The layer that starts at place `first`. A launch takes at most `span` arcs of each of its rows, after the `skipped`.
typedef struct {
    int first;
    int skipped;
    int span;
} layer_t;

int first_arc(graph_t graph, layer_t layer, int u) {
    return graph.offsets[u] + min(layer.skipped, graph.offsets[u + 1] - graph.offsets[u]);
}

int end_arc(graph_t graph, layer_t layer, int u) {
    int first = first_arc(graph, layer, u);
    return first + min(layer.span, graph.offsets[u + 1] - first);
}

bool frees(peeled_graph_t state, int place, int v) {
    return state.waiting[v] <= 0 && state.last_in[v] == place && state.rank[v] != TRIMMED;
}

kernel void count_arcs_in(graph_t reversed, int spare, global int *waiting, global int *sources) {
    int v = get_global_id(0);
    int excess = reversed.offsets[v + 1] - reversed.offsets[v] - spare;
    waiting[v] = excess;
    sources[v] = excess <= 0 ? v : NONE;
}

// Raises longest_row[0] to the length of any row that needs more than one launch.
kernel void remove_layer(graph_t graph, peeled_graph_t state, layer_t layer, global int *longest_row) {
    int place = layer.first + get_global_id(0);
    int u = state.peeled[place];
    state.rank[u] = TRIMMED;
    int end = end_arc(graph, layer, u);
    for (int arc = first_arc(graph, layer, u); arc < end; arc++) {
        combine_add(state.waiting, graph.targets[arc], -1);
        combine_max(state.last_in, graph.targets[arc], place);
    }
    if (end < graph.offsets[u + 1]) combine_max(longest_row, 0, graph.offsets[u + 1] - graph.offsets[u]);
}

kernel void count_freed(graph_t graph, peeled_graph_t state, layer_t layer, global int *freed) {
    int i = get_global_id(0);
    int u = state.peeled[layer.first + i];
    int count = 0;
    int end = end_arc(graph, layer, u);
    for (int arc = first_arc(graph, layer, u); arc < end; arc++) {
        count += frees(state, layer.first + i, graph.targets[arc]);
    }
    freed[i] = count;
}

kernel void append_freed(graph_t graph, peeled_graph_t state, layer_t layer, int to, global const int *starts) {
    int i = get_global_id(0);
    int u = state.peeled[layer.first + i];
    int place = to + starts[i];
    int end = end_arc(graph, layer, u);
    for (int arc = first_arc(graph, layer, u); arc < end; arc++) {
        if (frees(state, layer.first + i, graph.targets[arc])) {
            state.peeled[place] = graph.targets[arc];
            place++;
        }
    }
}

// Narrow layers are not worth launches of their own, so one processor goes on until they widen or the next row would
// take it past `most_arcs`. `left` gets the part of `peeled` that is still to be removed.
kernel void remove_narrow_layers(graph_t graph, peeled_graph_t state, int from, int to, int most_arcs,
                                 global int *left) {
    int allowed = most_arcs;
    int next = from;
    int stop = to;
    for (; next < stop && stop - next < NARROW_LAYER; next++) {
        int u = state.peeled[next];
        allowed -= 1 + graph.offsets[u + 1] - graph.offsets[u];
        if (allowed < 0) break;
        state.rank[u] = TRIMMED;
        for (int arc = graph.offsets[u]; arc < graph.offsets[u + 1]; arc++) {
            int v = graph.targets[arc];
            state.waiting[v]--;
            if (state.waiting[v] == 0 && state.rank[v] != TRIMMED) {
                state.peeled[stop] = v;
                stop++;
            }
        }
    }
    left[0] = next;
    left[1] = stop;
}
