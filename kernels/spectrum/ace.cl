// The cycles of each length and ACE below twice the girth, in a Tanner graph. Walks share a record if they agree in
// level, last edge and ACE, which is the record's own number. Two walks of one level from different branches make a
// cycle if they arrive at one vertex by different edges.

#include "arrivals.h"

#define CAME_FROM 5
#define RECORD_SIZE 6
#define TALLIES_DIFFERENCES 0

// `ace` is that of the walks before they reach v.
void arrive(graph_t graph, bins_t bins, global long *cells, job_t *job, branch_t *branch, root_tally_t *tally, int from,
            int v, int ace, long walks) {
    int level = branch->level + 1;
    int cell = cell_for(cells, job, v);
    int ace_with_v = ace + ace_of(graph, bins, v);
    int first_bin = (2 * level + 2 - bins.shortest) * bins.aces + ace + ace_of(graph, bins, job->root);
    int own = NONE;
    for (int record = low_of(cells[cell]); record != NONE; record = older_than(cells, record), job->fuel--) {
        if (high_of(cells[record]) != level) continue;
        int other_ace = low_of(cells[record + STAMP]);
        if (cells[record + CAME_FROM] != from) {
            long earlier = earlier_walks(cells, branch, record);
            if (earlier != 0) add_product(cells, tally, first_bin + other_ace, walks, earlier);
        } else if (other_ace == ace_with_v) {
            own = record;
        }
    }
    if (own == NONE) {
        own = new_record(cells, job, branch, cell, v);
        if (own == NONE) return;
        cells[own + CAME_FROM] = from;
    }
    if (!is_current(cells, branch, own)) open_record(cells, branch, own, ace_with_v);
    add_walks(cells, own, walks);
}

void start_branch(graph_t graph, bins_t bins, global long *cells, job_t *job, branch_t *branch, root_tally_t *tally,
                  int v) {
    arrive(graph, bins, cells, job, branch, tally, job->root, v, 0, 1);
}

// An arrival costs as much as its vertex has records, so the fuel is looked at for every arc.
void extend_record(graph_t graph, root_order_t order, bins_t bins, global long *cells, job_t *job, branch_t *branch,
                   root_tally_t *tally) {
    int record = branch->record;
    int u = vertex_at(cells, record);
    int end = graph.offsets[u + 1];
    int arc = graph.offsets[u] + job->scanned;
    for (; arc < end && job->fuel > 0 && !job->full; arc++, job->fuel--) {
        int v = graph.targets[arc];
        if (v == cells[record + CAME_FROM] || !may_enter(order, job, v)) continue;
        arrive(graph, bins, cells, job, branch, tally, u, v, low_of(cells[record + STAMP]), cells[record + BY_BRANCH]);
    }
    job->scanned = arc < end ? arc - graph.offsets[u] : 0;
}

#include "branches.h"
