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

// The same, when each arc has its own copy of its two nodes' cells. The lengths count only under a limit above 1.
kernel void remove_by_copies(global const int *tail_end, global const int *head_end, global const int *tail_length,
                             global const int *head_length, int limit, global const int *heads, global int *tails) {
    int arc = get_global_id(0);
    int a = tail_end[arc];
    bool too_long = limit > 1 && tail_length[arc] + head_length[arc] >= limit;
    if (too_long || a == FULL || head_end[arc] == FULL || heads[arc] == a) tails[arc] = NONE;
}

kernel void mark_first_arcs(global const int *tails, global int *is_first) {
    int arc = get_global_id(0);
    is_first[arc] = arc == 0 || tails[arc - 1] != tails[arc] ? 0 : NONE;
}
