// Counts the shortest cycles of an undirected graph without weights, each from its first root. Below half the girth
// all shortest paths are unique. So a cycle of length 2d + 1 is an edge within level d, and one of length 2d is a pair
// of edges into one vertex of level d.
//
// The table holds pair(vertex, edges that arrived), where only the last level counts them. A record is a cell.

#include "scratch.h"

long count_from_root(global const int *offsets, global const int *targets, global const int *rank, global long *cells,
                     int *job, int girth) {
    int table = job[TABLE_AT];
    int mask = job[SLOTS] - 1;
    int queue = job[RECORDS_AT];
    int root_cell = cell_of(cells, table, mask, job[SCATTER], job[SHIFT], job[ROOT]);
    cells[root_cell] = pair(job[ROOT], 0);
    cells[queue] = root_cell;
    int head = queue;
    int tail = queue + 1;
    int half_girth = girth >> 1;
    long count = 0;
    for (int depth = 0; 2 * depth < girth && head < tail; depth++) {
        for (int level_end = tail; head < level_end && !job[FULL]; head++) {
            int u = high_of(cells[(int) cells[head]]);
            int end = offsets[u + 1];
            for (int arc = offsets[u]; arc < end; arc++) {
                int v = targets[arc];
                int cell = cell_of(cells, table, mask, job[SCATTER], job[SHIFT], v);
                long entry = cells[cell];
                if (entry == EMPTY) {
                    if (depth == half_girth || !may_enter(rank, job, v)) continue;
                    if (tail == queue + job[RECORDS]) {
                        job[FULL] = 1;
                        break;
                    }
                    cells[cell] = pair(v, depth + 1 == half_girth ? 1 : 0);
                    cells[tail] = cell;
                    tail++;
                } else if (depth == half_girth) {
                    count += v > u ? low_of(entry) : 0;
                } else if ((girth & 1) == 0 && low_of(entry) > 0) {
                    count += low_of(entry);
                    cells[cell] = entry + 1;
                }
            }
        }
        if (job[FULL]) break;
    }
    for (int record = queue; record < tail; record++) cells[(int) cells[record]] = EMPTY;
    return count;
}

kernel void count_cycles(global const int *offsets, global const int *targets, global const int *rank,
                         global const int *plan, global long *cells, global const int *roots, int from, int to,
                         int workers, int girth, global int *unfinished, global long *total) {
    int worker = get_global_id(0);
    int job[JOB_SIZE];
    take_job(plan, worker, job);
    long sum = 0;
    for (int i = from + worker; i < to; i += workers) {
        take_root(rank, job, roots[i]);
        long count = count_from_root(offsets, targets, rank, cells, job, girth);
        unfinished[i] = job[FULL] ? job[ROOT] : NONE;
        if (!job[FULL]) sum += count;
    }
    combine_add_long(total, 0, sum);
}
