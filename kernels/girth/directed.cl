// Shortest closed walk of a given parity through a root of a digraph. With any parity it is a cycle. The shortest odd
// one over all roots is a cycle too, or it would split into a shorter one. An even one is only a lower bound.

#include "walks.h"

bool grow(weighted_graph_t network, root_order_t order, global long *cells, job_t *job, search_t *search) {
    return measure_walks(network, order, cells, job, search, false);
}

void start_trace(global long *cells, job_t *job, search_t *search) {
    search->state = (int) cells[field(job, 0, BEFORE)];
    search->traced = 1;
    search->untraced = 0;
}

// The walk is known from its end, so a first pass counts its vertices and a second writes them.
bool trace_step(global long *cells, job_t *job, search_t *search, global int *cycle, int at) {
    if (search->untraced > 0) {
        cycle[at + search->untraced] = vertex_of(cells, job, search->state >> 1);
        search->untraced--;
        if (search->untraced == 0) return true;
    } else if (search->state != 0) {
        search->traced++;
    } else {
        cycle[at] = search->traced;
        search->untraced = search->traced;
    }
    search->state = (int) cells[walk_field(job, search->state, BEFORE)];
    return false;
}

#include "trace.h"
