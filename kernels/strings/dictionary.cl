// Builds the dictionary that dictionary.h describes. A radix sort orders the keys; the ports whose keys tie are then
// merge sorted on their whole text, so a prefix that many strings share costs only its comparisons.

#include "dictionary.h"

// An empty string gets key 0.
kernel void key_ports(pieces_t pieces, sorted_ports_t sorted) {
    int port = get_global_id(0);
    int size = pieces.length[port >> 1];
    int from = inward_start(port, pieces.start[port >> 1], size, sorted.text.mirror);
    sorted.keys[port] = size == 0 ? 0UL : key_of(sorted, port & sorted.text.sided, from, size);
    sorted.ports[port] = port;
}

kernel void mark_ties(global const ulong *keys, int slots, global int *tied) {
    int slot = get_global_id(0);
    ulong key = keys[slot];
    bool ties = (slot > 0 && keys[slot - 1] == key) || (slot + 1 < slots && keys[slot + 1] == key);
    tied[slot] = ties ? slot : NONE;
}

kernel void measure_slots(pieces_t pieces, sorted_ports_t sorted) {
    int slot = get_global_id(0);
    int port = sorted.ports[slot];
    int size = pieces.length[port >> 1];
    sorted.extent[2 * slot] = inward_start(port, pieces.start[port >> 1], size, sorted.text.mirror);
    sorted.extent[2 * slot + 1] = size;
}

// A prefix comes before its extensions, and of equal texts the lowest port comes last.
bool precedes(sorted_ports_t sorted, int a, int b) {
    if (sorted.keys[a] != sorted.keys[b]) return (long) sorted.keys[a] < (long) sorted.keys[b];
    int size_a = sorted.extent[2 * a + 1];
    int size_b = sorted.extent[2 * b + 1];
    int order = compare_runs(sorted.text, sorted.extent[2 * a], sorted.extent[2 * b], min(size_a, size_b));
    if (order != 0) return order < 0;
    return size_a != size_b ? size_a < size_b : sorted.ports[a] > sorted.ports[b];
}

// Merges sorted runs of `run` slots in pairs. A processor makes `grain` outputs, a power of two at most 2 * run, after
// finding by bisection how many of the earlier outputs each run supplied.
kernel void merge_runs(sorted_ports_t sorted, global const int *order, int count, int run, int grain,
                       global int *merged) {
    int block = get_global_id(0);
    int first = block * grain;
    int base = first / run / 2 * 2 * run;
    int middle = base + min(run, count - base);
    int end = middle + min(run, count - middle);
    int left = max(base, first - (end - middle));
    int high = min(first, middle);
    while (left < high) {
        int guess = left + ((high - left) >> 1);
        if (precedes(sorted, order[guess], order[middle + (first - guess) - 1])) {
            left = guess + 1;
        } else {
            high = guess;
        }
    }
    int right = middle + (first - left);
    for (int out = first; out < block_end(block, grain, count); out++) {
        if (right == end || (left < middle && precedes(sorted, order[left], order[right]))) {
            merged[out] = order[left];
            left++;
        } else {
            merged[out] = order[right];
            right++;
        }
    }
}

kernel void place_tied(global const int *tied, global const int *sorted_ports, global int *ports) {
    int i = get_global_id(0);
    ports[tied[i]] = sorted_ports[i];
}

// A prefix maximum then fills in the buckets that no key has.
kernel void index_slots(global const ulong *keys, int slots, int shift, global int *table) {
    int slot = get_global_id(0);
    int bucket = (int) (keys[slot] >> shift);
    if (slot + 1 == slots || (int) (keys[slot + 1] >> shift) != bucket) table[bucket + 1] = slot + 1;
}

kernel void fill_filter(global const ulong *keys, int cut, int filter_shift, global uint *filter) {
    int bit = filter_bit(keys[get_global_id(0)] >> cut, filter_shift);
    combine_or(filter, bit >> 5, 1U << (bit & 31));
}

// `number` is each string's new number, or NONE if it leaves.
kernel void renumber_ports(global const int *ports, global const int *number, global int *renumbered) {
    int slot = get_global_id(0);
    int port = ports[slot];
    int string = number[port >> 1];
    renumbered[slot] = string == NONE ? NONE : 2 * string + (port & 1);
}
