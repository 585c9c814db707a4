// Vertices on trial are attached to the forest, but `end` still describes the paths without them. Each has two
// anchors, so they string those paths into chains and cycles. place[v] is NONE unless v is on trial.

#include "forest.h"

// A walk leaves `from` into the path that `anchor` ends. Returns the port by which it leaves the next vertex on trial,
// or ~e, which is negative, if it stops at the end e.
int onward(forest_state_t forest, global const int *place, int from, int anchor) {
    int far = forest.end[anchor];
    for (int port = 2 * far; port < 2 * far + 2; port++) {
        int next = forest.link[port];
        if (next != NONE && next != from && place[next] != NONE) return 2 * next + (forest.link[2 * next] == far);
    }
    return ~far;
}

int after_port(forest_state_t forest, global const int *place, int port) {
    return onward(forest, place, port >> 1, forest.link[port]);
}

// A set is split into two lanes (independent/gains.cl): one vertex of each cycle, and the rest.
#define THE_REST 1
#define ONE_A_CYCLE 2
