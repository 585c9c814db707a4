// The searches that write down their cycle. Beside what sweep.h needs, the including file defines `start_trace` and
// `trace_step`, which returns whether it is over. They write the number of vertices at cycle[at], then the vertices.

#include "sweep.h"

// Like search_and_forget, but writes the cycle unless `at` is NONE.
bool search_and_trace(weighted_graph_t network, root_order_t order, global long *cells, job_t *job, search_t *search,
                      global int *cycle, int at) {
    if (job->phase < TRACING) {
        if (!grow(network, order, cells, job, search)) return false;
        enter_phase(job, at == NONE || job->full || job->found == NO_CYCLE ? FORGETTING : TRACING);
        if (job->phase == TRACING) start_trace(cells, job, search);
    }
    for (; job->phase == TRACING; job->fuel--) {
        if (job->fuel <= 0) return false;
        if (trace_step(cells, job, search, cycle, at)) enter_phase(job, FORGETTING);
    }
    return forget_all(cells, job);
}

// The window has one root.
kernel void trace_root(weighted_graph_t network, root_order_t order, deal_t deal, goal_t goal, global int *cycle) {
    job_t job = {0};
    search_t search = {0};
    if (start_turn(deal, 0, &job)) keep_search(deal.turn.saved, &job, &search);
    job.parity = goal.parity;
    if (job.phase == IDLE) take_root(order, &job, deal.window.roots[0], goal.limit, goal.least);
    if (search_and_trace(network, order, deal.scratch.cells, &job, &search, cycle, 0)) leave_root(deal.window, &job);
    if (end_turn(deal, 0, &job)) keep_search(deal.turn.saved, &job, &search);
}

// Many small graphs side by side, for the largest of which a worker has room. The window lists the first vertex of
// each, and after them the end of the last. A graph's vertices compete, and then the winner searches again to trace.
kernel void search_graphs(weighted_graph_t network, root_order_t order, deal_t deal, goal_t goal, global long *found,
                          global int *cycles) {
    int worker = get_global_id(0);
    job_t job = {0};
    search_t search = {0};
    best_t best = {0};
    bool tracing = false;
    if (start_turn(deal, worker, &job)) {
        tracing = keep(deal.turn.saved, &job, tracing) != 0;
        keep_best(deal.turn.saved, &job, &best);
        keep_search(deal.turn.saved, &job, &search);
    }
    while (can_go_on(deal.window, &job)) {
        int first = deal.window.roots[job.place];
        int end = deal.window.roots[job.place + 1];
        if (job.phase == IDLE) {
            tracing = false;
            best.length = goal.limit;
            best.root = INT_MAX;
            take_root_to_beat(order, goal, &job, &best, first);
            if (first == end) enter_phase(&job, FORGETTING);
        }
        int at = tracing ? first + job.place : NONE;
        if (!search_and_trace(network, order, deal.scratch.cells, &job, &search, cycles, at)) break;
        note_if_best(&job, &best);
        job.fuel--;
        if (!tracing && job.root + 1 < end && best.length > goal.least) {
            take_root_to_beat(order, goal, &job, &best, job.root + 1);
        } else if (!tracing && best.root != INT_MAX) {
            tracing = true;
            take_root(order, &job, best.root, best.length, best.length);
        } else {
            found[job.place] = tracing ? best.length : NO_CYCLE;
            leave_root(deal.window, &job);
        }
    }
    if (end_turn(deal, worker, &job)) {
        tracing = keep(deal.turn.saved, &job, tracing) != 0;
        keep_best(deal.turn.saved, &job, &best);
        keep_search(deal.turn.saved, &job, &search);
    }
}
