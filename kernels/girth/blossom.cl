// Shortest cycle of a given parity through a root of an undirected graph, with or without weights, in polynomial
// time. Trees grow from the root as in Dijkstra's algorithm until an edge between two of them closes such a cycle.
//
// A vertex has two states: the shortest path that reaches it, and the shortest simple path of the other parity. An
// edge that closes an odd cycle within one tree is a bridge; as in Edmonds' matching algorithm the cycle becomes a
// blossom, and each of its vertices gets its second state by going round the other way. Events are ordered by twice
// the distance, so a cycle appears when the trees have half its length.
//
// For ANY and ODD each neighbour of the root starts a tree. An even cycle needs two trees that count parity from
// opposite sides, so the neighbours are split by one bit of their position at a time.

#include "events.h"

// A record. State 2r is the first of record r, and 2r + 1 the second.
#define FIRST 1
#define SECOND 2
#define TREE 3
#define PARENT 4
#define BASE 5
#define BRIDGE 6
#define SETTLED 7

// What a search knows. After RIVAL_TIME only one tree has events, and unless trees have touched nothing can close.
#define LIMIT 0
#define LEAST 1
#define BEST 2
#define CLOSING 3
#define SPLIT_BIT 4
#define LATEST_TIME 5
#define LATEST_TREE 6
#define RIVAL_TIME 7
#define KNOWN_SIZE 8

long state_length(global const long *cells, int *job, int state) {
    return cells[field(job, state >> 1, FIRST + (state & 1))];
}

int base_of(global long *cells, int *job, int member) {
    int record = member;
    int above = (int) cells[field(job, record, BASE)];
    while (above != record) {
        int further = (int) cells[field(job, above, BASE)];
        cells[field(job, record, BASE)] = further;
        record = above;
        above = further;
    }
    return record;
}

void schedule(global long *cells, int *job, long *known, long time, long tree, long subject) {
    push_event(cells, job, time, subject);
    if (tree != known[LATEST_TREE]) known[RIVAL_TIME] = max(known[RIVAL_TIME], min(time, known[LATEST_TIME]));
    if (time > known[LATEST_TIME]) {
        known[LATEST_TIME] = time;
        known[LATEST_TREE] = tree;
    }
}

// The tree that the root's edge to `record` belongs to.
long tree_of_root_edge(int *job, long *known, int position, int record) {
    return job[PARITY] == EVEN ? position >> (int) known[SPLIT_BIT] & 1 : record;
}

// Offers the unsettled vertex v, whose cell is given, a path through `state`.
void offer_path(global long *cells, int *job, long *known, int cell, int v, int state, long tree, long reach) {
    int record = record_in(cells, cell);
    if (2 * reach > known[LIMIT]) {
        // Another tree may still come to v.
        if (reach < known[LIMIT]) known[RIVAL_TIME] = UNREACHED;
        return;
    }
    if (record == NONE) {
        record = new_record(cells, job, cell, v);
        if (record == NONE) return;
        cells[field(job, record, SECOND)] = UNREACHED;
        cells[field(job, record, BASE)] = record;
        cells[field(job, record, SETTLED)] = 0;
    } else if (reach >= cells[field(job, record, FIRST)]) {
        return;
    }
    cells[field(job, record, FIRST)] = reach;
    cells[field(job, record, TREE)] = tree;
    cells[field(job, record, PARENT)] = state;
    schedule(cells, job, known, 2 * reach, tree, pair(NONE, record));
}

// Takes an edge from `state`, at whose end the path has length `reach`, to both states of `record`.
void meet(global long *cells, int *job, long *known, int state, long tree, long reach, int record, bool same_tree) {
    if (!same_tree) known[RIVAL_TIME] = UNREACHED;
    for (int other = 2 * record; other < 2 * record + 2; other++) {
        long rest = state_length(cells, job, other);
        if (rest > known[LIMIT] - reach) continue;
        long total = reach + rest;
        if (!same_tree) {
            if (!has_parity(total, job[PARITY])) continue;
            known[BEST] = total;
            known[CLOSING] = pair(state, other);
            known[LIMIT] = total <= known[LEAST] ? 0 : rounded_down(total - 1, job[PARITY]);
        } else if (job[PARITY] != ANY && (total & 1) == 1 && cells[field(job, record, SETTLED)] != 0
                   && base_of(cells, job, record) != base_of(cells, job, state >> 1)) {
            schedule(cells, job, known, total, tree, pair(state, other));
        }
    }
}

void scan_state(global const int *offsets, global const int *targets, global const long *weights,
                global const int *rank, global long *cells, int *job, long *known, int state) {
    int own = state >> 1;
    int u = vertex_of(cells, job, own);
    long tree = cells[field(job, own, TREE)];
    long so_far = state_length(cells, job, state);
    int end = offsets[u + 1];
    for (int arc = offsets[u]; arc < end && so_far < known[LIMIT] && !job[FULL]; arc++) {
        int v = targets[arc];
        long reach = so_far + weight_of(weights, job, arc);
        int cell = cell_for(cells, job, v);
        int record = record_in(cells, cell);
        if (record == 0) {
            if (cells[field(job, own, PARENT)] == 0) continue;
            int position = lower_bound(targets, offsets[v], offsets[v + 1], u) - offsets[v];
            meet(cells, job, known, state, tree, reach, 0, tree == tree_of_root_edge(job, known, position, own));
        } else if (record != NONE) {
            meet(cells, job, known, state, tree, reach, record, tree == cells[field(job, record, TREE)]);
            if (known[LIMIT] > 0 && cells[field(job, record, SETTLED)] == 0) {
                offer_path(cells, job, known, cell, v, state, tree, reach);
            }
        } else if (may_enter(rank, job, v)) {
            offer_path(cells, job, known, cell, v, state, tree, reach);
        }
    }
}

