// A large independent set: a vertex of least remaining degree joins, and then members give way to their neighbours.

#include "large/queue.h"
#include "state.h"

#define NO_OFFER (-2)

kernel void bid_to_join(degree_queue_t queue, bidding_round_t round) {
    int tile = get_global_id(0);
    int stop = call_bidders(queue, round, tile);
    for (int slot = first_slot(queue, tile); slot < stop; slot++) {
        int v = queue.bidders[slot];
        queue.claim[v] = ticket_by_degree(queue, round, v);
    }
}

kernel void join_set(degree_queue_t queue, global uchar *state) {
    int tile = get_global_id(0);
    int stop = end_of_bidders(queue, tile);
    for (int slot = first_slot(queue, tile); slot < stop; slot++) {
        int v = queue.bidders[slot];
        bool alone = queue.degree[v] == 0;
        if (!alone && !outbids_neighbours(queue.graph, queue.claim, v, queue.claim[v])) continue;
        state[v] = MEMBER;
        leave(queue, v);
        if (!alone) neighbours_leave(queue, v);
    }
}

// The one member beside v, or NONE if there is none, or NO_OFFER if there are more.
int sole_member(graph_t graph, global const uchar *state, int v) {
    int members = 0;
    int member = NONE;
    int stop = graph.offsets[v + 1];
    for (int arc = graph.offsets[v]; arc < stop && members < 2; arc++) {
        int u = graph.targets[arc];
        members += state[u];
        member = max(member, u | (state[u] - 1));
    }
    return members < 2 ? member : NO_OFFER;
}

// A vertex beside one member offers to take its place. That gains nothing at once, but it frees the member's other such
// neighbours, which join in the next round: one out for two in. A leaf is the best choice there is, and stays.
kernel void offer_swaps(graph_t graph, ticket_issue_t tickets, global const uchar *state, global int *displaced,
                        global int *claim) {
    int v = get_global_id(0);
    int member = state[v] == MEMBER ? NO_OFFER : sole_member(graph, state, v);
    if (member >= 0 && graph.offsets[member + 1] - graph.offsets[member] == 1) member = NO_OFFER;
    displaced[v] = member;
    if (member == NO_OFFER) return;
    int ticket = ticket_for(tickets, member != NONE, v);
    combine_min(claim, v, ticket);
    if (member != NONE) combine_min(claim, member, ticket);
}

kernel void make_swaps(graph_t graph, global const int *displaced, global const int *claim, global uchar *state,
                       global int *gained) {
    int v = get_global_id(0);
    int member = displaced[v];
    if (member == NO_OFFER || !outbids_neighbours(graph, claim, v, claim[v])) return;
    state[v] = MEMBER;
    if (member == NONE) {
        combine_add(gained, 0, 1);
    } else {
        state[member] = UNDECIDED;
    }
}
