// Pointer jumping. Each step reads one pair of arrays and writes another, so that no order is needed.

// Roots point to themselves and have distance 0.
kernel void jump_to_roots(global const int *parent, global const int *distance, global int *next_parent,
                          global int *next_distance) {
    int v = get_global_id(0);
    int up = parent[v];
    next_parent[v] = parent[up];
    next_distance[v] = distance[v] + distance[up];
}

// Lists end in NONE and may be cycles. After k jumps a label is the least of the 2^k from its node on.
kernel void jump_with_least(global const int *next, global const int *label, global int *next_next,
                            global int *next_label) {
    int v = get_global_id(0);
    int ahead = next[v];
    int own = label[v];
    next_next[v] = ahead == NONE ? NONE : next[ahead];
    next_label[v] = ahead == NONE ? own : min(own, label[ahead]);
}
