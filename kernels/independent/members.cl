// Writes and reads the state bytes.

#include "adjacency.h"
#include "state.h"

kernel void admit_chosen(global const int *chosen, global uchar *state) {
    int v = get_global_id(0);
    if (chosen[v] != 0) state[v] = MEMBER;
}

kernel void pack_members(global const uchar *state, int vertices, global ulong *words) {
    int word = get_global_id(0);
    int first = word * 64;
    int count = min(64, vertices - first);
    ulong bits = 0;
    for (int i = 0; i < count; i++) bits |= (ulong) (state[first + i] & MEMBER) << i;
    words[word] = bits;
}

// For the trace of a round. `live` is not negative for the vertices that are still undecided.
kernel void mark_undecided(global const uchar *state, global int *live) {
    int v = get_global_id(0);
    live[v] = state[v] == UNDECIDED ? 0 : NONE;
}

kernel void count_live_edges(adjacency_t rows, global const int *live, global int *edges) {
    int v = get_global_id(0);
    int count = 0;
    if (live[v] >= 0) {
        for (int arc = rows.offsets[v]; arc < rows.offsets[v + 1]; arc++) {
            count += rows.targets[arc] > v && live[rows.targets[arc]] >= 0;
        }
    }
    edges[v] = count;
}
