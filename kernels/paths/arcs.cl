// The paper's G' as a list of arcs, sorted by tail, with a processor an arc. A dead arc's tail is NONE.

#include "ends.h"

// U1 and the removals of U2.
kernel void remove_dead_arcs(path_state_t paths, global int *tails, global const int *heads) {
    int arc = get_global_id(0);
    int x = tails[arc];
    if (x == NONE) return;
    int a = paths.end[x];
    if (a == FULL || !is_live(paths, x, a, heads[arc])) tails[arc] = NONE;
}

kernel void mark_first_arcs(global const int *tails, global int *is_first) {
    int arc = get_global_id(0);
    is_first[arc] = arc == 0 || tails[arc - 1] != tails[arc] ? 0 : NONE;
}
