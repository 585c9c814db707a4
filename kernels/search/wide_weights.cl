// The rounds of a weighted search while many vertices wait, that is, have not offered their latest distance to their
// neighbours. In a round the nearer ones do so together. That includes the nearest, so there are no more rounds than
// vertices. Only ints can be combined, so one step finds the least high half of the offers to each vertex, and a second
// the least low half with it.

#include "arc_shares.h"
#include "unreachable.h"
#include "weighted_graph.h"

#define NO_OFFER INT_MAX
#define SAMPLES 4

// limit[0] is the greatest distance that counts as near. Between rounds both halves of every offer are NO_OFFER.
typedef struct {
    global long *length;
    global int *is_waiting;
    global int *high;
    global int *low;
    global long *limit;
} offers_t;

kernel void mark_waiting(global const int *waiting, offers_t offers) {
    offers.is_waiting[waiting[get_global_id(0)]] = 1;
}

// The least of a few entries, which about a fifth of a long list does not exceed.
kernel void choose_limit(global const int *waiting, int size, offers_t offers) {
    long limit = UNREACHABLE;
    for (int i = 0; i < SAMPLES; i++) limit = min(limit, offers.length[waiting[i * (size / SAMPLES)]]);
    offers.limit[0] = limit;
}

// One processor more than there are vertices waiting, for the total of the scan that follows.
kernel void measure_near(graph_t out, global const int *waiting, int size, offers_t offers, global int *degree) {
    int i = get_global_id(0);
    int v = i < size ? waiting[i] : NONE;
    degree[i] = v != NONE && offers.length[v] <= offers.limit[0] ? out.offsets[v + 1] - out.offsets[v] : 0;
}

kernel void make_offers(weighted_graph_t out, arc_shares_t shares, offers_t offers, int low_halves) {
    int end = end_of_share(shares, get_global_id(0));
    int i = 0;
    for (int number = get_global_id(0) * shares.grain; number < end; i++) {
        i = owner_of_arc(shares, i, number);
        int v = shares.list[shares.head + i];
        int to_arc = out.graph.offsets[v] - shares.starts[i];
        for (int stop = min(end, shares.starts[i + 1]); number < stop; number++) {
            int w = out.graph.targets[to_arc + number];
            long offer = offers.length[v] + out.weights[to_arc + number];
            if (offer >= offers.length[w]) continue;
            if (!low_halves) {
                combine_min(offers.high, w, (int) (offer >> 31));
            } else if (offers.high[w] == (int) (offer >> 31)) {
                combine_min(offers.low, w, (int) (offer & INT_MAX));
            }
        }
    }
}

// `waiting` gets each vertex that now waits, and NONE for the others.
kernel void take_offers(offers_t offers, global int *waiting) {
    int v = get_global_id(0);
    if (offers.high[v] != NO_OFFER) {
        offers.length[v] = (long) offers.high[v] << 31 | offers.low[v];
        offers.high[v] = NO_OFFER;
        offers.low[v] = NO_OFFER;
        offers.is_waiting[v] = 1;
    } else if (offers.is_waiting[v] != 0 && offers.length[v] <= offers.limit[0]) {
        offers.is_waiting[v] = 0;
    }
    waiting[v] = offers.is_waiting[v] != 0 ? v : NONE;
}
