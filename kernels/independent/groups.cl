// A bound on every independent set or linear forest, by disjoint groups of vertices of which some must stay outside.
// A clique holds at most `per_clique` members: 1 of an independent set, 2 of a linear forest. A linear forest also
// misses a vertex of every claw, which is a centre and three of its neighbours. A vertex of least remaining degree
// gathers a group from its neighbours, and group[v] is the vertex that gathered v, or NONE.

#include "large/queue.h"

#define LARGEST_CLIQUE 64
#define CLAW 4

// A bid notes how many members its group can hold, or why it has no group.
#define HELD 0
#define NO_GROUP 0
#define WAITING (-1)

// Whether a neighbour bids with a lower ticket. Otherwise every vertex of a clique would go through finding it.
bool must_wait(degree_queue_t queue, bidding_round_t round, int v, int ticket) {
    int stop = queue.graph.offsets[v + 1];
    for (int arc = queue.graph.offsets[v]; arc < stop; arc++) {
        int u = queue.graph.targets[arc];
        if (is_in(queue.gone, u) || !is_called(queue, round, u)) continue;
        if (ticket_by_degree(queue, round, u) < ticket) return true;
    }
    return false;
}

// Leaves v's three most wanted neighbours in `best`, or NONE. In a digraph a row may name a neighbour twice.
void best_three(degree_queue_t queue, bidding_round_t round, int v, int *best) {
    long costs[CLAW - 1];
    for (int i = 0; i < CLAW - 1; i++) {
        best[i] = NONE;
        costs[i] = LONG_MAX;
    }
    int previous = NONE;
    int stop = queue.graph.offsets[v + 1];
    for (int arc = queue.graph.offsets[v]; arc < stop; arc++) {
        int u = queue.graph.targets[arc];
        if (is_in(queue.gone, u) || u == previous) continue;
        previous = u;
        long cost = reluctance(queue, round, v, u);
        for (int i = CLAW - 2; i >= 0 && cost < costs[i]; i--) {
            if (i < CLAW - 2) {
                best[i + 1] = best[i];
                costs[i + 1] = costs[i];
            }
            best[i] = u;
            costs[i] = cost;
        }
    }
}

bool are_neighbours(graph_t graph, int u, int v) {
    int shorter = graph.offsets[u + 1] - graph.offsets[u] <= graph.offsets[v + 1] - graph.offsets[v] ? u : v;
    int other = u ^ v ^ shorter;
    int stop = graph.offsets[shorter + 1];
    int arc = lower_bound(graph.targets, graph.offsets[shorter], stop, other);
    return arc < stop && graph.targets[arc] == other;
}

// Grows the clique whose first two vertices are given, and returns its size.
int grow_clique(degree_queue_t queue, int *clique) {
    int size = 2;
    int stop = queue.graph.offsets[clique[0] + 1];
    for (int arc = queue.graph.offsets[clique[0]]; arc < stop && size < LARGEST_CLIQUE; arc++) {
        int u = queue.graph.targets[arc];
        if (is_in(queue.gone, u) || u == clique[1]) continue;
        int known = 1;
        while (known < size && are_neighbours(queue.graph, clique[known], u)) known++;
        if (known < size) continue;
        clique[size] = u;
        size++;
    }
    return size;
}

kernel void bid_for_groups(degree_queue_t queue, bidding_round_t round, int per_clique) {
    int tile = get_global_id(0);
    int best[CLAW - 1];
    int group[LARGEST_CLIQUE];
    int stop = call_bidders(queue, round, tile);
    for (int slot = first_slot(queue, tile); slot < stop; slot++) {
        int v = queue.bidders[slot];
        long at = (long) slot * BID_NOTES;
        queue.notes[at + HELD] = NO_GROUP;
        if (queue.degree[v] < per_clique) continue;
        int ticket = ticket_by_degree(queue, round, v);
        if (queue.degree[v] > CLAW && must_wait(queue, round, v, ticket)) {
            queue.notes[at + HELD] = WAITING;
            continue;
        }
        best_three(queue, round, v, best);
        group[0] = v;
        group[1] = best[0];
        int size = best[1] == NONE ? 2 : grow_clique(queue, group);
        int held = per_clique;
        if (size <= per_clique) {
            if (best[2] == NONE) continue;
            group[2] = best[1];
            group[3] = best[2];
            size = CLAW;
            held = CLAW - 1;
        }
        queue.notes[at + HELD] = held;
        for (int i = 0; i < size; i++) combine_min(queue.claim, group[i], ticket);
    }
}

// Counts v and the neighbours that it has won, and if `taking` makes them its group.
int gather_won(degree_queue_t queue, int v, bool taking, global int *group) {
    int ticket = queue.claim[v];
    int won = 1;
    int previous = NONE;
    int stop = queue.graph.offsets[v + 1];
    for (int arc = queue.graph.offsets[v]; arc < stop; arc++) {
        int u = queue.graph.targets[arc];
        if (queue.claim[u] != ticket || u == previous) continue;
        previous = u;
        won++;
        if (!taking) continue;
        group[u] = v;
        leave(queue, u);
    }
    return won;
}

// Part of a clique is a clique, so a bidder need not win all that it claimed.
kernel void form_groups(degree_queue_t queue, bidding_round_t round, global int *group, global int *outside) {
    int tile = get_global_id(0);
    int excluded = 0;
    int stop = end_of_bidders(queue, tile);
    for (int slot = first_slot(queue, tile); slot < stop; slot++) {
        int v = queue.bidders[slot];
        int held = queue.notes[(long) slot * BID_NOTES + HELD];
        if (held == WAITING) continue;
        if (held == NO_GROUP) {
            postpone(queue, v, PARKED);
        } else if (is_ticket_of(round.tickets, queue.claim[v], v) && gather_won(queue, v, false, group) > held) {
            excluded += gather_won(queue, v, true, group) - held;
            group[v] = v;
            leave(queue, v);
        }
    }
    if (excluded > 0) combine_add(outside, 0, excluded);
}
