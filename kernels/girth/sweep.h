// Runs a search from every root of a window. The including file defines its state `search_t`, `keep_search`, and
// `grow`, which leaves its result in job->found and returns whether it is over.

#include "goal.h"

// Returns whether the search is over and its table is empty again.
bool search_and_forget(weighted_graph_t network, root_order_t order, global long *cells, job_t *job, search_t *search) {
    if (job->phase != FORGETTING) {
        if (!grow(network, order, cells, job, search)) return false;
        enter_phase(job, FORGETTING);
    }
    return forget_all(cells, job);
}

void sweep(int worker, weighted_graph_t network, root_order_t order, deal_t deal, goal_t goal, global long *found) {
    job_t job = {0};
    search_t search = {0};
    best_t best = {goal.limit, goal.root_to_beat};
    if (start_turn(deal, worker, &job)) {
        keep_best(deal.turn.saved, &job, &best);
        keep_search(deal.turn.saved, &job, &search);
    }
    while (can_go_on(deal.window, &job)) {
        if (job.phase == IDLE) take_root_to_beat(order, goal, &job, &best, deal.window.roots[job.place]);
        if (!search_and_forget(network, order, deal.scratch.cells, &job, &search)) break;
        if (goal.purpose == TO_COMPETE) note_if_best(&job, &best);
        report_root(deal.window, goal.purpose, &job, found);
        leave_root(deal.window, &job);
    }
    if (end_turn(deal, worker, &job)) {
        keep_best(deal.turn.saved, &job, &best);
        keep_search(deal.turn.saved, &job, &search);
    }
}

kernel void search_roots(weighted_graph_t network, root_order_t order, deal_t deal, goal_t goal, global long *found) {
    sweep(get_global_id(0), network, order, deal, goal, found);
}
