// Counts the cycles through each root that are shorter than twice the girth. At such a length every closed walk that
// never turns back is a cycle (Karimi and Banihashemi), so it is enough to pair the walks of two branches that meet
// half way. The including file defines `start_branch`, `extend_record` and TALLIES_DIFFERENCES.

// Returns whether it is over. Then branch->degree is 2 if a cycle could leave the root and return.
bool look_for_two_branches(graph_t graph, root_order_t order, job_t *job, branch_t *branch) {
    if (job->scanned == 0) branch->degree = 0;
    int arc = graph.offsets[job->root] + job->scanned;
    for (int end = take_arcs(job, arc, graph.offsets[job->root + 1]); arc < end && branch->degree < 2; arc++) {
        branch->degree += may_enter(order, job, graph.targets[arc]);
    }
    return job->scanned == 0 || branch->degree == 2;
}

bool grow_branches(graph_t graph, root_order_t order, bins_t bins, global long *cells, job_t *job, branch_t *branch,
                   root_tally_t *tally) {
    if (job->phase == STARTING) {
        if (!look_for_two_branches(graph, order, job, branch)) return false;
        if (branch->degree < 2) return true;
        branch->branch = graph.offsets[job->root];
        branch->record = NONE;
        branch->upcoming = NONE;
        enter_phase(job, GROWING);
    }
    int last_level = (bins.longest - 1) / 2;
    while (job->fuel > 0 && !job->full) {
        if (branch->record != NONE) {
            extend_record(graph, order, bins, cells, job, branch, tally);
            if (job->scanned == 0) branch->record = low_of(cells[branch->record + LINKS]);
        } else if (branch->upcoming != NONE && branch->level + 1 < last_level) {
            branch->level++;
            branch->record = branch->upcoming;
            branch->upcoming = NONE;
        } else if (branch->branch == graph.offsets[job->root + 1]) {
            return true;
        } else {
            int v = graph.targets[branch->branch];
            branch->branch++;
            branch->level = -1;
            branch->upcoming = NONE;
            job->fuel--;
            if (may_enter(order, job, v)) start_branch(graph, bins, cells, job, branch, tally, v);
        }
    }
    return job->full;
}

kernel void pair_walks(graph_t graph, root_order_t order, deal_t deal, bins_t bins, bin_counts_t counts) {
    int worker = get_global_id(0);
    job_t job = {0};
    branch_t branch = {0};
    root_tally_t tally = {0};
    if (start_turn(deal, worker, &job)) {
        keep_branch(deal.turn.saved, &job, &branch);
        keep_tally(deal.turn.saved, &job, &tally);
    }
    lay_out_tally(bins, &job, &tally);
    while (can_go_on(deal.window, &job)) {
        if (job.phase == IDLE) take_root(order, &job, deal.window.roots[job.place], bins.longest, bins.shortest);
        if (job.phase < REPORTING) {
            if (!grow_branches(graph, order, bins, deal.scratch.cells, &job, &branch, &tally)) break;
            enter_phase(&job, REPORTING);
        }
        if (!report_tally(deal.scratch.cells, &job, &tally, TALLIES_DIFFERENCES, counts)) break;
        if (forget_all(deal.scratch.cells, &job)) leave_root(deal.window, &job);
    }
    if (end_turn(deal, worker, &job)) {
        keep_branch(deal.turn.saved, &job, &branch);
        keep_tally(deal.turn.saved, &job, &tally);
    }
}
