// GREEDY with a level for each overlap length, on the slots of a substring-free dictionary.
//
// At level d the ports whose first d symbols agree form a group, a range of slots. Each may join every port of the
// one group that faces it, so the level's graph is a union of bicliques and is never built: the i-th free port of a
// group takes the i-th of the other. chains.cl then opens the cycles. A group that is its own flip pairs off within.
//
// The same pairing with cycles allowed gives a cycle cover of greatest overlap, hence the lower bound. It runs
// alongside, so a slot is open for the paths, for the cover, or for both.

#include "dictionary.h"
#include "self_overlaps.h"

#define OPEN_FOR_PATHS 1
#define OPEN_FOR_COVER 2

// A longer range is taken to hold a partner.
#define MOST_INSPECTED 8

kernel void find_other_ends(global const int *ports, global const int *slot_of, global int *end) {
    int slot = get_global_id(0);
    end[slot] = slot_of[ports[slot] ^ 1];
}

// The flip of a slot's key, unpadded. Overlaps within the key are sought without touching the text.
kernel void flip_keys(global const ulong *text, int bits, int span, int mirror, global const int *extent,
                      global ulong *flipped) {
    int slot = get_global_id(0);
    int count = min(span, extent[2 * slot + 1]);
    flipped[slot] = symbols(text, bits, mirror - extent[2 * slot] - count, count);
}

// Whether an end of the slot's own string is open for the cover and begins with the pattern, which fills its key.
bool faces_own_end(global const ulong *text, int bits, global const ulong *keys, global const int *extent,
                   global const uchar *open, int slot, int other_end, ulong key, int position, int d,
                   global int *misses) {
    for (int far = 0; far < 2; far++) {
        int other = far == 0 ? slot : other_end;
        if (keys[other] != key || open[other] < OPEN_FOR_COVER) continue;
        int pair = slot < other_end ? far : 2 + far;
        if (overlaps_itself(text, bits, extent[2 * other], position, d, misses, pair)) return true;
    }
    return false;
}

// Moves the slots that are still at level `done` down to the next level, from `top` to `bottom`, at which they may
// have a partner. `facing` is the first slot of the partners' range. Level 0 ends the search. Only the longest
// string reaches above `longest_between_two`, where it can meet nothing but itself.
kernel void seek_partners(global const ulong *text, int bits, int span, global const ulong *keys,
                          global const int *extent, global const int *table, int shift, global const uint *filter,
                          int filter_shift, int filtered, global const ulong *flipped, int mirror, int sided, int slots,
                          global const int *active, global const uchar *open, global const int *end, int done, int top,
                          int bottom, int longest_between_two, global int *misses, global int *level,
                          global int *facing) {
    int slot = active[get_global_id(0)];
    if (level[slot] != done) return;
    int needs = open[slot];
    int side = facing_side(keys[slot], bits, span, sided);
    int flip_end = mirror - extent[2 * slot];
    int longest = needs >= OPEN_FOR_COVER ? top : needs == OPEN_FOR_PATHS ? min(top, longest_between_two) : 0;
    for (int d = min(longest, extent[2 * slot + 1] - 1); d >= bottom; d--) {
        int position = flip_end - d;
        ulong key = d > span ? key_of(text, bits, span, side, position, d)
                             : padded(flipped[slot] & ((1UL << (d * bits)) - 1), bits, span, side, d);
        if (filtered > 0 && d >= filtered && !may_begin(filter, filter_shift, key >> ((span - filtered) * bits))) {
            continue;
        }
        if (d > longest_between_two && d > span
            && !faces_own_end(text, bits, keys, extent, open, slot, end[slot], key, position, d, misses)) {
            continue;
        }
        int first = find_slot(text, bits, span, keys, extent, table, shift, key, position, d, 0);
        for (int other = first; other < slots; other++) {
            if (compare_slot(text, bits, span, keys, extent, other, key, position, d) != 0) break;
            int shared = needs & open[other];
            if (shared >= OPEN_FOR_COVER || (shared != 0 && other != slot && other != end[slot])
                || other - first == MOST_INSPECTED) {
                level[slot] = d;
                facing[slot] = first;
                return;
            }
        }
    }
    if (needs == 0 || bottom == 1) level[slot] = 0;
}

kernel void mark_level(global const int *level, int d, global int *at_level) {
    int slot = get_global_id(0);
    at_level[slot] = level[slot] == d ? slot : NONE;
}

