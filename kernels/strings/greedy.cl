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

// Takes the overlaps from `top` down to `bottom`.
kernel void join_greedily(path_state_t paths, global const ulong *text, int bits, int span, global const ulong *keys,
                          global const int *extent, global const int *table, int shift, global const int *ports,
                          int slots, int mirror, int sided, int top, int bottom, global int *skip,
                          global int *overlap) {
    for (int d = top; d >= bottom; d--) {
        for (int slot = next_free(skip, 0); slot < slots; slot = next_free(skip, slot + 1)) {
            if (extent[2 * slot + 1] <= d) continue;
            int port = ports[slot];
            int position = mirror - extent[2 * slot] - d;
            ulong key = key_of(text, bits, span, facing_side(keys[slot], bits, span, sided), position, d);
            int other = next_free(skip, find_slot(text, bits, span, keys, extent, table, shift, key, position, d, 0));
            while (other < slots && (other == slot || ports[other] == paths.end[port])) {
                other = next_free(skip, other + 1);
            }
            if (other < slots && compare_slot(text, bits, span, keys, extent, other, key, position, d) == 0) {
                join(paths, port, paths.end[port], ports[other], paths.end[ports[other]]);
                overlap[port] = d;
                overlap[ports[other]] = d;
                skip[slot] = slot + 1;
                skip[other] = other + 1;
            }
        }
    }
}
