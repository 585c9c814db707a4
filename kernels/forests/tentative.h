// Vertices on trial are attached to the forest, but `end` still describes the paths without them. Each has two
// anchors, so they string those paths into chains and cycles. place[v] is NONE unless v is on trial.

#include "forest.h"

// A link of an anchor that leads to a vertex on trial has that vertex's port in `holder`, and any other has NONE. A walk
// that leaves a vertex on trial by a port next leaves by the port in `after`, or stops at the end e, which is given as
// ~e. No two ports have the same `after`, so walks never meet at a cell.
typedef struct {
    global int *place;
    global int *holder;
    global int *after;
} trial_state_t;

// The port by which a walk that has come to `far`, an end of a path, goes on.
int onward(trial_state_t trial, int far) {
    int port = max(trial.holder[2 * far], trial.holder[2 * far + 1]);
    return port == NONE ? ~far : port ^ 1;
}

// A set is split into two lanes (independent/gains.cl): one vertex of each cycle, and the rest.
#define THE_REST 1
#define ONE_A_CYCLE 2
