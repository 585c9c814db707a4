// Step 4.1 of Algorithm 2 and PAR_GREEDY: the arcs of one level, among the ports that are still free. An item is a
// free port with one of the level's overlap lengths, and its arcs go to a range of the dictionary. No pair of strings
// that does not overlap is ever looked at.

#include "dictionary.h"
#include "paths/ends.h"

// A level's items, for the overlaps from `low` up. Those of a slot start at before[slot]. An item's partners are
// `arcs` free ports, from the rank `first`.
typedef struct {
    int low;
    global const int *before;
    global const int *slot_of;
    global int *first;
    global long *arcs;
} level_items_t;

// Scans then turn both counts into offsets.
kernel void count_items(sorted_ports_t sorted, global const int *end, int low, int high, global int *free_before,
                        global int *items) {
    int slot = get_global_id(0);
    bool is_free = slot < sorted.slots && end[sorted.ports[slot]] != FULL;
    free_before[slot] = is_free ? 1 : 0;
    items[slot] = is_free ? max(0, min(high, sorted.extent[2 * slot + 1] - 1) - low + 1) : 0;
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

kernel void find_ranges(sorted_ports_t sorted, slot_index_t index, global const int *free_before, level_items_t items) {
    int item = get_global_id(0);
    int slot = items.slot_of[item];
    int d = items.low + item - items.before[slot];
    int position = sorted.text.mirror - sorted.extent[2 * slot] - d;
    ulong key = key_of(sorted, facing_side(sorted, sorted.keys[slot]), position, d);
    int from = free_before[find_slot(sorted, index, key, position, d, 0)];
    items.first[item] = from;
    items.arcs[item] = free_before[find_slot(sorted, index, key, position, d, 1)] - from;
}

kernel void narrow_counts(global const long *arcs, int count, global int *arc_offsets) {
    int item = get_global_id(0);
    arc_offsets[item] = item < count ? (int) arcs[item] : 0;
}

kernel void list_arcs(level_items_t items, global const int *item_of_arc, global const int *arc_offsets,
                      global const int *ports, global const int *free_ports, int port_bits, global ulong *arc_keys,
                      global int *heads) {
    int arc = get_global_id(0);
    int item = item_of_arc[arc];
    int head = free_ports[items.first[item] + arc - arc_offsets[item]];
    arc_keys[arc] = (ulong) ports[items.slot_of[item]] << port_bits | (ulong) head;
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
kernel void measure_joins(sorted_ports_t sorted, level_items_t items, global const int *link, global const int *rank_of,
                          global int *overlap) {
    int item = get_global_id(0);
    int slot = items.slot_of[item];
    int port = sorted.ports[slot];
    int other = link[port];
    if (other == NONE) return;
    int place = rank_of[other] - items.first[item];
    if (place >= 0 && place < items.arcs[item]) {
        combine_max(overlap, port, items.low + item - items.before[slot]);
        combine_max(overlap, other, items.low + item - items.before[slot]);
    }
}
