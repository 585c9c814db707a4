// Puts vertices on trial (tentative.h), finds their chains and cycles for pointer jumping, and takes some back.

#include "tentative.h"

// No two chosen vertices share an anchor.
kernel void attach_chosen(forest_state_t forest, global const int *chosen, global const int *anchors,
                          global int *place) {
    int v = get_global_id(0);
    if (chosen[v] == 0) return;
    attach(forest, v, anchors[2 * v], anchors[2 * v + 1]);
    place[v] = 0;
}

// Takes back the vertices whose word is `lane`, of which no two share an anchor, and leaves the others' words 0 or 1.
kernel void detach_lane(forest_state_t forest, int lane, global int *lanes, global int *place) {
    int v = get_global_id(0);
    int own = lanes[v];
    lanes[v] = own != 0 && own != lane;
    if (own != lane) return;
    for (int port = 2 * v; port < 2 * v + 2; port++) {
        int anchor = forest.link[port];
        forest.link[2 * anchor + (forest.link[2 * anchor] != v)] = NONE;
        forest.state[anchor] = forest.state[anchor] == FULL ? PATH_END : MEMBER;
        forest.link[port] = NONE;
    }
    forest.state[v] = UNDECIDED;
    place[v] = NONE;
}

// A node for each way of leaving a vertex. The least label ahead is ~e on a chain, and the least vertex on a cycle.
kernel void chain_walks(forest_state_t forest, global const int *on_trial, global const int *place, global int *next,
                        global int *label) {
    int node = get_global_id(0);
    int v = on_trial[node >> 1];
    int port = after_port(forest, place, 2 * v + (node & 1));
    next[node] = port < 0 ? NONE : 2 * place[port >> 1] + (port & 1);
    label[node] = port < 0 ? port : v;
}

// Step 2.1.2' of section 3.3.
kernel void split_at_cycles(global const int *on_trial, global const int *label, global int *lanes) {
    int i = get_global_id(0);
    int v = on_trial[i];
    lanes[v] = label[2 * i] == v ? ONE_A_CYCLE : THE_REST;
}

// There are no cycles now, so the trial can end.
kernel void mend_ends(global const int *on_trial, global const int *label, global int *end, global int *place) {
    int node = get_global_id(0);
    end[~label[node]] = ~label[node ^ 1];
    place[on_trial[node >> 1]] = NONE;
}
