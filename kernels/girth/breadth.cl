// Shortest cycle through a root of an undirected graph without weights (Algorithm 1), by a breadth-first search that
// touches only what it reaches. A branch is the subtree below one neighbour of the root; the first edge between two
// branches closes the cycle.
//
// ODD takes only edges within a level, which finds every shortest odd cycle of the graph but not the shortest odd
// cycle through any given root. EVEN promises that the graph is bipartite.
//
// The table holds pair(vertex, 4 * branch + depth % 4). A record, in queue order, is pair(parent's record, cell).

#include "job.h"

typedef struct {
    int depth;
    int head;
    int level_end;
    int closing_record;  // The edge that closes the cycle leads from this record to that cell.
    int closing_cell;
    int traced;
} search_t;

void keep_search(global long *saved, job_t *job, search_t *search) {
    search->depth = (int) keep(saved, job, search->depth);
    search->head = (int) keep(saved, job, search->head);
    search->level_end = (int) keep(saved, job, search->level_end);
    search->closing_record = (int) keep(saved, job, search->closing_record);
    search->closing_cell = (int) keep(saved, job, search->closing_cell);
    search->traced = (int) keep(saved, job, search->traced);
}

int branch_at(global const long *cells, int record) {
    return low_of(cells[low_of(cells[record])]) >> 2;
}

int vertex_at(global const long *cells, int record) {
    return high_of(cells[low_of(cells[record])]);
}

// Returns whether it is over.
bool plant_branches(graph_t graph, root_order_t order, global long *cells, job_t *job) {
    int arc = graph.offsets[job->root] + job->scanned;
    for (int end = take_arcs(job, arc, graph.offsets[job->root + 1]); arc < end; arc++) {
        int v = graph.targets[arc];
        if (!may_enter(order, job, v)) continue;
        job->full = job->reached == job->records;
        if (job->full) return true;
        int cell = cell_for(cells, job, v);
        cells[cell] = pair(v, 4 * job->reached + 1);
        cells[job->records_at + job->reached] = pair(NONE, cell);
        job->reached++;
    }
    return job->scanned == 0;
}

// Goes on until the level ends or the fuel does. Returns whether the whole search is over.
bool scan_level(graph_t graph, root_order_t order, global long *cells, job_t *job, search_t *search) {
    int table = job->table_at;
    int mask = job->mask;
    uint scatter = job->scatter;
    int shift = job->shift;
    int depth = search->depth;
    int head = search->head;
    int tail = job->records_at + job->reached;
    int room = job->records_at + job->records;
    long enough = max(job->least, 2L * depth + (job->parity == EVEN ? 2 : 1));
    bool deeper = 2L * depth + 2 <= job->limit && job->found == NO_CYCLE;
    bool over = false;
    int level_end = search->level_end;
    int fuel = job->fuel;
    int degree = 0;
    for (int skipped = job->scanned; head < level_end && fuel > 0 && !over; head++, skipped = 0) {
        long own = cells[low_of(cells[head])];
        int branch = low_of(own) >> 2;
        int row = graph.offsets[high_of(own)];
        degree = graph.offsets[high_of(own) + 1] - row;
        fuel -= degree - skipped + 1;
        int end = row + degree + min(0, fuel + 1);
        for (int arc = row + skipped; arc < end; arc++) {
            int v = graph.targets[arc];
            int cell = cell_of(cells, table, mask, scatter, shift, v);
            long other = cells[cell];
            if (other == EMPTY) {
                if (!deeper) continue;
                if (tail == room) {
                    job->full = true;
                    over = true;
                    break;
                }
                long enters = entry_mask(order, job, v);
                cells[cell] = pair(v, 4 * branch + ((depth + 1) & 3)) | ~enters;
                cells[tail] = pair(head, cell);
                tail -= (int) enters;
            } else if (low_of(other) >> 2 != branch) {
                int below = (low_of(other) - depth) & 3;
                long total = 2L * depth + 1 + below;
                if (below > 1 || total >= job->found || !has_parity(total, job->parity)) continue;
                job->found = total;
                search->closing_record = head;
                search->closing_cell = cell;
                deeper = false;
                over = total <= enough;
                if (over) break;
            }
        }
    }
    search->head = head - stopped_in_row(job, fuel, degree);
    job->reached = tail - job->records_at;
    return over;
}

bool grow(weighted_graph_t network, root_order_t order, global long *cells, job_t *job, search_t *search) {
    if (job->phase == STARTING) {
        if (!plant_branches(network.graph, order, cells, job)) return false;
        if (job->full) return true;
        search->depth = 0;
        search->head = job->records_at;
        search->level_end = job->records_at;
        enter_phase(job, GROWING);
    }
    while (job->fuel > 0) {
        if (search->head == search->level_end) {
            int tail = job->records_at + job->reached;
            if (job->found != NO_CYCLE || 2L * search->depth + 2 >= job->limit || search->head == tail) return true;
            // A level is sorted by branch, and a single branch closes nothing.
            if (branch_at(cells, search->head) == branch_at(cells, tail - 1)) return true;
            search->depth++;
            search->level_end = tail;
        }
        if (scan_level(network.graph, order, cells, job, search)) return true;
    }
    return false;
}

void start_trace(global long *cells, job_t *job, search_t *search) {
    search->traced = search->depth + 1;
    search->head = job->records_at;
}

// Climbs from the closing record, then looks for the record of the closing cell, and climbs from there.
bool trace_step(global long *cells, job_t *job, search_t *search, global int *cycle, int at) {
    if (search->depth > 0) {
        cycle[at + 1 + search->depth] = vertex_at(cells, search->closing_record);
        search->closing_record = high_of(cells[search->closing_record]);
        search->depth--;
    } else if (search->closing_cell != NONE) {
        if (low_of(cells[search->head]) == search->closing_cell) {
            search->closing_cell = NONE;
        } else {
            search->head++;
        }
    } else if (search->head != NONE) {
        search->traced++;
        cycle[at + search->traced] = vertex_at(cells, search->head);
        search->head = high_of(cells[search->head]);
    } else {
        cycle[at] = search->traced;
        cycle[at + 1] = job->root;
        return true;
    }
    return false;
}

#include "trace.h"
#include "wide.h"
