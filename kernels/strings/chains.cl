// Settles the joins that one level made all at once. `end` pairs the two ends of each path as it was before them, and
// `partner` holds the joins, so together they form chains of paths, and cycles. Each chain's outer ends must learn of
// each other, and each cycle must lose a join. Short chains, the usual case, are walked; pointers jump over the rest.

#define LONGEST_WALK 32

// `joined` holds slots and NONE. Walkers start from both ends of a chain, and each marks the slots that it enters.
kernel void walk_chains(global const int *joined, global const int *partner, global int *end, global int *node_of) {
    int slot = joined[get_global_id(0)];
    if (slot == NONE) return;
    int outer = end[slot];
    if (partner[outer] != NONE) return;
    int steps = 0;
    int reached = slot;
    while (partner[reached] != NONE) {
        if (steps == LONGEST_WALK) return;
        steps++;
        reached = end[partner[reached]];
    }
    end[outer] = reached;
    for (int left = slot; left != reached; left = end[partner[left]]) node_of[partner[left]] = NONE;
}

kernel void drop_walked(global const int *node_of, global int *joined) {
    int i = get_global_id(0);
    if (joined[i] != NONE && node_of[joined[i]] == NONE) joined[i] = NONE;
}

// A node enters a path at its slot. The last node of a chain is labelled with the complement of the outer end.
kernel void link_nodes(global const int *nodes, global const int *partner, global const int *end,
                       global const int *node_of, global int *next, global int *label) {
    int node = get_global_id(0);
    int slot = nodes[node];
    int entered = partner[end[slot]];
    next[node] = entered == NONE ? NONE : node_of[entered];
    label[node] = entered == NONE ? ~end[slot] : slot;
}

// With the least label ahead of each node: a cycle is opened at its lowest slot.
kernel void settle_nodes(global const int *nodes, global const int *partner, global const int *node_of,
                         global const int *label, global int *end, global int *opened) {
    int node = get_global_id(0);
    int slot = nodes[node];
    int other = partner[slot];
    int ahead = label[node];
    int behind = label[node_of[other]];
    opened[node] = min(ahead, behind) == slot ? slot : NONE;
    if (ahead < 0) {
        end[~ahead] = ~behind;
    } else if (min(ahead, behind) == min(slot, other)) {
        end[slot] = other;
    }
}
