// Dijkstra's algorithm for the shortest walks of each parity that leave a root and do not pass it again. State
// 2r + p is record r with parity p. If the job asks for no parity, every walk has parity 0.

#include "events.h"

// Fields of a record, one for each parity.
#define WALK 1
#define BEFORE 3
// Left to the exact search.
#define ON_PATH 5

int walk_field(int *job, int state, int which) {
    return field(job, state >> 1, which + (state & 1));
}

int walk_record(global long *cells, int *job, int cell, int v) {
    int record = new_record(cells, job, cell, v);
    if (record != NONE) {
        cells[field(job, record, WALK)] = UNREACHED;
        cells[field(job, record, WALK + 1)] = UNREACHED;
        cells[field(job, record, ON_PATH)] = 0;
    }
    return record;
}

// Returns the length of the shortest closed walk up to `limit` and leaves its last state in the root's BEFORE. Only
// with `everywhere` are all walks up to `limit` measured. The caller forgets the records.
long measure_walks(global const int *offsets, global const int *targets, global const long *weights,
                   global const int *rank, global long *cells, int *job, long limit, long least, bool everywhere) {
    int origin = walk_record(cells, job, cell_for(cells, job, job[ROOT]), job[ROOT]);
    cells[field(job, origin, WALK)] = 0;
    push_event(cells, job, 0, 0);
    long best = NO_CYCLE;
    long longest = limit;
    for (long so_far = 0; so_far < longest; so_far = next_time(cells, job)) {
        int state = (int) pop_event(cells, job);
        if (so_far > cells[walk_field(job, state, WALK)]) continue;
        int u = vertex_of(cells, job, state >> 1);
        int end = offsets[u + 1];
        for (int arc = offsets[u]; arc < end && !job[FULL]; arc++) {
            int v = targets[arc];
            long reach = so_far + weight_of(weights, job, arc);
            if (v == job[ROOT]) {
                if (reach > longest || reach >= best || !has_parity(reach, job[PARITY])) continue;
                best = reach;
                cells[field(job, origin, BEFORE)] = state;
                if (everywhere) continue;
                if (best <= least) return best;
                longest = best - 1;
            } else if (reach >= longest) {
                job[CUT_SHORT] = 1;
            } else if (may_enter(rank, job, v)) {
                int cell = cell_for(cells, job, v);
                int record = record_in(cells, cell);
                if (record == NONE) record = walk_record(cells, job, cell, v);
                if (record == NONE) break;
                int next = 2 * record + (job[PARITY] == ANY ? 0 : (int) (reach & 1));
                if (reach >= cells[walk_field(job, next, WALK)]) continue;
                cells[walk_field(job, next, WALK)] = reach;
                cells[walk_field(job, next, BEFORE)] = state;
                push_event(cells, job, reach, next);
            }
        }
    }
    return best;
}
