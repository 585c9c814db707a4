// Tickets settle conflicts: a bidder claims cells with combine_min, and has won those that hold its ticket.

// The tickets of one round. All are below those of the rounds before, so claims need no clearing.
typedef struct {
    int era;
    int priority_bits;
    int vertex_bits;
    uint salt;
} ticket_issue_t;

// Distinct for distinct vertices, in random order within one priority.
int ticket_for(ticket_issue_t issue, int priority, int v) {
    uint mask = (1U << issue.vertex_bits) - 1;
    uint x = ((uint) v + issue.salt) * 0x9e3779b1U & mask;
    x = (x ^ (x >> (1 + issue.vertex_bits / 2))) * 0x85ebca6bU & mask;
    int front = issue.era << issue.priority_bits | min(priority, (1 << issue.priority_bits) - 1);
    return front << issue.vertex_bits | (int) x;
}

// Whether a ticket of this round is v's, whatever its priority.
bool is_ticket_of(ticket_issue_t issue, int ticket, int v) {
    return ((ticket ^ ticket_for(issue, 0, v)) & ((1 << issue.vertex_bits) - 1)) == 0;
}

// Whether no neighbour of v is claimed with a lower ticket.
bool outbids_neighbours(graph_t graph, global const int *claim, int v, int ticket) {
    int stop = graph.offsets[v + 1];
    for (int arc = graph.offsets[v]; arc < stop; arc++) {
        if (claim[graph.targets[arc]] < ticket) return false;
    }
    return true;
}