// Climbs from both ends of a bridge to their common blossom, always moving the end that is further from the root.
void shrink_blossom(global const int *offsets, global const int *targets, global const long *weights,
                    global const int *rank, global long *cells, int *job, long *known, long bridge, long total) {
    while (true) {
        int one = base_of(cells, job, high_of(bridge) >> 1);
        int other = base_of(cells, job, low_of(bridge) >> 1);
        if (one == other) return;
        bool first_end = cells[field(job, one, FIRST)] >= cells[field(job, other, FIRST)];
        int record = first_end ? one : other;
        cells[field(job, record, SECOND)] = total - cells[field(job, record, FIRST)];
        int own_end = first_end ? high_of(bridge) : low_of(bridge);
        cells[field(job, record, BRIDGE)] = pair(own_end, own_end ^ high_of(bridge) ^ low_of(bridge));
        cells[field(job, record, BASE)] = cells[field(job, record, PARENT)] >> 1;
        scan_state(offsets, targets, weights, rank, cells, job, known, 2 * record + 1);
    }
}

// Unfolds the two paths that the closing edge joins. A task pair(state, 2 * record + backwards) stands for the path
// from a state up to a record. The tasks are stacked where the heap was.
void trace_trees(global long *cells, int *job, long closing, global int *cycle) {
    int bottom = heap_at(job);
    cells[bottom] = pair(low_of(closing), 0);
    cells[bottom + 1] = pair(high_of(closing), 1);
    int size = 0;
    for (int top = bottom + 1; top >= bottom;) {
        int state = high_of(cells[top]);
        int goal = low_of(cells[top]);
        int record = state >> 1;
        int backwards = goal & 1;
        if (record == goal >> 1) {
            if (record != 0 || size == 0) {
                size++;
                cycle[job[CYCLE_AT] + size] = vertex_of(cells, job, record);
            }
            top--;
            continue;
        }
        bool second = (state & 1) == 1;
        long link = cells[field(job, record, second ? BRIDGE : PARENT)];
        cells[top + backwards] = pair(low_of(link), goal);
        cells[top + 1 - backwards] = pair(second ? high_of(link) : state, 2 * record + 1 - backwards);
        top++;
    }
    cycle[job[CYCLE_AT]] = size;
}

void grow_trees(global const int *offsets, global const int *targets, global const long *weights,
                global const int *rank, global long *cells, int *job, long *known) {
    int root = job[ROOT];
    int origin = new_record(cells, job, cell_for(cells, job, root), root);
    cells[field(job, origin, FIRST)] = 0;
    cells[field(job, origin, SECOND)] = UNREACHED;
    cells[field(job, origin, BASE)] = origin;
    cells[field(job, origin, SETTLED)] = 1;
    known[LATEST_TIME] = 0;
    known[LATEST_TREE] = NONE;
    known[RIVAL_TIME] = 0;
    for (int arc = offsets[root]; arc < offsets[root + 1] && !job[FULL]; arc++) {
        int v = targets[arc];
        if (!may_enter(rank, job, v)) continue;
        long tree = tree_of_root_edge(job, known, arc - offsets[root], job[REACHED]);
        offer_path(cells, job, known, cell_for(cells, job, v), v, 0, tree, weight_of(weights, job, arc));
    }
    for (long time = next_time(cells, job); time <= min(known[LIMIT], known[RIVAL_TIME]);
         time = next_time(cells, job)) {
        long subject = pop_event(cells, job);
        if (high_of(subject) != NONE) {
            shrink_blossom(offsets, targets, weights, rank, cells, job, known, subject, time);
        } else if (cells[field(job, low_of(subject), SETTLED)] == 0) {
            cells[field(job, low_of(subject), SETTLED)] = 1;
            scan_state(offsets, targets, weights, rank, cells, job, known, 2 * low_of(subject));
        }
    }
}

long search(global const int *offsets, global const int *targets, global const long *weights, global const int *rank,
            global long *cells, int *job, long limit, long least, global int *cycle) {
    int start = offsets[job[ROOT]];
    int degree = offsets[job[ROOT] + 1] - start;
    int first_open = NONE;
    int differing_bits = 0;
    for (int position = 0; position < degree; position++) {
        if (!may_enter(rank, job, targets[start + position])) continue;
        if (first_open == NONE) first_open = position;
        differing_bits |= position ^ first_open;
    }
    if (job[PARITY] != EVEN) differing_bits = min(differing_bits, 1);

    long known[KNOWN_SIZE];
    known[LIMIT] = limit;
    known[LEAST] = least;
    known[BEST] = NO_CYCLE;
    for (; differing_bits != 0 && known[LIMIT] > 0 && !job[FULL]; differing_bits &= differing_bits - 1) {
        known[SPLIT_BIT] = lowest_bit(differing_bits);
        grow_trees(offsets, targets, weights, rank, cells, job, known);
        if (job[PURPOSE] == TO_TRACE && known[LIMIT] == 0) trace_trees(cells, job, known[CLOSING], cycle);
        forget_all(cells, job);
    }
    return job[FULL] ? OUT_OF_ROOM : known[BEST];
}

#include "sweep.h"
