// A large matching without a search, by rounding a fractional one. Arc (u, v) is an edge between the left copy of u and
// the right copy of v. Its weight is 0 or a power of two, and the weights at a copy never add up to more than `whole`.
// No step has two processors at one cell.

// An arc doubles while both its nodes are at most half full.
kernel void double_loose(global const int *tail_load, global const int *head_load, int whole, global int *weight) {
    int arc = get_global_id(0);
    if (max(tail_load[arc], head_load[arc]) <= whole / 2) weight[arc] *= 2;
}

kernel void mark_weight(global const int *order, global const int *weight, int wanted, global int *marks) {
    int place = get_global_id(0);
    marks[place] = weight[order[place]] == wanted ? 0 : NONE;
}

// The listed arcs of one node lie from `first` to `last`, and pair off. An arc has a partner on each `side`.
kernel void pair_arcs(global const int *listed, global const int *first, global const int *last, int side,
                      global int *partner) {
    int i = get_global_id(0);
    int arc = listed[i];
    int start = first[i];
    int other = start + ((i - start) ^ 1);
    if (other <= last[i]) partner[2 * arc + side] = listed[other];
}

// The pairs form paths and even cycles. A walk visits every second arc of one, and a path's end has the least label.
kernel void chain_alternate(global const int *partner, int arcs, global int *next, global int *label) {
    int node = get_global_id(0);
    int side = node & 1;
    int near = partner[node];
    int behind = partner[node ^ 1];
    int far = near == NONE ? NONE : partner[2 * near + 1 - side];
    next[node] = far == NONE ? NONE : 2 * far + side;
    label[node] = (node >> 1) - (near == NONE || behind == NONE ? arcs : 0);
}

kernel void join_directions(global int *label) {
    int arc = get_global_id(0);
    int least = min(label[2 * arc], label[2 * arc + 1]);
    label[2 * arc] = least;
    label[2 * arc + 1] = least;
}

// The half with the least label is no smaller than the other. It doubles, and the other goes.
kernel void round_weights(global const int *partner, global const int *label, int wanted, global int *weight) {
    int arc = get_global_id(0);
    if (weight[arc] != wanted) return;
    int own = label[2 * arc];
    bool stays = true;
    for (int side = 0; side < 2; side++) {
        int other = partner[2 * arc + side];
        if (other != NONE && label[2 * other + side] < own) stays = false;
    }
    weight[arc] = stays ? 2 * wanted : 0;
}

kernel void follow_whole(global const int *tails, global const int *heads, global const int *weight, global int *next) {
    int arc = get_global_id(0);
    if (weight[arc] != 0) next[tails[arc]] = heads[arc];
}
