// Shortest closed walk of a given parity through a root of a digraph. With any parity it is a cycle. The shortest odd
// one over all roots is a cycle too, or it would split into a shorter one. An even one is only a lower bound.

#include "walks.h"

long search(global const int *offsets, global const int *targets, global const long *weights, global const int *rank,
            global long *cells, int *job, long limit, long least, global int *cycle) {
    long best = measure_walks(offsets, targets, weights, rank, cells, job, limit, least, false);
    if (job[FULL]) best = OUT_OF_ROOM;
    if (job[PURPOSE] == TO_TRACE && best != OUT_OF_ROOM && best != NO_CYCLE) {
        int last = (int) cells[field(job, 0, BEFORE)];
        int size = 1;
        for (int state = last; state != 0; state = (int) cells[walk_field(job, state, BEFORE)]) size++;
        cycle[job[CYCLE_AT]] = size;
        cycle[job[CYCLE_AT] + 1] = job[ROOT];
        for (int state = last; state != 0; state = (int) cells[walk_field(job, state, BEFORE)]) {
            cycle[job[CYCLE_AT] + size] = vertex_of(cells, job, state >> 1);
            size--;
        }
    }
    forget_all(cells, job);
    return best;
}

#include "sweep.h"
