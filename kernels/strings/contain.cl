// Finds the strings that occur in others, or whose flips do, which the papers assume away. `found[port]` is a place in
// another string where the port's inward text occurs, or INT_MAX.
//
// A string that begins another begins the next one in the dictionary. Without those strings the dictionary is free of
// prefixes, so the only slot that can begin a given text is next to where that text would go.

#include "dictionary.h"

#define BLOCK 64

bool begins(sorted_ports_t sorted, int slot, int position, int length) {
    int size = sorted.extent[2 * slot + 1];
    return size <= length && compare_runs(sorted.text, sorted.extent[2 * slot], position, size) == 0;
}

// A palindrome's two ports are neighbours, and the second one looks further.
kernel void find_prefixes(sorted_ports_t sorted, global int *found) {
    int slot = get_global_id(0);
    int port = sorted.ports[slot];
    int place = sorted.extent[2 * slot + 1] == 0 ? 0 : INT_MAX;
    if (place != 0 && slot + 1 < sorted.slots) {
        int next = sorted.ports[slot + 1];
        bool comparable = next != (port ^ 1) && ((next ^ port) & sorted.text.sided) == 0;
        if (comparable && begins(sorted, slot, sorted.extent[2 * slot + 2], sorted.extent[2 * slot + 3])) {
            place = sorted.extent[2 * slot + 2];
        }
    }
    found[port] = place;
}

kernel void mark_uncontained(global const int *found, global int *uncontained) {
    int string = get_global_id(0);
    uncontained[string] = min(found[2 * string], found[2 * string + 1]) == INT_MAX ? string : NONE;
}

// A processor takes BLOCK positions of the text. `kept` lists the strings of the dictionary.
kernel void find_inner(pieces_t pieces, sorted_ports_t sorted, slot_index_t index, int shortest, int second_longest,
                       global const int *kept, global int *found) {
    int first = get_global_id(0) * BLOCK;
    int first_host = max(0, row_holding(pieces.start, 0, pieces.count, first));
    for (int host = first_host; host < pieces.count && pieces.start[host] < first + BLOCK; host++) {
        int end = pieces.start[host] + pieces.length[host];
        int last = min(first + BLOCK - 1, end - shortest);
        for (int position = max(first, pieces.start[host] + 1); position <= last; position++) {
            if (index.filtered > 0 && !may_begin(index, symbols(sorted.text, position, index.filtered))) continue;
            int room = min(end - position, second_longest);
            ulong key = key_of(sorted, 0, position, room);
            int after = find_slot(sorted, index, key, position, room, 0);
            for (int slot = max(0, after - 1); slot <= min(after, 2 * pieces.count - 1); slot++) {
                int port = sorted.ports[slot];
                bool forward = sorted.keys[slot] >> (sorted.span * sorted.text.bits) == 0;
                if (forward && begins(sorted, slot, position, room)) {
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
