// A large path set or matching: a node of least remaining degree takes the edge to its neighbour of least degree.

#include "ends.h"
#include "large/queue.h"

// A bid notes the neighbour, or NONE if there is none left, and the higher end of each path, where it is claimed.
#define WANTED 0
#define OWN_PATH 1
#define WANTED_PATH 2

bool neither_is_leaf(graph_t graph, int x, int y) {
    return graph.offsets[x + 1] - graph.offsets[x] > 1 && graph.offsets[y + 1] - graph.offsets[y] > 1;
}

// Whether the path from x to a is one edge of an undirected graph, and could grow at both ends. An edge to a leaf is
// left out: hurrying its other end cost a comb 4% of its paths' edges.
bool is_lone_edge(graph_t graph, path_state_t paths, int x, int a) {
    return !paths.ported && x != a && (paths.link[2 * x] == 2 * a || paths.link[2 * a] == 2 * x)
           && neither_is_leaf(graph, x, a);
}

// The queue serves a node by its degree plus the edges that it has: the less it has to spare, the sooner. The ends of
// a lone edge still count it in their degrees, so for them nothing is added.
kernel void enter_given_paths(degree_queue_t queue, path_state_t paths) {
    int x = get_global_id(0);
    if (paths.end[x] == FULL) {
        leave(queue, x);
    } else if (!paths.ported && paths.end[x] != x && !is_lone_edge(queue.graph, paths, x, paths.end[x])) {
        postpone(queue, x, 1);
    }
}

int best_neighbour(degree_queue_t queue, bidding_round_t round, path_state_t paths, int x, int a) {
    int best = NONE;
    long least = LONG_MAX;
    int stop = queue.graph.offsets[x + 1];
    for (int arc = queue.graph.offsets[x]; arc < stop; arc++) {
        int y = queue.graph.targets[arc];
        if (is_in(queue.gone, y) || y == a) continue;
        if (paths.limit > 1 && paths.length[x] + paths.length[y] >= paths.limit) continue;
        long cost = reluctance(queue, round, x, y);
        best = cost < least ? y : best;
        least = min(least, cost);
    }
    return best;
}

kernel void bid_for_edges(degree_queue_t queue, bidding_round_t round, path_state_t paths) {
    int tile = get_global_id(0);
    int stop = call_bidders(queue, round, tile);
    fetch_cells(paths.end, queue.bidders, first_slot(queue, tile), stop);
    for (int slot = first_slot(queue, tile); slot < stop; slot++) {
        int x = queue.bidders[slot];
        int a = paths.end[x];
        int y = best_neighbour(queue, round, paths, x, a);
        long at = (long) slot * BID_NOTES;
        queue.notes[at + WANTED] = y;
        if (y == NONE) continue;
        queue.notes[at + OWN_PATH] = max(x, a);
        queue.notes[at + WANTED_PATH] = max(y, paths.end[y]);
    }
    for (int slot = first_slot(queue, tile); slot < stop; slot++) {
        long at = (long) slot * BID_NOTES;
        if (queue.notes[at + WANTED] == NONE) continue;
        int ticket = ticket_by_degree(queue, round, queue.bidders[slot]);
        combine_min(queue.claim, queue.notes[at + OWN_PATH], ticket);
        combine_min(queue.claim, queue.notes[at + WANTED_PATH], ticket);
    }
}

// Tells the queue what a new edge at x has done to the path that ran from x to a. If `parted`, a waits as if it had
// lost a neighbour: the node next to it on that path has just become full, or the path is a new edge to a leaf.
void after_join(degree_queue_t queue, path_state_t paths, int x, int a, bool parted) {
    if (x != a) leave(queue, x);
    if (paths.end[a] == FULL) {
        leave(queue, a);
    } else if (parted) {
        postpone(queue, a, 1);
    }
}

kernel void take_edges(degree_queue_t queue, bidding_round_t round, path_state_t paths) {
    int tile = get_global_id(0);
    int stop = end_of_bidders(queue, tile);
    for (int slot = first_slot(queue, tile); slot < stop; slot++) {
        int x = queue.bidders[slot];
        fetch_early(queue.claim, x);
        fetch_early(paths.end, x);
        fetch_early(paths.link, paths.ported ? x : 2 * x);
    }
    for (int slot = first_slot(queue, tile); slot < stop; slot++) {
        int x = queue.bidders[slot];
        long at = (long) slot * BID_NOTES;
        int y = queue.notes[at + WANTED];
        if (y == NONE) {
            leave(queue, x);
            continue;
        }
        int ticket = queue.claim[queue.notes[at + OWN_PATH]];
        if (!is_ticket_of(round.tickets, ticket, x) || queue.claim[queue.notes[at + WANTED_PATH]] != ticket) continue;
        int a = paths.end[x];
        int b = paths.end[y];
        // A new end waits at once, unless the edge is a lone one.
        bool waits = x != a || y != b || (!paths.ported && !neither_is_leaf(queue.graph, x, y));
        bool own_parted = x == a ? waits : is_lone_edge(queue.graph, paths, x, a);
        bool wanted_parted = y == b ? waits : is_lone_edge(queue.graph, paths, y, b);
        join(paths, x, a, y, b);
        after_join(queue, paths, x, a, own_parted);
        after_join(queue, paths, y, b, wanted_parted);
    }
}
