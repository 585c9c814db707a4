// It also reads graph.vertices, which the step itself does not.
kernel void sum_rows_groups(int first_processor,
                            summing_t summing) {
    int v = first_processor + get_group_id(0);
    weighing_t doubled = {2 * summing.weighing.scale, summing.weighing.negated};
    if (get_local_id(0) == 0 && v < summing.graph.vertices) summing.sums[v] = row_total(summing.graph, doubled, v);
}
