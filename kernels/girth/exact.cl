// The exact search: every simple cycle through a root up to a length, by backtracking along arcs into the root. The
// shortest walks out of the root bound what is missing, so a path is dropped as soon as no walk can complete it. The
// time may be exponential, so a root gets an allowance of steps, each the trial of one arc.

#include "walks.h"
#include "goal.h"

// The path lies in the records' last fields, a depth each: pair(record, next arc) and the length so far.
#define PLACE 6
#define SO_FAR 7

// How a root's search ended: there is no longer cycle either, there may be one, or the allowance ran out.
#define EXHAUSTED 0
#define TOO_SHORT 1
#define TIRED 2

#define STEPS 0
#define CYCLES 1
#define TOTALS 2

// A phase beside those of job.h.
#define BACKTRACKING 3

// `length` and `outcome` are by vertex. A root that tires adds no cycles to the totals.
typedef struct {
    global long *length;
    global int *outcome;
    global long *totals;
    global int *cycle;
} exact_results_t;

typedef struct {
    int depth;
    long steps;
    long cycles;
} path_t;

void keep_path(global long *saved, job_t *job, path_t *path) {
    path->depth = (int) keep(saved, job, path->depth);
    path->steps = keep(saved, job, path->steps);
    path->cycles = keep(saved, job, path->cycles);
}

void start_path(graph_t reversed, global long *cells, job_t *job, path_t *path) {
    cells[field(job, 0, PLACE)] = pair(0, reversed.offsets[job->root]);
    cells[field(job, 0, SO_FAR)] = 0;
    path->depth = 0;
    path->steps = 0;
    path->cycles = 0;
    job->found = NO_CYCLE;
}

// Returns whether it is over. More steps than the allowance mean that it gave up.
bool backtrack(weighted_graph_t reversed, bool directed, global long *cells, job_t *job, path_t *path, bool counting,
               long allowance) {
    for (; path->depth >= 0; job->fuel--) {
        if (job->fuel <= 0) return false;
        int depth = path->depth;
        long place = cells[field(job, depth, PLACE)];
        int arc = low_of(place);
        if (arc == reversed.graph.offsets[vertex_of(cells, job, high_of(place)) + 1]) {
            cells[field(job, high_of(place), ON_PATH)] = 0;
            path->depth--;
            continue;
        }
        path->steps++;
        if (path->steps > allowance) break;
        cells[field(job, depth, PLACE)] = place + 1;
        int v = reversed.graph.targets[arc];
        int record = record_in(cells, cell_for(cells, job, v));
        if (record == NONE || cells[field(job, record, ON_PATH)] != 0) continue;
        if (record == 0 && depth < 2 && !directed) continue;
        long reach = cells[field(job, depth, SO_FAR)] + arc_weight(reversed, arc);
        long missing = cells[field(job, record, has_parity(reach, job->parity) ? WALK : WALK + 1)];
        if (missing == UNREACHED) continue;
        if (missing > job->limit - reach) {
            job->cut_short = true;
        } else if (record != 0) {
            path->depth++;
            cells[field(job, record, ON_PATH)] = 1;
            cells[field(job, depth + 1, PLACE)] = pair(record, reversed.graph.offsets[v]);
            cells[field(job, depth + 1, SO_FAR)] = reach;
        } else if (counting) {
            path->cycles++;
        } else {
            job->found = reach;
            job->limit = reach - 1;
            if (reach <= job->least) break;
        }
    }
    return true;
}

// Writes the path that ended the search, from its last vertex back. Returns whether it is over.
bool trace_path(global const long *cells, job_t *job, path_t *path, global int *cycle) {
    cycle[0] = path->depth + 1;
    for (; job->scanned <= path->depth; job->scanned++, job->fuel--) {
        if (job->fuel <= 0) return false;
        int record = high_of(cells[field(job, path->depth - job->scanned, PLACE)]);
        cycle[1 + job->scanned] = vertex_of(cells, job, record);
    }
    return true;
}

void report_path(job_t *job, path_t *path, long allowance, exact_results_t results) {
    bool tired = path->steps > allowance;
    results.length[job->root] = min(results.length[job->root], job->found);
    results.outcome[job->root] = tired ? TIRED : job->cut_short ? TOO_SHORT : EXHAUSTED;
    combine_add_long(results.totals, STEPS, min(path->steps, allowance));
    if (!tired) combine_add_long(results.totals, CYCLES, path->cycles);
}

// A trace is asked only for a cycle that is known to be there, with the least length.
kernel void backtrack_roots(weighted_graph_t network, weighted_graph_t reversed, int directed, root_order_t order,
                            deal_t deal, goal_t goal, long allowance, exact_results_t results) {
    int worker = get_global_id(0);
    job_t job = {0};
    search_t walks = {0};
    path_t path = {0};
    if (start_turn(deal, worker, &job)) {
        keep_search(deal.turn.saved, &job, &walks);
        keep_path(deal.turn.saved, &job, &path);
    }
    job.parity = goal.parity;
    while (can_go_on(deal.window, &job)) {
        if (job.phase == IDLE) take_root(order, &job, deal.window.roots[job.place], goal.limit, goal.least);
        if (job.phase < BACKTRACKING) {
            if (!measure_walks(network, order, deal.scratch.cells, &job, &walks, true)) break;
            start_path(reversed.graph, deal.scratch.cells, &job, &path);
            enter_phase(&job, job.full ? FORGETTING : BACKTRACKING);
        }
        if (job.phase == BACKTRACKING) {
            bool counting = goal.purpose == TO_COUNT;
            if (!backtrack(reversed, directed != 0, deal.scratch.cells, &job, &path, counting, allowance)) break;
            report_path(&job, &path, allowance, results);
            enter_phase(&job, goal.purpose == TO_TRACE ? TRACING : FORGETTING);
        }
        if (job.phase == TRACING) {
            if (!trace_path(deal.scratch.cells, &job, &path, results.cycle)) break;
            enter_phase(&job, FORGETTING);
        }
        if (forget_all(deal.scratch.cells, &job)) leave_root(deal.window, &job);
    }
    if (end_turn(deal, worker, &job)) {
        keep_search(deal.turn.saved, &job, &walks);
        keep_path(deal.turn.saved, &job, &path);
    }
}

kernel void keep_with_outcome(global const int *roots, global const int *outcome, int wanted, global int *kept) {
    int i = get_global_id(0);
    kept[i] = outcome[roots[i]] == wanted ? roots[i] : NONE;
}
