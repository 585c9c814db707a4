// Finds the strings that occur in others, or whose flips do, which the papers assume away. `found[port]` is a place in
// another string where the port's inward text occurs, or INT_MAX.
//
// A string that begins another begins the next one in the dictionary. Without those strings the dictionary is free of
// prefixes, so the only slot that can begin a given text is next to where that text would go.

#include "dictionary.h"

#define BLOCK 64

bool begins(global const ulong *text, int bits, global const int *extent, int slot, int position, int length) {
    int size = extent[2 * slot + 1];
    return size <= length && compare_runs(text, bits, extent[2 * slot], position, size) == 0;
}

// A palindrome's two ports are neighbours, and the second one looks further.
kernel void find_prefixes(global const ulong *text, int bits, int sided, global const int *ports,
                          global const int *extent, int slots, global int *found) {
    int slot = get_global_id(0);
    int port = ports[slot];
    int place = extent[2 * slot + 1] == 0 ? 0 : INT_MAX;
    if (place != 0 && slot + 1 < slots) {
        int next = ports[slot + 1];
        bool comparable = next != (port ^ 1) && ((next ^ port) & sided) == 0;
        if (comparable && begins(text, bits, extent, slot, extent[2 * slot + 2], extent[2 * slot + 3])) {
            place = extent[2 * slot + 2];
        }
    }
    found[port] = place;
}

kernel void mark_uncontained(global const int *found, global int *uncontained) {
    int string = get_global_id(0);
    uncontained[string] = min(found[2 * string], found[2 * string + 1]) == INT_MAX ? string : NONE;
}

// A processor takes BLOCK positions of the text. `kept` lists the strings of the dictionary, which start at `start`.
kernel void find_inner(global const ulong *text, int bits, int span, global const ulong *keys,
                       global const int *extent, global const int *table, int shift, global const uint *filter,
                       int filter_shift, int filtered, global const int *ports, global const int *start,
                       global const int *length, int strings, int shortest, int second_longest,
                       global const int *kept, global int *found) {
    int first = get_global_id(0) * BLOCK;
    int first_host = max(0, row_holding(start, 0, strings, first));
    for (int host = first_host; host < strings && start[host] < first + BLOCK; host++) {
        int end = start[host] + length[host];
        int last = min(first + BLOCK - 1, end - shortest);
        for (int position = max(first, start[host] + 1); position <= last; position++) {
            if (filtered > 0 && !may_begin(filter, filter_shift, symbols(text, bits, position, filtered))) continue;
            int room = min(end - position, second_longest);
            ulong key = key_of(text, bits, span, 0, position, room);
            int after = find_slot(text, bits, span, keys, extent, table, shift, key, position, room, 0);
            for (int slot = max(0, after - 1); slot <= min(after, 2 * strings - 1); slot++) {
                int port = ports[slot];
                bool forward = keys[slot] >> (span * bits) == 0;
                if (forward && begins(text, bits, extent, slot, position, room)) {
                    combine_min(found, 2 * kept[port >> 1] + (port & 1), position);
                }
            }
        }
    }
}

// Makes a forest of ports: a port's inward text lies `depth` symbols into that of its host.
kernel void link_to_hosts(global const int *found, global const int *offsets, int strings, int mirror,
                          global int *host, global int *depth) {
    int string = get_global_id(0);
    int size = offsets[string + 1] - offsets[string];
    int port = found[2 * string] == INT_MAX ? 2 * string + 1 : 2 * string;
    int place = found[port];
    if (place == INT_MAX || size == 0) {
        host[port] = port;
        host[port ^ 1] = port ^ 1;
        depth[port] = 0;
        depth[port ^ 1] = 0;
        return;
    }
    if (place >= mirror / 2) {
        place = mirror - place - size;
        port ^= 1;
    }
    int holder = row_holding(offsets, 0, strings, place);
    host[port] = 2 * holder;
    depth[port] = place - offsets[holder];
    host[port ^ 1] = 2 * holder + 1;
    depth[port ^ 1] = offsets[holder + 1] - place - size;
}

// A placement is twice the offset, plus 1 if the string is flipped. Empty strings have no number and lie at 0.
kernel void place_in_hosts(global const int *root, global const int *depth, global const int *number,
                           global const int *root_placement, global int *placement) {
    int string = get_global_id(0);
    int port = root[2 * string];
    int holder = number[port >> 1];
    if (holder == NONE) {
        placement[string] = 0;
        return;
    }
    int flipped = (port ^ root_placement[holder]) & 1;
    placement[string] = 2 * ((root_placement[holder] >> 1) + depth[2 * string + flipped]) + flipped;
}
