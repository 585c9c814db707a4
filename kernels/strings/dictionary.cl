// Builds the dictionary that dictionary.h describes. A radix sort orders the keys; the ports whose keys tie are then
// merge sorted on their whole text, so a prefix that many strings share costs only its comparisons.

#include "dictionary.h"

// An empty string gets key 0.
kernel void key_ports(global const ulong *text, int bits, int mirror, int span, int sided, global const int *start,
                      global const int *length, global ulong *keys, global int *ports) {
    int port = get_global_id(0);
    int size = length[port >> 1];
    int from = inward_start(port, start[port >> 1], size, mirror);
    keys[port] = size == 0 ? 0UL : key_of(text, bits, span, port & sided, from, size);
    ports[port] = port;
}

kernel void mark_ties(global const ulong *keys, int slots, global int *tied) {
    int slot = get_global_id(0);
    ulong key = keys[slot];
    bool ties = (slot > 0 && keys[slot - 1] == key) || (slot + 1 < slots && keys[slot + 1] == key);
    tied[slot] = ties ? slot : NONE;
}

kernel void measure_slots(global const int *ports, int mirror, global const int *start, global const int *length,
                          global int *extent) {
    int slot = get_global_id(0);
    int port = ports[slot];
    int size = length[port >> 1];
    extent[2 * slot] = inward_start(port, start[port >> 1], size, mirror);
    extent[2 * slot + 1] = size;
}

// A prefix comes before its extensions, and of equal texts the lowest port comes last.
bool precedes(global const ulong *text, int bits, global const ulong *keys, global const int *extent,
              global const int *ports, int a, int b) {
    if (keys[a] != keys[b]) return (long) keys[a] < (long) keys[b];
    int size_a = extent[2 * a + 1];
    int size_b = extent[2 * b + 1];
    int order = compare_runs(text, bits, extent[2 * a], extent[2 * b], min(size_a, size_b));
    if (order != 0) return order < 0;
    return size_a != size_b ? size_a < size_b : ports[a] > ports[b];
}

// Merges sorted runs of `run` slots in pairs. A processor makes `grain` outputs, a power of two at most 2 * run, after
// finding by bisection how many of the earlier outputs each run supplied.
kernel void merge_runs(global const ulong *text, int bits, global const ulong *keys, global const int *extent,
                       global const int *ports, global const int *order, int count, int run, int grain,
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
        if (precedes(text, bits, keys, extent, ports, order[guess], order[middle + (first - guess) - 1])) {
            left = guess + 1;
        } else {
            high = guess;
        }
    }
    int right = middle + (first - left);
    for (int out = first; out < block_end(block, grain, count); out++) {
        if (right == end || (left < middle && precedes(text, bits, keys, extent, ports, order[left], order[right]))) {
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