// A group is named by the range that it faces, and `groups` holds its bounds among the active slots. A tally counts
// the slots open for paths in its low half and those open for the cover in its high half.
kernel void tally_groups(global const int *active, int count, global const uchar *open, global const int *facing,
                         global int *groups, global long *tally) {
    int i = get_global_id(0);
    if (i == count) {
        tally[i] = 0;
        return;
    }
    int slot = active[i];
    int group = facing[slot];
    if (i == 0 || facing[active[i - 1]] != group) groups[2 * group] = i;
    if (i + 1 == count || facing[active[i + 1]] != group) groups[2 * group + 1] = i + 1;
    tally[i] = (open[slot] & OPEN_FOR_PATHS) + ((long) (open[slot] >> 1) << 32);
}

kernel void rank_free(global const int *active, global const uchar *open, global const long *tally,
                      global int *by_rank) {
    int i = get_global_id(0);
    int slot = active[i];
    if ((open[slot] & OPEN_FOR_PATHS) != 0) by_rank[(int) (tally[i] & UINT_MAX)] = slot;
}

kernel void pair_groups(global const ulong *text, int bits, int span, global const ulong *keys,
                        global const int *extent, global const int *table, int shift, int d, global const int *active,
                        global const int *facing, global const int *groups, global const long *tally,
                        global const int *by_rank, global uchar *open, global int *cover_overlap, global int *partner,
                        global int *joined) {
    int i = get_global_id(0);
    int slot = active[i];
    int cut = max(0, span - d) * bits;
    int ours = facing[slot];
    int theirs = find_slot(text, bits, span, keys, extent, table, shift, keys[slot] >> cut << cut, extent[2 * slot], d, 0);
    long rank = tally[i] - tally[groups[2 * ours]];
    long their_first = tally[groups[2 * theirs]];
    long their_count = tally[groups[2 * theirs + 1]] - their_first;
    int needs = open[slot];
    if (needs >= OPEN_FOR_COVER && rank >> 32 < their_count >> 32) {
        open[slot] = needs & OPEN_FOR_PATHS;
        cover_overlap[slot] = d;
    }
    int wanted = (int) (rank & UINT_MAX) ^ (ours == theirs ? 1 : 0);
    bool joins = (needs & OPEN_FOR_PATHS) != 0 && wanted < (int) (their_count & UINT_MAX);
    if (joins) partner[slot] = by_rank[(int) (their_first & UINT_MAX) + wanted];
    joined[i] = joins ? slot : NONE;
}

// An opened cycle is a path whose ends face each other; `loops` lists the lower slot of each. The loops of a group are
// strung together, and then onto a port that the pairing left over. That closes no cycle, and what stays free of the
// two groups is on one side only, or is the two ends of one path: the level's path set is maximal.
kernel void string_loops(global const int *loops, int count, global const int *facing, global const int *groups,
                         global const long *tally, global const int *by_rank, global const int *end,
                         global int *partner, global int *joined) {
    int i = get_global_id(0);
    int near = loops[i];
    int far = end[near];
    int ours = facing[near];
    int theirs = facing[far];
    bool is_first = i == 0 || facing[loops[i - 1]] != ours;
    bool is_last = i + 1 == count || facing[loops[i + 1]] != ours;
    int our_first = (int) (tally[groups[2 * ours]] & UINT_MAX);
    int our_count = (int) (tally[groups[2 * ours + 1]] & UINT_MAX) - our_first;
    int their_first = (int) (tally[groups[2 * theirs]] & UINT_MAX);
    int their_count = ours == theirs ? our_count & ~1 : (int) (tally[groups[2 * theirs + 1]] & UINT_MAX) - their_first;

    int before = is_first ? NONE : end[loops[i - 1]];
    int after = is_last ? NONE : loops[i + 1];
    int spare = NONE;
    if (is_first && their_count > our_count) {
        spare = by_rank[their_first + our_count];
        before = spare;
        partner[spare] = near;
    }
    if (is_last && our_count > their_count) {
        spare = by_rank[our_first + their_count];
        after = spare;
        partner[spare] = far;
    }
    partner[near] = before;
    partner[far] = after;
    joined[3 * i] = before == NONE ? NONE : near;
    joined[3 * i + 1] = after == NONE ? NONE : far;
    joined[3 * i + 2] = spare;
}

kernel void close_level(global const int *active, int d, global const int *facing, global const int *partner,
                        global uchar *open, global int *overlap, global int *groups) {
    int slot = active[get_global_id(0)];
    if ((open[slot] & OPEN_FOR_PATHS) != 0 && partner[slot] != NONE) {
        open[slot] = open[slot] & OPEN_FOR_COVER;
        overlap[slot] = d;
    }
    groups[2 * facing[slot]] = 0;
    groups[2 * facing[slot] + 1] = 0;
}

kernel void report_by_port(global const int *ports, global const int *partner, global const int *overlap,
                           global int *port_link, global int *port_overlap) {
    int slot = get_global_id(0);
    int port = ports[slot];
    port_link[port] = partner[slot] == NONE ? NONE : ports[partner[slot]];
    port_overlap[port] = overlap[slot];
}
