// The cycles of each length below twice the girth, with a record for each vertex and level, however many walks arrive.
//
// Let n(j) count a branch's non-backtracking walks of j edges by their last vertex, and e(j) those of all earlier
// branches. Let w(j) be a vertex's degree among those that may be entered, less 1 unless j is 0. Then
//
//     n(j + 1) = A n(j) - w(j - 1) n(j - 1)
//
// and, for a = b or a = b + 1, the cycles of length a + b + 2 that leave by this branch and return by an earlier are
//
//     cycles(a + b + 2) = cycles(a + b) + sum of n(a) e(b) - sum of w(b - 1) n(a - 1) e(b - 1)
//
// where the sums run over the vertices. The tally holds the differences.
//
// Most records have a single arrival, at a vertex that is new. Such a record knows its parent and sends nothing back to
// it, so a record's own number is w less the children of that kind.

#include "arrivals.h"

#define ONLY_PARENT 5
#define RECORD_SIZE 6
#define TALLIES_DIFFERENCES 1

void add_to_weight(global long *cells, int record, int change) {
    cells[record + STAMP] = pair(high_of(cells[record + STAMP]), low_of(cells[record + STAMP]) + change);
}

// What `arrive` comes to at a vertex that no walk has reached, as most have not.
void arrive_first(global long *cells, job_t *job, branch_t *branch, int cell, int v, long walks) {
    int record = job->records_at + RECORD_SIZE * job->reached;
    cells[record] = pair(branch->level + 1, cell);
    cells[record + LINKS] = pair(NONE, branch->upcoming);
    cells[record + STAMP] = pair(branch->branch, 0);
    cells[record + BY_BRANCH] = walks;
    cells[record + BY_ALL] = walks;
    cells[record + ONLY_PARENT] = branch->record;
    cells[cell] = pair(v, record);
    job->reached++;
    branch->upcoming = record;
}

void arrive(bins_t bins, global long *cells, job_t *job, branch_t *branch, root_tally_t *tally, int cell, int v,
            long walks) {
    int level = branch->level + 1;
    int own = NONE;
    long one_level_up = 0;
    long turned_back = 0;
    for (int record = low_of(cells[cell]); record != NONE; record = older_than(cells, record)) {
        int above = level - high_of(cells[record]);
        if (above == 0) {
            own = record;
        } else if (above == 1) {
            one_level_up = earlier_walks(cells, branch, record);
        } else if (above == 2 && is_current(cells, branch, record)) {
            turned_back = low_of(cells[record + STAMP]) * cells[record + BY_BRANCH];
        }
    }
    if (own == NONE) own = new_record(cells, job, branch, cell, v);
    if (own == NONE) return;
    long added = walks;
    if (!is_current(cells, branch, own)) {
        open_record(cells, branch, own, 0);
        added -= turned_back;
    } else if (cells[own + ONLY_PARENT] != NONE) {
        add_to_weight(cells, (int) cells[own + ONLY_PARENT], 1);
    }
    cells[own + ONLY_PARENT] = NONE;
    add_walks(cells, own, added);
    long same_level = cells[own + BY_ALL] - cells[own + BY_BRANCH];
    if (same_level != 0) add_product(cells, tally, 2 * level + 2 - bins.shortest, added, same_level);
    if (one_level_up != 0) add_product(cells, tally, 2 * level + 1 - bins.shortest, added, one_level_up);
}

void start_branch(graph_t graph, bins_t bins, global long *cells, job_t *job, branch_t *branch, root_tally_t *tally,
                  int v) {
    arrive(bins, cells, job, branch, tally, cell_for(cells, job, v), v, 1);
}

// The second sum, for a record whose degree is now known.
void take_off_shared_edges(bins_t bins, global long *cells, branch_t *branch, root_tally_t *tally, long walks) {
    int newest = low_of(cells[low_of(cells[branch->record])]);
    for (int record = newest; record != NONE; record = older_than(cells, record)) {
        int level = high_of(cells[record]);
        long earlier = level == branch->level || level == branch->level - 1 ? earlier_walks(cells, branch, record) : 0;
        if (earlier == 0) continue;
        long weight = branch->degree - (level > 0);
        add_product(cells, tally, branch->level + level + 4 - bins.shortest, -weight * walks, earlier);
    }
}

void extend_record(graph_t graph, root_order_t order, bins_t bins, global long *cells, job_t *job, branch_t *branch,
                   root_tally_t *tally) {
    long walks = cells[branch->record + BY_BRANCH];
    job->fuel--;
    if (walks == 0) return;
    if (job->scanned == 0) branch->degree = 0;
    int u = vertex_at(cells, branch->record);
    int arc = graph.offsets[u] + job->scanned;
    int end = take_arcs(job, arc, graph.offsets[u + 1]);
    job->fuel -= end - arc;
    int parent = (int) cells[branch->record + ONLY_PARENT];
    int way_back = parent == NONE ? NONE : vertex_at(cells, parent);
    int reached_first = 0;
    for (; arc < end && !job->full; arc++) {
        int v = graph.targets[arc];
        if (!may_enter(order, job, v)) continue;
        branch->degree++;
        if (v == way_back) continue;
        int cell = cell_for(cells, job, v);
        if (cells[cell] == EMPTY && job->reached < job->records) {
            arrive_first(cells, job, branch, cell, v, walks);
            reached_first++;
        } else {
            arrive(bins, cells, job, branch, tally, cell, v, walks);
        }
    }
    add_to_weight(cells, branch->record, -reached_first);
    if (job->scanned != 0) return;
    add_to_weight(cells, branch->record, branch->degree - (branch->level > 0));
    take_off_shared_edges(bins, cells, branch, tally, walks);
}

#include "branches.h"
