// The exact search: every simple cycle through a root up to a length, by backtracking along arcs into the root. The
// shortest walks out of the root bound what is missing, so a path is dropped as soon as no walk can complete it. The
// time may be exponential, so a root gets an allowance of steps, each the trial of one arc.

#include "walks.h"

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

void trace_path(global const long *cells, int *job, int depth, global int *cycle) {
    cycle[0] = depth + 1;
    for (int i = 0; i <= depth; i++) {
        cycle[1 + i] = vertex_of(cells, job, high_of(cells[field(job, depth - i, PLACE)]));
    }
}

// Returns the least length found. More than `allowance` steps in `used` mean that it gave up.
long backtrack(global const int *in_offsets, global const int *sources, global const long *in_weights,
               global long *cells, int *job, long limit, long least, long allowance, long *used, global int *cycle) {
    long best = NO_CYCLE;
    long longest = limit;
    cells[field(job, 0, PLACE)] = pair(0, in_offsets[job[ROOT]]);
    cells[field(job, 0, SO_FAR)] = 0;
    for (int depth = 0; depth >= 0;) {
        long place = cells[field(job, depth, PLACE)];
        int arc = low_of(place);
        if (arc == in_offsets[vertex_of(cells, job, high_of(place)) + 1]) {
            cells[field(job, high_of(place), ON_PATH)] = 0;
            depth--;
            continue;
        }
        used[STEPS] += 1;
        if (used[STEPS] > allowance) break;
        cells[field(job, depth, PLACE)] = place + 1;
        int record = record_in(cells, cell_for(cells, job, sources[arc]));
        if (record == NONE || cells[field(job, record, ON_PATH)] != 0) continue;
        if (record == 0 && depth < 2 && !job[DIRECTED]) continue;
        long reach = cells[field(job, depth, SO_FAR)] + weight_of(in_weights, job, arc);
        long missing = cells[field(job, record, has_parity(reach, job[PARITY]) ? WALK : WALK + 1)];
        if (missing == UNREACHED) continue;
        if (missing > longest - reach) {
            job[CUT_SHORT] = 1;
        } else if (record != 0) {
            depth++;
            cells[field(job, record, ON_PATH)] = 1;
            cells[field(job, depth, PLACE)] = pair(record, in_offsets[sources[arc]]);
            cells[field(job, depth, SO_FAR)] = reach;
        } else if (job[PURPOSE] == TO_COUNT) {
            used[CYCLES] += 1;
        } else {
            best = reach;
            longest = reach - 1;
            if (job[PURPOSE] == TO_TRACE) trace_path(cells, job, depth, cycle);
            if (best <= least) break;
        }
    }
    return best;
}

// `found` and `outcome` are by vertex. A root that tires adds no cycles to the totals.
kernel void backtrack_roots(global const int *offsets, global const int *targets, global const long *weights,
                            global const int *in_offsets, global const int *sources, global const long *in_weights,
                            global const int *rank, global const int *plan, global long *cells,
                            global const int *roots, int from, int to, int workers, long limit, long least,
                            long allowance, global int *unfinished, global long *found, global int *outcome,
                            global long *totals, global int *cycle) {
    int worker = get_global_id(0);
    int job[JOB_SIZE];
    take_job(plan, worker, job);
    long used[TOTALS];
    for (int i = from + worker; i < to; i += workers) {
        int root = roots[i];
        take_root(rank, job, root);
        measure_walks(offsets, targets, weights, rank, cells, job, limit, least, true);
        unfinished[i] = job[FULL] ? root : NONE;
        if (!job[FULL]) {
            used[STEPS] = 0;
            used[CYCLES] = 0;
            long best = backtrack(in_offsets, sources, in_weights, cells, job, limit, least, allowance, used, cycle);
            bool tired = used[STEPS] > allowance;
            found[root] = min(found[root], best);
            outcome[root] = tired ? TIRED : job[CUT_SHORT] ? TOO_SHORT : EXHAUSTED;
            combine_add_long(totals, STEPS, min(used[STEPS], allowance));
            if (!tired) combine_add_long(totals, CYCLES, used[CYCLES]);
        }
        forget_all(cells, job);
    }
}

kernel void keep_with_outcome(global const int *roots, global const int *outcome, int wanted, global int *kept) {
    int i = get_global_id(0);
    kept[i] = outcome[roots[i]] == wanted ? roots[i] : NONE;
}
