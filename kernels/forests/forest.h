// A growing induced linear forest.
//
// link[2v] and link[2v + 1] are a member's neighbours in it, or NONE; in a digraph, the one before and the one after.
// end[a] is the papers' R: the other end of the path that a ends, or a itself.
// A candidate's anchors are its neighbours in the forest, on the same two sides.

#include "independent/adjacency.h"
#include "independent/state.h"

typedef struct {
    int directed;
    global uchar *state;
    global int *link;
    global int *end;
} forest_state_t;

// The anchor on one side of a candidate whose arcs to members are `first` and `last`, which may be equal or NONE.
int anchor_on(adjacency_t rows, int side, int first, int last) {
    if (first == NONE) return NONE;
    int first_side = rows.directed ? rows.leaving[first] : 0;
    if (side == first_side) return rows.targets[first];
    return last == first || (rows.directed && rows.leaving[last] != side) ? NONE : rows.targets[last];
}

// Whether the anchor on a candidate's `side` can take it as a neighbour.
bool has_room(forest_state_t forest, int anchor, int side) {
    int facing = 2 * anchor + 1 - side;
    return anchor == NONE || forest.link[facing] == NONE || (!forest.directed && forest.link[facing ^ 1] == NONE);
}

// Whether a vertex may join with these anchors: both have room, and they do not end one path.
bool fits_between(forest_state_t forest, int before, int after) {
    return has_room(forest, before, 0) && has_room(forest, after, 1)
        && (before == NONE || forest.end[before] != after);
}

// The caller owns the anchor: no other processor touches it in this launch.
void tie(forest_state_t forest, int v, int side, int anchor) {
    forest.link[2 * v + side] = anchor;
    if (anchor == NONE) return;
    int facing = 2 * anchor + 1 - side;
    bool alone = forest.state[anchor] == MEMBER;
    forest.link[alone || forest.link[facing] == NONE ? facing : facing ^ 1] = v;
    forest.state[anchor] = alone ? PATH_END : FULL;
}

// Makes v a member, and leaves `end` as it was.
void attach(forest_state_t forest, int v, int before, int after) {
    tie(forest, v, 0, before);
    tie(forest, v, 1, after);
    forest.state[v] = before != NONE && after != NONE ? FULL : before != after ? PATH_END : MEMBER;
}

// Most members are alone, and the state, which is far smaller than `end`, tells so.
int far_end(forest_state_t forest, int anchor) {
    return forest.state[anchor] == MEMBER ? anchor : forest.end[anchor];
}

// Step 2.3.1, for a processor that owns the paths of both anchors. It reads both ends before it writes either.
// Returns the lower end of the new path.
int join_paths(forest_state_t forest, int v, int before, int after) {
    int head = before == NONE ? v : far_end(forest, before);
    int tail = after == NONE ? v : far_end(forest, after);
    attach(forest, v, before, after);
    forest.end[head] = tail;
    forest.end[tail] = head;
    return min(head, tail);
}

// At the lower end of a path, size[] has its number of vertices, unless that is 1.
int size_of(global const uchar *state, global const int *size, int path) {
    return path == NONE ? 0 : state[path] == MEMBER ? 1 : size[path];
}
