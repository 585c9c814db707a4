// A large linear forest: a vertex of least remaining degree joins if it fits, and those it crowds out leave at once.

#include "forest.h"
#include "large/queue.h"

// A bid notes its two anchors, and how it stands.
#define STANDING 2
#define MISFIT 0
#define FITTING 1
#define JOINED 2

#define MOST_LOAD 2

// Notes v's anchors, and returns whether it fits between them.
bool find_anchors(adjacency_t rows, forest_state_t forest, int v, global int *notes, long at) {
    int load = 0;
    int first = NONE;
    int last = NONE;
    int stop = rows.offsets[v + 1];
    for (int arc = rows.offsets[v]; arc < stop && load <= MOST_LOAD; arc++) {
        int more = forest.state[rows.targets[arc]] & LOAD_BITS;
        if (more == 0) continue;
        load += more;
        first = first == NONE ? arc : first;
        last = arc;
    }
    int before = anchor_on(rows, 0, first, last);
    int after = anchor_on(rows, 1, first, last);
    notes[at] = before;
    notes[at + 1] = after;
    if ((before != NONE) + (after != NONE) != load) return false;
    // An anchor without room would have been too much load, unless the side matters.
    if (rows.directed && !(has_room(forest, before, 0) && has_room(forest, after, 1))) return false;
    return load < MOST_LOAD || far_end(forest, before) != after;
}

// A bidder claims itself and both ends of its anchors' paths, so every rival shows at one of its neighbours.
kernel void bid_to_join(degree_queue_t queue, bidding_round_t round, adjacency_t rows, forest_state_t forest) {
    int tile = get_global_id(0);
    int stop = call_bidders(queue, round, tile);
    fetch_cells(forest.end, queue.bidders, first_slot(queue, tile), stop);
    for (int slot = first_slot(queue, tile); slot < stop; slot++) {
        int v = queue.bidders[slot];
        long at = (long) slot * BID_NOTES;
        bool fits = find_anchors(rows, forest, v, queue.notes, at);
        queue.notes[at + STANDING] = fits ? FITTING : MISFIT;
        if (!fits) continue;
        int ticket = ticket_by_degree(queue, round, v);
        queue.claim[v] = ticket;
        for (int side = 0; side < 2; side++) {
            int anchor = queue.notes[at + side];
            if (anchor == NONE) continue;
            combine_min(queue.claim, anchor, ticket);
            combine_min(queue.claim, far_end(forest, anchor), ticket);
        }
    }
}

void add_load(degree_queue_t queue, int member, global int *load) {
    int stop = queue.graph.offsets[member + 1];
    for (int arc = queue.graph.offsets[member]; arc < stop; arc++) {
        int u = queue.graph.targets[arc];
        if (!is_in(queue.retired, u)) combine_add(load, u, 1);
    }
}

// load[u] counts the members beside a vertex that is still in the queue.
kernel void join_forest(degree_queue_t queue, forest_state_t forest, global int *size, global int *load) {
    int tile = get_global_id(0);
    int stop = end_of_bidders(queue, tile);
    for (int slot = first_slot(queue, tile); slot < stop; slot++) {
        int v = queue.bidders[slot];
        fetch_early(forest.link, 2 * v);
        fetch_early(size, v);
        fetch_early(load, v);
    }
    for (int slot = first_slot(queue, tile); slot < stop; slot++) {
        int v = queue.bidders[slot];
        long at = (long) slot * BID_NOTES;
        if (queue.notes[at + STANDING] == FITTING) {
            if (!outbids_neighbours(queue.graph, queue.claim, v, queue.claim[v])) continue;
            queue.notes[at + STANDING] = JOINED;
            int joined_size = 1;
            for (int side = 0; side < 2; side++) {
                int anchor = queue.notes[at + side];
                if (anchor != NONE) joined_size += size_of(forest.state, size, min(anchor, far_end(forest, anchor)));
            }
            int path = join_paths(forest, v, queue.notes[at], queue.notes[at + 1]);
            size[path] = joined_size;
            add_load(queue, v, load);
        }
        leave(queue, v);
    }
}

// The neighbours of a new member leave if it is their third, and so do all neighbours of a member that is now full.
kernel void crowd_out(degree_queue_t queue, forest_state_t forest, global const int *load) {
    int tile = get_global_id(0);
    int stop = end_of_bidders(queue, tile);
    for (int slot = first_slot(queue, tile); slot < stop; slot++) {
        long at = (long) slot * BID_NOTES;
        if (queue.notes[at + STANDING] != JOINED) continue;
        int v = queue.bidders[slot];
        int most_load = forest.state[v] == FULL ? 0 : MOST_LOAD;
        int row_end = queue.graph.offsets[v + 1];
        for (int arc = queue.graph.offsets[v]; arc < row_end; arc++) {
            int u = queue.graph.targets[arc];
            if (!is_in(queue.retired, u) && load[u] > most_load) leave(queue, u);
        }
        for (int side = 0; side < 2; side++) {
            int anchor = queue.notes[at + side];
            if (anchor != NONE && forest.state[anchor] == FULL) neighbours_leave(queue, anchor);
        }
    }
}
