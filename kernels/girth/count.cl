// Counts the shortest cycles of an undirected graph without weights through a root; the job's limit is the girth. Below
// half the girth all shortest paths are unique. So a cycle of length 2d + 1 is an edge within level d, and one of
// length 2d is a pair of edges into one vertex of level d.
//
// The table holds pair(vertex, edges that arrived), where only the last level counts them. A record is a cell.

#include "job.h"

typedef struct {
    int depth;
    int head;
    int level_end;
} search_t;

void keep_search(global long *saved, job_t *job, search_t *search) {
    search->depth = (int) keep(saved, job, search->depth);
    search->head = (int) keep(saved, job, search->head);
    search->level_end = (int) keep(saved, job, search->level_end);
}

// Goes on until the level ends, the fuel does, or the room.
void count_in_level(graph_t graph, root_order_t order, global long *cells, job_t *job, search_t *search) {
    int table = job->table_at;
    int mask = job->mask;
    uint scatter = job->scatter;
    int shift = job->shift;
    int head = search->head;
    int tail = job->records_at + job->reached;
    int room = job->records_at + job->records;
    bool within_last = search->depth == job->limit >> 1;
    int arrived = search->depth + 1 == job->limit >> 1;
    bool even = (job->limit & 1) == 0;
    long count = 0;
    int level_end = search->level_end;
    int fuel = job->fuel;
    int degree = 0;
    for (int skipped = job->scanned; head < level_end && fuel > 0 && !job->full; head++, skipped = 0) {
        int u = high_of(cells[(int) cells[head]]);
        int row = graph.offsets[u];
        degree = graph.offsets[u + 1] - row;
        fuel -= degree - skipped + 1;
        int end = row + degree + min(0, fuel + 1);
        for (int arc = row + skipped; arc < end; arc++) {
            int v = graph.targets[arc];
            int cell = cell_of(cells, table, mask, scatter, shift, v);
            long entry = cells[cell];
            if (entry == EMPTY) {
                if (within_last) continue;
                if (tail == room) {
                    job->full = true;
                    break;
                }
                long enters = entry_mask(order, job, v);
                cells[cell] = pair(v, arrived) | ~enters;
                cells[tail] = cell;
                tail -= (int) enters;
            } else if (within_last) {
                count += v > u ? low_of(entry) : 0;
            } else if (even && low_of(entry) > 0) {
                count += low_of(entry);
                cells[cell] = entry + 1;
            }
        }
    }
    search->head = head - stopped_in_row(job, fuel, degree);
    job->reached = tail - job->records_at;
    job->found += count;
}

bool grow(weighted_graph_t network, root_order_t order, global long *cells, job_t *job, search_t *search) {
    if (job->phase == STARTING) {
        int cell = cell_for(cells, job, job->root);
        cells[cell] = pair(job->root, 0);
        cells[job->records_at] = cell;
        job->reached = 1;
        job->found = 0;
        search->depth = 0;
        search->head = job->records_at;
        search->level_end = job->records_at + 1;
        enter_phase(job, GROWING);
    }
    while (job->fuel > 0) {
        count_in_level(network.graph, order, cells, job, search);
        if (job->full) return true;
        if (search->head == search->level_end) {
            search->depth++;
            search->level_end = job->records_at + job->reached;
            if (2L * search->depth >= job->limit || search->head == search->level_end) return true;
        }
    }
    return false;
}

#include "wide.h"
