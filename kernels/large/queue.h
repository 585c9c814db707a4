// The engine of every `large` algorithm: a priority queue by remaining degree, served in rounds.
//
// Each word of vertices knows its least degree. A round counts the words by that, and lets the lowest few bid. What a
// bid is and who wins is the problem's own business; it makes vertices leave, which lowers their neighbours' degrees.
// A round reads a few cells a word, and otherwise only the rows of those who bid or leave.

#include "tickets.h"
#include "words.h"

// Added to the degree of a vertex that stays for others to choose, but bids no more.
#define PARKED (1 << 30)

// A problem may note so many cells about each bidder.
#define BID_NOTES 3

// `gone` is the set of vertices that have left, and `retired` of those whose neighbours know it. A tile's bidders are
// at the front of its slots. A vertex of degree `urgent` or less has no real choice, and always bids.
// One that has lost no neighbour yet is served as if it had `fresh_penalty` more.
typedef struct {
    graph_t graph;
    int words;
    int span;
    int urgent;
    int fresh_penalty;
    global int *degree;
    global uint *gone;
    global uint *retired;
    global int *least;
    global uchar *stale;
    global int *bidders;
    global int *bidder_count;
    global int *notes;
    global int *claim;
} degree_queue_t;

// All vertices of a degree under `below` bid. From there up to `beyond`, a word sends one with probability share / 2^16.
typedef struct {
    int below;
    int beyond;
    int share;
    ticket_issue_t tickets;
} bidding_round_t;

int served_as(degree_queue_t queue, int v) {
    int degree = queue.degree[v];
    if (queue.fresh_penalty == 0) return degree;
    int fresh = (degree == queue.graph.offsets[v + 1] - queue.graph.offsets[v]) & (degree > queue.urgent);
    return degree + fresh * queue.fresh_penalty;
}

int first_slot(degree_queue_t queue, int tile) {
    return tile * queue.span * WORD;
}

// The first vertex of a word that has its least degree, going round from a random place.
int least_of_word(degree_queue_t queue, int word, uint random) {
    uint live = ~queue.gone[word];
    int least = queue.least[word];
    int place = (int) (random & (WORD - 1));
    while ((live >> place & 1) == 0 || served_as(queue, word * WORD + place) != least) {
        place = (place + 1) & (WORD - 1);
    }
    return word * WORD + place;
}

// Whether a vertex that has not left bids for certain.
bool is_called(degree_queue_t queue, bidding_round_t round, int v) {
    return served_as(queue, v) < round.below;
}

// Lists a tile's bidders, and returns where the list ends.
int call_bidders(degree_queue_t queue, bidding_round_t round, int tile) {
    int slot = first_slot(queue, tile);
    int stop = block_end(tile, queue.span, queue.words);
    for (int word = tile * queue.span; word < stop; word++) {
        int least = queue.least[word];
        if (least >= round.beyond) continue;
        if (least < round.below) {
            for (uint live = ~queue.gone[word]; live != 0; live &= live - 1) {
                int v = first_in(word, live);
                queue.bidders[slot] = v;
                slot += is_called(queue, round, v);
            }
        } else {
            uint random = hash32(round.tickets.salt + (uint) word);
            if ((int) (random >> 16) >= round.share) continue;
            queue.bidders[slot] = least_of_word(queue, word, random);
            slot++;
        }
    }
    queue.bidder_count[tile] = slot - first_slot(queue, tile);
    fetch_rows(queue.graph, queue.bidders, first_slot(queue, tile), slot);
    fetch_cells(queue.claim, queue.bidders, first_slot(queue, tile), slot);
    return slot;
}

int end_of_bidders(degree_queue_t queue, int tile) {
    return first_slot(queue, tile) + queue.bidder_count[tile];
}

// The less choice a bidder has, the lower its ticket.
int ticket_by_degree(degree_queue_t queue, bidding_round_t round, int v) {
    return ticket_for(round.tickets, queue.degree[v], v);
}

// How little v wants its neighbour u. Up to a quarter is added at random, or whole crowds would want one vertex.
long reluctance(degree_queue_t queue, bidding_round_t round, int v, int u) {
    uint noise = ((uint) u * 0x9e3779b1U ^ (uint) v + round.tickets.salt) * 0x85ebca6bU >> 16;
    return (long) (queue.degree[u] & (PARKED - 1)) * (long) (4 * 65536 + noise);
}

void leave(degree_queue_t queue, int v) {
    put_in(queue.gone, v);
}

void neighbours_leave(degree_queue_t queue, int v) {
    int stop = queue.graph.offsets[v + 1];
    for (int arc = queue.graph.offsets[v]; arc < stop; arc++) leave(queue, queue.graph.targets[arc]);
}

// For the one processor that may touch v in this launch.
void postpone(degree_queue_t queue, int v, int by) {
    queue.degree[v] += by;
    queue.stale[v >> WORD_BITS] = 1;
}
