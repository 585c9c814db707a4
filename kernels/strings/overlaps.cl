// Step 4.1 of Algorithm 2 and PAR_GREEDY: the arcs of one level, among the ports that are still free. An item is a
// free port with one of the level's overlap lengths, and its arcs go to a range of the dictionary. No pair of strings
// that does not overlap is ever looked at.

#include "dictionary.h"
#include "paths/ends.h"

// Scans then turn both counts into offsets.
kernel void count_items(global const int *ports, global const int *extent, int slots, global const int *end, int low,
                        int high, global int *free_before, global int *items) {
    int slot = get_global_id(0);
    bool is_free = slot < slots && end[ports[slot]] != FULL;
    free_before[slot] = is_free ? 1 : 0;
    items[slot] = is_free ? max(0, min(high, extent[2 * slot + 1] - 1) - low + 1) : 0;
}

kernel void list_free(global const int *ports, global const int *free_before, global int *free_ports,
                      global int *rank_of) {
    int slot = get_global_id(0);
    int rank = free_before[slot];
    if (free_before[slot + 1] > rank) {
        free_ports[rank] = ports[slot];
        rank_of[ports[slot]] = rank;
    }
}

// An item's partners are `arcs` free ports, from the rank `first`.
kernel void find_ranges(global const ulong *text, int bits, int span, global const ulong *keys,
                        global const int *extent, global const int *table, int shift, int mirror, int sided, int low,
                        global const int *slot_of_item, global const int *items, global const int *free_before,
                        global int *first, global long *arcs) {
    int item = get_global_id(0);
    int slot = slot_of_item[item];
    int d = low + item - items[slot];
    int position = mirror - extent[2 * slot] - d;
    ulong key = key_of(text, bits, span, facing_side(keys[slot], bits, span, sided), position, d);
    int from = free_before[find_slot(text, bits, span, keys, extent, table, shift, key, position, d, 0)];
    first[item] = from;
    arcs[item] = free_before[find_slot(text, bits, span, keys, extent, table, shift, key, position, d, 1)] - from;
}

kernel void narrow_counts(global const long *arcs, int count, global int *arc_offsets) {
    int item = get_global_id(0);
    arc_offsets[item] = item < count ? (int) arcs[item] : 0;
}

kernel void list_arcs(global const int *item_of_arc, global const int *arc_offsets, global const int *first,
                      global const int *slot_of_item, global const int *ports, global const int *free_ports,
                      int port_bits, global ulong *arc_keys, global int *heads) {
    int arc = get_global_id(0);
    int item = item_of_arc[arc];
    int head = free_ports[first[item] + arc - arc_offsets[item]];
    arc_keys[arc] = (ulong) ports[slot_of_item[item]] << port_bits | (ulong) head;
    heads[arc] = head;
}

// After the sort. Periodic strings overlap in several ways, and a path may not join itself.
kernel void drop_idle_arcs(global const ulong *arc_keys, int port_bits, global const int *end, global int *heads,
                           global int *tails) {
    int arc = get_global_id(0);
    int tail = (int) (arc_keys[arc] >> port_bits);
    bool idle = (arc > 0 && arc_keys[arc - 1] == arc_keys[arc]) || heads[arc] == tail || heads[arc] == end[tail];
    tails[arc] = idle ? NONE : tail;
    if (idle) heads[arc] = NONE;
}

kernel void find_rows(global const int *tails, int arcs, global int *offsets) {
    int port = get_global_id(0);
    offsets[port] = lower_bound(tails, 0, arcs, port);
}

// After step 4.2: a new join overlaps by the longest of its items.
kernel void measure_joins(global const int *slot_of_item, global const int *items, int low, global const int *first,
                          global const long *arcs, global const int *ports, global const int *link,
                          global const int *rank_of, global int *overlap) {
    int item = get_global_id(0);
    int slot = slot_of_item[item];
    int port = ports[slot];
    int other = link[port];
    if (other == NONE) return;
    int place = rank_of[other] - first[item];
    if (place >= 0 && place < arcs[item]) {
        combine_max(overlap, port, low + item - items[slot]);
        combine_max(overlap, other, low + item - items[slot]);
    }
}
