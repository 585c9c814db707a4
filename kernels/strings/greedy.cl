// The papers' sequential GREEDY, on one processor: take the joins in order of decreasing overlap, and keep each one
// that leaves a legal path set. `skip` leads from a slot to the next one that may be free.

#include "dictionary.h"
#include "paths/ends.h"

int next_free(global int *skip, int slot) {
    while (skip[slot] != slot) {
        skip[slot] = skip[skip[slot]];
        slot = skip[slot];
    }
    return slot;
}

// Takes the overlaps from `top` down to `bottom`, for the slots from `from` up to `to`. Only a single overlap may be
// cut into such ranges.
kernel void join_greedily(path_state_t paths, sorted_ports_t sorted, slot_index_t index, int top, int bottom, int from,
                          int to, global int *skip, global int *overlap) {
    for (int d = top; d >= bottom; d--) {
        for (int slot = next_free(skip, from); slot < to; slot = next_free(skip, slot + 1)) {
            if (sorted.extent[2 * slot + 1] <= d) continue;
            int port = sorted.ports[slot];
            int position = sorted.text.mirror - sorted.extent[2 * slot] - d;
            ulong key = key_of(sorted, facing_side(sorted, sorted.keys[slot]), position, d);
            int other = next_free(skip, find_slot(sorted, index, key, position, d, 0));
            while (other < sorted.slots && (other == slot || sorted.ports[other] == paths.end[port])) {
                other = next_free(skip, other + 1);
            }
            if (other < sorted.slots && compare_slot(sorted, other, key, position, d) == 0) {
                join(paths, port, paths.end[port], sorted.ports[other], paths.end[sorted.ports[other]]);
                overlap[port] = d;
                overlap[sorted.ports[other]] = d;
                skip[slot] = slot + 1;
                skip[other] = other + 1;
            }
        }
    }
}
