// Lowers range[0] and raises range[1] to the degrees of the variable nodes that can lie on a cycle.
kernel void bound_degrees(graph_t graph, global const uchar *is_variable, global int *range) {
    int v = get_global_id(0);
    int degree = graph.offsets[v + 1] - graph.offsets[v];
    if (is_variable[v] == 0 || degree < 2) return;
    combine_min(range, 0, degree);
    combine_max(range, 1, degree);
}
