// Searching the dictionary: the ports, sorted by the text that is read inwards from them. A port's place there is its
// slot, and the ports that begin with one pattern fill a range of slots.
//
// A slot's key is its first `span` symbols, padded with zeros. Without flips a start may meet only an end, so a key
// also has the port's side above its symbols. `extent` holds each slot's start in the text and its length. `table`
// holds the first slot for each value of `key >> shift`, and `filter` a bit for each hashed beginning of a key.

#include "text.h"

ulong padded(ulong beginning, int bits, int span, int side, int count) {
    return ((ulong) side << (count * bits) | beginning) << ((span - count) * bits);
}

ulong key_of(global const ulong *text, int bits, int span, int side, int position, int length) {
    int count = min(span, length);
    return padded(symbols(text, bits, position, count), bits, span, side, count);
}

int filter_bit(ulong beginning, int filter_shift) {
    return (int) (beginning * 0x9e3779b97f4a7c15UL >> filter_shift);
}

// False only if no key begins so. It spares most failing searches their cache misses.
bool may_begin(global const uint *filter, int filter_shift, ulong beginning) {
    int bit = filter_bit(beginning, filter_shift);
    return (filter[bit >> 5] >> (bit & 31) & 1) != 0;
}

// 0 if the slot begins with the pattern, else its order. A slot that is shorter than the pattern and begins it may
// count as 0 too, which no substring-free set allows. Equal keys are confirmed on the text.
int compare_slot(global const ulong *text, int bits, int span, global const ulong *keys, global const int *extent,
                 int slot, ulong key, int position, int length) {
    int cut = max(0, span - length) * bits;
    long ours = (long) (keys[slot] >> cut);
    long wanted = (long) (key >> cut);
    if (ours != wanted) return ours < wanted ? -1 : 1;
    if (length <= span) return 0;
    int shared = min(length, extent[2 * slot + 1]);
    int order = compare_runs(text, bits, extent[2 * slot] + span, position + span, shared - span);
    return order == 0 && shared < length ? -1 : order;
}

// The first slot of the pattern's range, or with `past` = 1 the first slot after it.
int find_slot(global const ulong *text, int bits, int span, global const ulong *keys, global const int *extent,
              global const int *table, int shift, ulong key, int position, int length, int past) {
    ulong padding = past == 0 ? 0UL : (1UL << (max(0, span - length) * bits)) - 1;
    int bucket = (int) ((key | padding) >> shift);
    int low = table[bucket];
    int high = table[bucket + 1];
    while (low < high) {
        int middle = low + ((high - low) >> 1);
        if (compare_slot(text, bits, span, keys, extent, middle, key, position, length) < past) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

// The side of the ports that may meet the one with this key; `sided` is 1 without flips.
int facing_side(ulong key, int bits, int span, int sided) {
    return sided & ~(int) (key >> (span * bits));
}
