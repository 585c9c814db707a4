// The launches of a search. The including file defines `search`, which returns the length of the shortest cycle it
// finds from the job's root up to `limit`, NO_CYCLE or OUT_OF_ROOM. It may stop at one of length `least`. When tracing
// it writes the number of vertices at cycle[job[CYCLE_AT]] and the vertices after it.

// Competing roots look only for what beats the best so far: a shorter cycle, or as short a one from a lower root.
kernel void search_roots(global const int *offsets, global const int *targets, global const long *weights,
                         global const int *rank, global const int *plan, global long *cells, global const int *roots,
                         int from, int to, int workers, long known, int known_root, long least, global int *unfinished,
                         global long *found, global int *cycle) {
    int worker = get_global_id(0);
    int job[JOB_SIZE];
    take_job(plan, worker, job);
    long best = known;
    int best_root = known_root;
    for (int i = from + worker; i < to; i += workers) {
        int root = roots[i];
        long limit = rounded_down(root < best_root ? best : best - 1, job[PARITY]);
        long total = NO_CYCLE;
        if (limit >= least) {
            take_root(rank, job, root);
            total = search(offsets, targets, weights, rank, cells, job, limit, least, cycle);
        }
        unfinished[i] = total == OUT_OF_ROOM ? root : NONE;
        found[i - from] = total == OUT_OF_ROOM ? NO_CYCLE : total;
        if (job[PURPOSE] == TO_COMPETE && total != OUT_OF_ROOM && total != NO_CYCLE) {
            best = total;
            best_root = root;
        }
    }
}

// Many small graphs side by side, graph g from vertex starts[g] on. A stretch has room for the largest.
kernel void search_graphs(global const int *offsets, global const int *targets, global const long *weights,
                          global const int *rank, global const int *plan, global long *cells, global const int *starts,
                          int graphs, int workers, long longest, long least, global long *found, global int *cycle) {
    int worker = get_global_id(0);
    int job[JOB_SIZE];
    take_job(plan, worker, job);
    for (int g = worker; g < graphs; g += workers) {
        long best = NO_CYCLE;
        int best_root = NONE;
        int end = starts[g + 1];
        job[PURPOSE] = TO_COMPETE;
        for (int root = starts[g]; root < end && best > least; root++) {
            take_root(rank, job, root);
            long limit = rounded_down(min(longest, best - 1), job[PARITY]);
            long total = search(offsets, targets, weights, rank, cells, job, limit, least, cycle);
            if (total < best) {
                best = total;
                best_root = root;
            }
        }
        if (best_root != NONE) {
            job[PURPOSE] = TO_TRACE;
            job[CYCLE_AT] = starts[g] + g;
            take_root(rank, job, best_root);
            best = search(offsets, targets, weights, rank, cells, job, best, best, cycle);
        }
        found[g] = best;
    }
}
