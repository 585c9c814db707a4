// Shortest cycle through a root of an undirected graph without weights (Algorithm 1), by a breadth-first search that
// touches only what it reaches. A branch is the subtree below one neighbour of the root; the first edge between two
// branches closes the cycle.
//
// ODD takes only edges within a level, which finds every shortest odd cycle of the graph but not the shortest odd
// cycle through any given root. EVEN promises that the graph is bipartite.
//
// The table holds pair(vertex, 4 * branch + depth % 4). A record, in queue order, is pair(parent's record, cell).

#include "scratch.h"

int branch_at(global const long *cells, int record) {
    return low_of(cells[low_of(cells[record])]) >> 2;
}

// Writes the root, the tree path down to `one`, and the tree path up from the vertex in `other_cell`.
void trace_branches(global const long *cells, int *job, int one, int other_cell, int depth, global int *cycle) {
    int at = job[CYCLE_AT] + 1;
    cycle[at] = job[ROOT];
    int record = one;
    for (int place = depth; place > 0; place--) {
        cycle[at + place] = high_of(cells[low_of(cells[record])]);
        record = high_of(cells[record]);
    }
    record = job[RECORDS_AT];
    while (low_of(cells[record]) != other_cell) record++;
    int size = depth + 1;
    for (; record != NONE; record = high_of(cells[record])) {
        cycle[at + size] = high_of(cells[low_of(cells[record])]);
        size++;
    }
    cycle[at - 1] = size;
}

long search(global const int *offsets, global const int *targets, global const long *weights, global const int *rank,
            global long *cells, int *job, long limit, long least, global int *cycle) {
    int table = job[TABLE_AT];
    int mask = job[SLOTS] - 1;
    uint scatter = job[SCATTER];
    int shift = job[SHIFT];
    int queue = job[RECORDS_AT];
    int room = queue + job[RECORDS];
    int tail = queue;
    long found = NO_CYCLE;

    int last = offsets[job[ROOT] + 1];
    for (int arc = offsets[job[ROOT]]; arc < last && found == NO_CYCLE; arc++) {
        int v = targets[arc];
        if (!may_enter(rank, job, v)) continue;
        if (tail == room) {
            found = OUT_OF_ROOM;
        } else {
            int cell = cell_of(cells, table, mask, scatter, shift, v);
            cells[cell] = pair(v, 4 * (tail - queue) + 1);
            cells[tail] = pair(NONE, cell);
            tail++;
        }
    }

    int head = queue;
    for (int depth = 1; found == NO_CYCLE && 2L * depth < limit && head < tail; depth++) {
        // A level is sorted by branch, and a single branch closes nothing.
        if (branch_at(cells, head) == branch_at(cells, tail - 1)) break;
        long enough = max(least, 2L * depth + (job[PARITY] == EVEN ? 2 : 1));
        bool deeper = 2L * depth + 2 <= limit;
        for (int level_end = tail; head < level_end && found > enough; head++) {
            long own = cells[low_of(cells[head])];
            int branch = low_of(own) >> 2;
            int end = offsets[high_of(own) + 1];
            for (int arc = offsets[high_of(own)]; arc < end; arc++) {
                int v = targets[arc];
                int cell = cell_of(cells, table, mask, scatter, shift, v);
                long other = cells[cell];
                if (other == EMPTY) {
                    if (!deeper || !may_enter(rank, job, v)) continue;
                    if (tail == room) {
                        found = OUT_OF_ROOM;
                        break;
                    }
                    cells[cell] = pair(v, 4 * branch + ((depth + 1) & 3));
                    cells[tail] = pair(head, cell);
                    tail++;
                } else if (low_of(other) >> 2 != branch) {
                    int below = (low_of(other) - depth) & 3;
                    long total = 2L * depth + 1 + below;
                    if (below > 1 || total >= found || !has_parity(total, job[PARITY])) continue;
                    found = total;
                    deeper = false;
                    if (job[PURPOSE] == TO_TRACE) trace_branches(cells, job, head, cell, depth, cycle);
                    if (found <= enough) break;
                }
            }
        }
    }

    for (int record = queue; record < tail; record++) cells[low_of(cells[record])] = EMPTY;
    return found;
}

#include "sweep.h"
