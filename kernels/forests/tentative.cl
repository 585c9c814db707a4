// Puts vertices on trial (tentative.h), finds their chains and cycles for pointer jumping, and takes some back.

#include "tentative.h"

// No two chosen vertices share an anchor.
kernel void attach_chosen(forest_state_t forest, trial_state_t trial, global const int *chosen,
                          global const int *anchors) {
    int v = get_global_id(0);
    if (chosen[v] == 0) return;
    attach(forest, v, anchors[2 * v], anchors[2 * v + 1]);
    trial.place[v] = 0;
    for (int port = 2 * v; port < 2 * v + 2; port++) {
        int anchor = anchors[port];
        trial.holder[2 * anchor + (forest.link[2 * anchor] != v)] = port;
    }
}

// Takes back the vertices whose word is `lane`, of which no two share an anchor, and leaves the others' words 0 or 1.
kernel void detach_lane(forest_state_t forest, trial_state_t trial, int lane, global int *lanes) {
    int v = get_global_id(0);
    int own = lanes[v];
    lanes[v] = own != 0 && own != lane;
    if (own != lane) return;
    for (int port = 2 * v; port < 2 * v + 2; port++) {
        int anchor = forest.link[port];
        int back = 2 * anchor + (forest.link[2 * anchor] != v);
        forest.link[back] = NONE;
        trial.holder[back] = NONE;
        forest.state[anchor] = forest.state[anchor] == FULL ? PATH_END : MEMBER;
        forest.link[port] = NONE;
    }
    forest.state[v] = UNDECIDED;
    trial.place[v] = NONE;
}

// Each anchor fills in `after` for the ports that it holds.
kernel void link_walks(global const int *end, trial_state_t trial) {
    int anchor = get_global_id(0);
    int one = trial.holder[2 * anchor];
    int other = trial.holder[2 * anchor + 1];
    if (one != NONE && other != NONE) {
        trial.after[one] = other ^ 1;
        trial.after[other] = one ^ 1;
    } else if (one != other) {
        int far = end[anchor];
        trial.after[max(one, other)] = far == anchor ? ~far : onward(trial, far);
    }
}

kernel void number_ports(global const int *on_trial, global int *node_of) {
    int i = get_global_id(0);
    int v = on_trial[i];
    node_of[2 * v] = 2 * i;
    node_of[2 * v + 1] = 2 * i + 1;
}

// A node for each way of leaving a vertex. The least label ahead is ~e on a chain, and the least vertex on a cycle.
kernel void chain_walks(trial_state_t trial, global const int *on_trial, global const int *node_of, global int *next,
                        global int *label) {
    int i = get_global_id(0);
    int v = on_trial[i];
    for (int side = 0; side < 2; side++) {
        int port = trial.after[2 * v + side];
        next[2 * i + side] = port < 0 ? NONE : node_of[port];
        label[2 * i + side] = port < 0 ? port : v;
    }
}

// Step 2.1.2' of section 3.3.
kernel void split_at_cycles(global const int *on_trial, global const int *label, global int *lanes) {
    int i = get_global_id(0);
    int v = on_trial[i];
    lanes[v] = label[2 * i] == v ? ONE_A_CYCLE : THE_REST;
}

// There are no cycles now, so the trial can end.
kernel void mend_ends(trial_state_t trial, global const int *on_trial, global const int *label, global int *end) {
    int i = get_global_id(0);
    int v = on_trial[i];
    for (int side = 0; side < 2; side++) {
        int port = trial.after[2 * v + side];
        if (port < 0) end[~port] = ~label[2 * i + 1 - side];
    }
    trial.place[v] = NONE;
}
