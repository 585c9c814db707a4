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

// What each slot is still open for, the next level at which it may have a partner, and the first slot of the
// partners' range there. `end` and `partner` are those of chains.cl.
typedef struct {
    global uchar *open;
    global int *level;
    global int *facing;
    global const int *end;
    global int *partner;
    global int *overlap;
    global int *cover_overlap;
} slot_states_t;

// What finding a partner needs beside the dictionary. Only the longest string reaches above `longest_between_two`,
// where it can meet nothing but itself.
typedef struct {
    global const ulong *flipped;
    int longest_between_two;
    global int *misses;
} seeking_t;

// The `count` slots that are `active` at overlap d. A group is named by the range that it faces, and `groups` holds
// its bounds among the active slots. A tally counts the slots open for paths in its low half and those open for the
// cover in its high half.
typedef struct {
    int d;
    int count;
    global const int *active;
    global int *groups;
    global long *tally;
    global int *by_rank;
} level_t;

kernel void find_other_ends(global const int *ports, global const int *slot_of, global int *end) {
    int slot = get_global_id(0);
    end[slot] = slot_of[ports[slot] ^ 1];
}

// The flip of a slot's key, unpadded. Overlaps within the key are sought without touching the text.
kernel void flip_keys(sorted_ports_t sorted, global ulong *flipped) {
    int slot = get_global_id(0);
    int count = min(sorted.span, sorted.extent[2 * slot + 1]);
    flipped[slot] = symbols(sorted.text, sorted.text.mirror - sorted.extent[2 * slot] - count, count);
}

// Whether an end of the slot's own string is open for the cover and begins with the pattern, which fills its key.
bool faces_own_end(sorted_ports_t sorted, global const uchar *open, int slot, int other_end, ulong key, int position,
                   int d, global int *misses) {
    for (int far = 0; far < 2; far++) {
        int other = far == 0 ? slot : other_end;
        if (sorted.keys[other] != key || open[other] < OPEN_FOR_COVER) continue;
        int pair = slot < other_end ? far : 2 + far;
        if (overlaps_itself(sorted.text, sorted.extent[2 * other], position, d, misses, pair)) return true;
    }
    return false;
}

// Moves the slots that are still at level `done` down to the next level, from `top` to `bottom`, at which they may
// have a partner. Level 0 ends the search.
kernel void seek_partners(sorted_ports_t sorted, slot_index_t index, seeking_t seeking, slot_states_t states,
                          global const int *active, int done, int top, int bottom) {
    int slot = active[get_global_id(0)];
    if (states.level[slot] != done) return;
    int span = sorted.span;
    int bits = sorted.text.bits;
    int longest_between_two = seeking.longest_between_two;
    int needs = states.open[slot];
    int side = facing_side(sorted, sorted.keys[slot]);
    int flip_end = sorted.text.mirror - sorted.extent[2 * slot];
    int longest = needs >= OPEN_FOR_COVER ? top : needs == OPEN_FOR_PATHS ? min(top, longest_between_two) : 0;
    for (int d = min(longest, sorted.extent[2 * slot + 1] - 1); d >= bottom; d--) {
        int position = flip_end - d;
        ulong key = d > span ? key_of(sorted, side, position, d)
                             : padded(sorted, seeking.flipped[slot] & ((1UL << (d * bits)) - 1), side, d);
        if (index.filtered > 0 && d >= index.filtered
            && !may_begin(index, key >> ((span - index.filtered) * bits))) {
            continue;
        }
        if (d > longest_between_two && d > span
            && !faces_own_end(sorted, states.open, slot, states.end[slot], key, position, d, seeking.misses)) {
            continue;
        }
        int first = find_slot(sorted, index, key, position, d, 0);
        for (int other = first; other < sorted.slots; other++) {
            if (compare_slot(sorted, other, key, position, d) != 0) break;
            int shared = needs & states.open[other];
            if (shared >= OPEN_FOR_COVER || (shared != 0 && other != slot && other != states.end[slot])
                || other - first == MOST_INSPECTED) {
                states.level[slot] = d;
                states.facing[slot] = first;
                return;
            }
        }
    }
    if (needs == 0 || bottom == 1) states.level[slot] = 0;
}

kernel void mark_level(global const int *level, int d, global int *at_level) {
    int slot = get_global_id(0);
    at_level[slot] = level[slot] == d ? slot : NONE;
}

