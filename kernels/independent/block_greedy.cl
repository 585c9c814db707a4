// Most of a maximal independent set, in one launch for each of WINDOWS windows and with no atomics.
//
// Vertices come in blocks of 2^shift, and blocks in stripes of WINDOWS. A window holds one block of each stripe, so
// about one edge in WINDOWS joins two blocks of a window, however the graph is numbered. A processor runs the greedy
// loop on its block, and passes over hubs and the higher ends of such edges. So it alone touches its block's cells,
// and what it writes elsewhere nobody reads until a later window. What stays UNDECIDED is left to reserve_commit.cl.

#include "adjacency.h"
#include "state.h"

#define WINDOW_BITS 5
#define WINDOWS (1 << WINDOW_BITS)
#define MOST_SHIFT 11
#define CHUNK 256
#define SHORT_ROW 8

int stripe_turn(int stripe, uint salt) {
    return (int) ((uint) stripe * salt >> (32 - WINDOW_BITS));
}

int block_in(int window, int stripe, uint salt) {
    return stripe * WINDOWS + ((window - stripe_turn(stripe, salt)) & (WINDOWS - 1));
}

int window_of(int block, uint salt) {
    return (block + stripe_turn(block >> WINDOW_BITS, salt)) & (WINDOWS - 1);
}

bool must_wait(global const int *targets, int from, int to, int block, int window, int shift, uint salt) {
    if (to - from > HUB_DEGREE) return true;
    for (int arc = from; arc < to && targets[arc] >> shift < block; arc++) {
        if (window_of(targets[arc] >> shift, salt) == window) return true;
    }
    return false;
}

// A neighbour in a higher block of the window has to wait, and will find v by itself.
void take(global const int *targets, int from, int to, int v, int window, int shift, uint salt, global uchar *state) {
    for (int arc = from; arc < to; arc++) {
        int u = targets[arc];
        if (window_of(u >> shift, salt) != window || u >> shift <= v >> shift) state[u] = EXCLUDED;
    }
    state[v] = MEMBER;
}

void decide(adjacency_t rows, int v, int window, int shift, uint salt, global uchar *state) {
    if (state[v] != UNDECIDED) return;
    int from = rows.offsets[v];
    int to = rows.offsets[v + 1];
    if (!must_wait(rows.targets, from, to, v >> shift, window, shift, salt)) {
        take(rows.targets, from, to, v, window, shift, salt, state);
    }
}

// The long rows of scattered vertices lie too far apart for a CPU to read ahead, and which are needed cannot be
// predicted. So they are listed without a branch, and all asked for at once.
void decide_scattered(adjacency_t rows, int first, int stop, int window, int shift, uint salt, global uchar *state) {
    int open[CHUNK];
    int count = 0;
    for (int v = first; v < stop; v++) {
        open[count] = v;
        count += state[v] == UNDECIDED;
    }
    for (int i = 0; i < count; i++) {
        fetch_early(rows.targets, rows.offsets[open[i]]);
        fetch_early(rows.targets, rows.offsets[open[i] + 1] - 1);
    }
    for (int i = 0; i < count; i++) decide(rows, open[i], window, shift, salt, state);
}

kernel void sweep_window(adjacency_t rows, int window, int shift, uint salt, global uchar *state) {
    int block = block_in(window, get_global_id(0), salt);
    if (block > (rows.vertices - 1) >> shift) return;
    int block_stop = block_end(block, 1 << shift, rows.vertices);
    for (int first = block << shift; first < block_stop; first += CHUNK) {
        int stop = min(first + CHUNK, block_stop);
        if (rows.offsets[stop] - rows.offsets[first] > SHORT_ROW * (stop - first)) {
            decide_scattered(rows, first, stop, window, shift, salt, state);
        } else {
            for (int v = first; v < stop; v++) decide(rows, v, window, shift, salt, state);
        }
    }
}
