// The steps that keep the queue of queue.h up to date.

#include "queue.h"

// Degrees fall into classes: 0 for all up to `urgent`, then one a degree up to 16, then eight for each doubling.
#define CLASSES 64

// After the classes, the census has the number of vertices that have not left.
#define STAYING CLASSES

int class_of(degree_queue_t queue, int degree) {
    if (degree <= queue.urgent) return 0;
    if (degree < 16) return degree;
    int shift = 28 - clz(degree);
    return degree >= PARKED ? CLASSES : min(CLASSES - 1, 8 * shift + (degree >> shift));
}

kernel void fill_queue(degree_queue_t queue) {
    int word = get_global_id(0);
    int first = word * WORD;
    int count = min(WORD, queue.graph.vertices - first);
    for (int v = first; v < first + count; v++) queue.degree[v] = queue.graph.offsets[v + 1] - queue.graph.offsets[v];
    uint beyond = count == WORD ? 0U : UINT_MAX << count;
    queue.gone[word] = beyond;
    queue.retired[word] = beyond;
    queue.stale[word] = 1;
}

// Takes the edges of the vertices that have just left out of their neighbours' degrees, and clears the census.
kernel void retire(degree_queue_t queue, global int *census) {
    int tile = get_global_id(0);
    for (int cell = 0; tile == 0 && cell <= STAYING; cell++) census[cell] = 0;
    int first = first_slot(queue, tile);
    int listed = first;
    int stop = block_end(tile, queue.span, queue.words);
    for (int word = tile * queue.span; word < stop; word++) {
        uint leaving = queue.gone[word] & ~queue.retired[word];
        if (leaving == 0) continue;
        queue.retired[word] |= leaving;
        queue.stale[word] = 1;
        listed = list_bits(word, leaving, queue.bidders, listed);
    }
    fetch_rows(queue.graph, queue.bidders, first, listed);
    for (int slot = first; slot < listed; slot++) {
        int v = queue.bidders[slot];
        int row_end = queue.graph.offsets[v + 1];
        for (int arc = queue.graph.offsets[v]; arc < row_end; arc++) {
            int u = queue.graph.targets[arc];
            if (is_in(queue.gone, u)) continue;
            combine_add(queue.degree, u, -1);
            queue.stale[u >> WORD_BITS] = 1;
        }
    }
}

// Counts the words by the class of their least degree.
kernel void take_census(degree_queue_t queue, global int *census) {
    int tile = get_global_id(0);
    int counts[CLASSES + 1];
    for (int cell = 0; cell <= CLASSES; cell++) counts[cell] = 0;
    int staying = 0;
    int stop = block_end(tile, queue.span, queue.words);
    for (int word = tile * queue.span; word < stop; word++) {
        uint live = ~queue.gone[word];
        staying += (int) popcount(live);
        if (queue.stale[word]) {
            int least = INT_MAX;
            for (; live != 0; live &= live - 1) least = min(least, served_as(queue, first_in(word, live)));
            queue.least[word] = least;
            queue.stale[word] = 0;
        }
        counts[class_of(queue, queue.least[word])]++;
    }
    counts[STAYING] = staying;
    for (int cell = 0; cell <= STAYING; cell++) {
        if (counts[cell] > 0) combine_add(census, cell, counts[cell]);
    }
}

// For the trace of a round.
kernel void count_live_edges(degree_queue_t queue, global int *edges) {
    int v = get_global_id(0);
    int count = 0;
    int stop = is_in(queue.gone, v) ? 0 : queue.graph.offsets[v + 1];
    for (int arc = queue.graph.offsets[v]; arc < stop; arc++) {
        count += queue.graph.targets[arc] > v && !is_in(queue.gone, queue.graph.targets[arc]);
    }
    edges[v] = count;
}