kernel void tally_groups(level_t level, slot_states_t states) {
    int i = get_global_id(0);
    if (i == level.count) {
        level.tally[i] = 0;
        return;
    }
    int slot = level.active[i];
    int group = states.facing[slot];
    if (i == 0 || states.facing[level.active[i - 1]] != group) level.groups[2 * group] = i;
    if (i + 1 == level.count || states.facing[level.active[i + 1]] != group) level.groups[2 * group + 1] = i + 1;
    level.tally[i] = (states.open[slot] & OPEN_FOR_PATHS) + ((long) (states.open[slot] >> 1) << 32);
}

kernel void rank_free(level_t level, slot_states_t states) {
    int i = get_global_id(0);
    int slot = level.active[i];
    if ((states.open[slot] & OPEN_FOR_PATHS) != 0) level.by_rank[(int) (level.tally[i] & UINT_MAX)] = slot;
}

kernel void pair_groups(sorted_ports_t sorted, slot_index_t index, level_t level, slot_states_t states,
                        global int *joined) {
    int i = get_global_id(0);
    int slot = level.active[i];
    int cut = max(0, sorted.span - level.d) * sorted.text.bits;
    int ours = states.facing[slot];
    int theirs = find_slot(sorted, index, sorted.keys[slot] >> cut << cut, sorted.extent[2 * slot], level.d, 0);
    long rank = level.tally[i] - level.tally[level.groups[2 * ours]];
    long their_first = level.tally[level.groups[2 * theirs]];
    long their_count = level.tally[level.groups[2 * theirs + 1]] - their_first;
    int needs = states.open[slot];
    if (needs >= OPEN_FOR_COVER && rank >> 32 < their_count >> 32) {
        states.open[slot] = needs & OPEN_FOR_PATHS;
        states.cover_overlap[slot] = level.d;
    }
    int wanted = (int) (rank & UINT_MAX) ^ (ours == theirs ? 1 : 0);
    bool joins = (needs & OPEN_FOR_PATHS) != 0 && wanted < (int) (their_count & UINT_MAX);
    if (joins) states.partner[slot] = level.by_rank[(int) (their_first & UINT_MAX) + wanted];
    joined[i] = joins ? slot : NONE;
}

// An opened cycle is a path whose ends face each other; `loops` lists the lower slot of each. The loops of a group are
// strung together, and then onto a port that the pairing left over. That closes no cycle, and what stays free of the
// two groups is on one side only, or is the two ends of one path: the level's path set is maximal.
kernel void string_loops(level_t level, slot_states_t states, global const int *loops, int count, global int *joined) {
    int i = get_global_id(0);
    int near = loops[i];
    int far = states.end[near];
    int ours = states.facing[near];
    int theirs = states.facing[far];
    bool is_first = i == 0 || states.facing[loops[i - 1]] != ours;
    bool is_last = i + 1 == count || states.facing[loops[i + 1]] != ours;
    int our_first = (int) (level.tally[level.groups[2 * ours]] & UINT_MAX);
    int our_count = (int) (level.tally[level.groups[2 * ours + 1]] & UINT_MAX) - our_first;
    int their_first = (int) (level.tally[level.groups[2 * theirs]] & UINT_MAX);
    int their_count = ours == theirs ? our_count & ~1
                                     : (int) (level.tally[level.groups[2 * theirs + 1]] & UINT_MAX) - their_first;

    int before = is_first ? NONE : states.end[loops[i - 1]];
    int after = is_last ? NONE : loops[i + 1];
    int spare = NONE;
    if (is_first && their_count > our_count) {
        spare = level.by_rank[their_first + our_count];
        before = spare;
        states.partner[spare] = near;
    }
    if (is_last && our_count > their_count) {
        spare = level.by_rank[our_first + their_count];
        after = spare;
        states.partner[spare] = far;
    }
    states.partner[near] = before;
    states.partner[far] = after;
    joined[3 * i] = before == NONE ? NONE : near;
    joined[3 * i + 1] = after == NONE ? NONE : far;
    joined[3 * i + 2] = spare;
}

kernel void close_level(level_t level, slot_states_t states) {
    int slot = level.active[get_global_id(0)];
    if ((states.open[slot] & OPEN_FOR_PATHS) != 0 && states.partner[slot] != NONE) {
        states.open[slot] = states.open[slot] & OPEN_FOR_COVER;
        states.overlap[slot] = level.d;
    }
    level.groups[2 * states.facing[slot]] = 0;
    level.groups[2 * states.facing[slot] + 1] = 0;
}

kernel void report_by_port(global const int *ports, slot_states_t states, global int *port_link,
                           global int *port_overlap) {
    int slot = get_global_id(0);
    int port = ports[slot];
    port_link[port] = states.partner[slot] == NONE ? NONE : ports[states.partner[slot]];
    port_overlap[port] = states.overlap[slot];
}
