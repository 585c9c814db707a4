// Searching the dictionary: the ports, sorted by the text that is read inwards from them. A port's place there is its
// slot, and the ports that begin with one pattern fill a range of slots.

#include "text.h"

// A slot's key is its first `span` symbols, padded with zeros. Without flips a start may meet only an end, so a key
// also has the port's side above its symbols. `extent` holds each slot's start in the text and its length.
typedef struct {
    text_t text;
    int span;
    int slots;
    global ulong *keys;
    global int *ports;
    global int *extent;
} sorted_ports_t;

// `table` holds the first slot for each value of `key >> shift`. `filter` has a bit for the hash of the first
// `filtered` symbols of each key; that is 0 if a filter would tell little more than the table.
typedef struct {
    global const int *table;
    int shift;
    global const uint *filter;
    int filter_shift;
    int filtered;
} slot_index_t;

ulong padded(sorted_ports_t sorted, ulong beginning, int side, int count) {
    return ((ulong) side << (count * sorted.text.bits) | beginning) << ((sorted.span - count) * sorted.text.bits);
}

ulong key_of(sorted_ports_t sorted, int side, int position, int length) {
    int count = min(sorted.span, length);
    return padded(sorted, symbols(sorted.text, position, count), side, count);
}

int filter_bit(ulong beginning, int filter_shift) {
    return (int) (beginning * 0x9e3779b97f4a7c15UL >> filter_shift);
}

// False only if no key begins so. It spares most failing searches their cache misses.
bool may_begin(slot_index_t index, ulong beginning) {
    int bit = filter_bit(beginning, index.filter_shift);
    return (index.filter[bit >> 5] >> (bit & 31) & 1) != 0;
}

// 0 if the slot begins with the pattern, else its order. A slot that is shorter than the pattern and begins it may
// count as 0 too, which no substring-free set allows. Equal keys are confirmed on the text.
int compare_slot(sorted_ports_t sorted, int slot, ulong key, int position, int length) {
    int cut = max(0, sorted.span - length) * sorted.text.bits;
    long ours = (long) (sorted.keys[slot] >> cut);
    long wanted = (long) (key >> cut);
    if (ours != wanted) return ours < wanted ? -1 : 1;
    if (length <= sorted.span) return 0;
    int shared = min(length, sorted.extent[2 * slot + 1]);
    int past_key = sorted.extent[2 * slot] + sorted.span;
    int order = compare_runs(sorted.text, past_key, position + sorted.span, shared - sorted.span);
    return order == 0 && shared < length ? -1 : order;
}

// The first slot of the pattern's range, or with `past` = 1 the first slot after it.
int find_slot(sorted_ports_t sorted, slot_index_t index, ulong key, int position, int length, int past) {
    ulong padding = past == 0 ? 0UL : (1UL << (max(0, sorted.span - length) * sorted.text.bits)) - 1;
    int bucket = (int) ((key | padding) >> index.shift);
    int low = index.table[bucket];
    int high = index.table[bucket + 1];
    while (low < high) {
        int middle = low + ((high - low) >> 1);
        if (compare_slot(sorted, middle, key, position, length) < past) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

// The side of the ports that may meet the one with this key.
int facing_side(sorted_ports_t sorted, ulong key) {
    return sorted.text.sided & ~(int) (key >> (sorted.span * sorted.text.bits));
}
