// Merges a digraph's arcs by tail and by head into one sorted row a vertex: a processor an arc, O(log n) time.
// Two opposite arcs stay two entries, the leaving one first.

kernel void add_offsets(global const int *out_offsets, global const int *in_offsets, global int *offsets) {
    int v = get_global_id(0);
    offsets[v] = out_offsets[v] + in_offsets[v];
}

kernel void merge_arcs(graph_t own, graph_t other, global const int *row_of, int leaves, global int *targets,
                       global uchar *leaving) {
    int arc = get_global_id(0);
    int v = row_of[arc];
    int u = own.targets[arc];
    int place = arc + lower_bound(other.targets, other.offsets[v], other.offsets[v + 1], u + 1 - leaves);
    targets[place] = u;
    leaving[place] = leaves;
}

// The first step towards a list that holds each edge between live vertices once.
kernel void mark_live_edges(global const int *row_of, global const int *targets, global const int *live,
                            global int *listed) {
    int arc = get_global_id(0);
    int u = row_of[arc];
    int v = targets[arc];
    listed[arc] = u < v ? live[u] | live[v] : NONE;
}
