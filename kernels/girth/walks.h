// Dijkstra's algorithm for the shortest walks of each parity that leave a root and do not pass it again. State
// 2r + p is record r with parity p. If the job asks for no parity, every walk has parity 0.

#include "events.h"

// Fields of a record, one for each parity.
#define WALK 1
#define BEFORE 3
// Left to the exact search.
#define ON_PATH 5

typedef struct {
    long longest;  // No longer walk can beat the best that has closed.
    int state;     // The one whose arcs are being taken or that a trace has come to, or NONE.
    int traced;
    int untraced;
} search_t;

void keep_search(global long *saved, job_t *job, search_t *search) {
    search->longest = keep(saved, job, search->longest);
    search->state = (int) keep(saved, job, search->state);
    search->traced = (int) keep(saved, job, search->traced);
    search->untraced = (int) keep(saved, job, search->untraced);
}

int walk_field(job_t *job, int state, int which) {
    return field(job, state >> 1, which + (state & 1));
}

int walk_record(global long *cells, job_t *job, int cell, int v) {
    int record = new_record(cells, job, cell, v);
    if (record != NONE) {
        cells[field(job, record, WALK)] = UNREACHED;
        cells[field(job, record, WALK + 1)] = UNREACHED;
        cells[field(job, record, ON_PATH)] = 0;
    }
    return record;
}

// Returns whether the whole search is over.
bool extend_walk(weighted_graph_t network, root_order_t order, global long *cells, job_t *job, search_t *search,
                 bool everywhere) {
    int state = search->state;
    long so_far = cells[walk_field(job, state, WALK)];
    int u = vertex_of(cells, job, state >> 1);
    int arc = network.graph.offsets[u] + job->scanned;
    for (int end = take_arcs(job, arc, network.graph.offsets[u + 1]); arc < end && !job->full; arc++) {
        int v = network.graph.targets[arc];
        long reach = so_far + arc_weight(network, arc);
        if (v == job->root) {
            if (reach > search->longest || reach >= job->found || !has_parity(reach, job->parity)) continue;
            job->found = reach;
            cells[field(job, 0, BEFORE)] = state;
            if (everywhere) continue;
            if (reach <= job->least) return true;
            search->longest = reach - 1;
        } else if (reach >= search->longest) {
            job->cut_short = true;
        } else if (may_enter(order, job, v)) {
            int cell = cell_for(cells, job, v);
            int record = record_in(cells, cell);
            if (record == NONE) record = walk_record(cells, job, cell, v);
            if (record == NONE) break;
            int next = 2 * record + (job->parity == ANY ? 0 : (int) (reach & 1));
            if (reach >= cells[walk_field(job, next, WALK)]) continue;
            cells[walk_field(job, next, WALK)] = reach;
            cells[walk_field(job, next, BEFORE)] = state;
            push_event(cells, job, reach, next);
        }
    }
    if (job->scanned == 0) search->state = NONE;
    return job->full;
}

// Finds the length of the shortest closed walk up to the limit, and leaves its last state in the root's BEFORE. Only
// with `everywhere` are all walks up to the limit measured. Returns whether it is over.
bool measure_walks(weighted_graph_t network, root_order_t order, global long *cells, job_t *job, search_t *search,
                   bool everywhere) {
    if (job->phase == STARTING) {
        int origin = walk_record(cells, job, cell_for(cells, job, job->root), job->root);
        cells[field(job, origin, WALK)] = 0;
        search->state = 0;
        search->longest = job->limit;
        enter_phase(job, GROWING);
    }
    while (job->fuel > 0) {
        if (search->state == NONE) {
            long so_far = next_time(cells, job);
            if (so_far >= search->longest) return true;
            int state = (int) pop_event(cells, job);
            if (so_far > cells[walk_field(job, state, WALK)]) continue;
            search->state = state;
        }
        if (extend_walk(network, order, cells, job, search, everywhere)) return true;
    }
    return false;
}
