// A growing induced linear forest.
//
// link[2v] and link[2v + 1] are a member's neighbours in it, or NONE; in a digraph, the one before and the one after.
// end[a] is the papers' R: the other end of the path that a ends, or a itself.
// A candidate's anchors are its neighbours in the forest, on the same two sides.

#include "state.h"

// The anchor on one side of a candidate whose arcs to members are `first` and `last`, which may be equal or NONE.
int anchor_on(int side, int first, int last, global const int *targets, global const uchar *leaving, int directed) {
    if (first == NONE) return NONE;
    int first_side = directed ? leaving[first] : 0;
    if (side == first_side) return targets[first];
    return last == first || (directed && leaving[last] != side) ? NONE : targets[last];
}

// Whether the anchor on a candidate's `side` can take it as a neighbour.
bool has_room(global const int *link, int directed, int anchor, int side) {
    int facing = 2 * anchor + 1 - side;
    return anchor == NONE || link[facing] == NONE || (!directed && link[facing ^ 1] == NONE);
}

// Whether a vertex may join with these anchors: both have room, and they do not end one path.
bool fits_between(global const int *link, global const int *end, int directed, int before, int after) {
    return has_room(link, directed, before, 0) && has_room(link, directed, after, 1)
        && (before == NONE || end[before] != after);
}

// The caller owns the anchor: no other processor touches it in this launch.
void tie(global uchar *state, global int *link, int v, int side, int anchor) {
    link[2 * v + side] = anchor;
    if (anchor == NONE) return;
    int facing = 2 * anchor + 1 - side;
    bool alone = state[anchor] == MEMBER;
    link[alone || link[facing] == NONE ? facing : facing ^ 1] = v;
    state[anchor] = alone ? PATH_END : FULL;
}

// Makes v a member, and leaves `end` as it was.
void attach(global uchar *state, global int *link, int v, int before, int after) {
    tie(state, link, v, 0, before);
    tie(state, link, v, 1, after);
    state[v] = before != NONE && after != NONE ? FULL : before != after ? PATH_END : MEMBER;
}

// Most members are alone, and the state, which is far smaller than `end`, tells so.
int far_end(global const uchar *state, global const int *end, int anchor) {
    return state[anchor] == MEMBER ? anchor : end[anchor];
}

// Step 2.3.1, for a processor that owns the paths of both anchors. It reads both ends before it writes either.
// Returns the lower end of the new path.
int join_paths(global uchar *state, global int *link, global int *end, int v, int before, int after) {
    int head = before == NONE ? v : far_end(state, end, before);
    int tail = after == NONE ? v : far_end(state, end, after);
    attach(state, link, v, before, after);
    end[head] = tail;
    end[tail] = head;
    return min(head, tail);
}
