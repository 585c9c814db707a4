// Pointer jumping. Each step reads one pair of arrays and writes another, so that no order is needed.
// If `stamp` is not 0, a processor that changes something raises `progress` to it.

// Lists that end in NONE, as a forest.
kernel void root_lists(global const int *next, global int *parent, global int *distance) {
    int v = get_global_id(0);
    int follower = next[v];
    parent[v] = follower == NONE ? v : follower;
    distance[v] = follower != NONE;
}

// Roots point to themselves and have distance 0.
kernel void jump_to_roots(global const int *parent, global const int *distance, global int *next_parent,
                          global int *next_distance, int stamp, global int *progress) {
    int v = get_global_id(0);
    int up = parent[v];
    int further = parent[up];
    next_parent[v] = further;
    next_distance[v] = distance[v] + distance[up];
    if (stamp != 0 && further != up) combine_max(progress, 0, stamp);
}

// Lists end in NONE and may be cycles. After k jumps a label is the least of the 2^k from its node on. A cycle's
// pointers move for ever, so only a lower label or a list's end is progress.
kernel void jump_with_least(global const int *next, global const int *label, global int *next_next,
                            global int *next_label, int stamp, global int *progress) {
    int v = get_global_id(0);
    int ahead = next[v];
    int own = label[v];
    int further = ahead == NONE ? NONE : next[ahead];
    int least = ahead == NONE ? own : min(own, label[ahead]);
    next_next[v] = further;
    next_label[v] = least;
    if (stamp != 0 && ahead != NONE && (further == NONE || least < own)) combine_max(progress, 0, stamp);
}
