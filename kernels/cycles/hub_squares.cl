// The 4-cycles of squares.cl whose far end is one of the first 64 * words ranks, where most wedges of a skewed graph
// end. Each vertex has a row of bits for its higher neighbours among those hubs, and one more row is all 0. A root adds
// up its neighbours' rows in bit planes, 64 counters to a word: plane p holds bit p of every counter.

#include "cycles.h"

#define MOST_HUB_WORDS 32
#define MOST_PLANES 32
#define ROWS_AT_ONCE 8
#define ROWS_AHEAD 32

// Also estimates the wedges that the hubs take from squares.cl.
kernel void skip_hubs(ranked_graph_t ranked, int words, global int *past_hubs, global long *wedges) {
    int v = get_global_id(0);
    int past = lower_bound(ranked.higher, ranked.starts[v], ranked.starts[v + 1], 64 * words);
    past_hubs[v] = past;
    wedges[v] = (long) (past - ranked.starts[v]) * (ranked.graph.offsets[v + 1] - ranked.graph.offsets[v]);
}

kernel void pack_hubs(ranked_graph_t ranked, global const int *past_hubs, int words, global ulong *rows) {
    int v = get_global_id(0);
    for (int j = 0; j < words; j++) rows[v * words + j] = 0;
    if (v == ranked.graph.vertices) return;
    int end = past_hubs[v];
    for (int i = ranked.starts[v]; i < end; i++) {
        rows[v * words + (ranked.higher[i] >> 6)] |= 1UL << (ranked.higher[i] & 63);
    }
}

ulong majority(ulong a, ulong b, ulong c) {
    return (a & b) | ((a ^ b) & c);
}

// Adds eight rows to planes 0 to 2 with carry-save adders, and leaves the eights in `carry`.
void add_rows(global const ulong *rows, int *row, int words, ulong *planes, ulong *carry) {
    int a = row[0];
    int b = row[1];
    int c = row[2];
    int d = row[3];
    int e = row[4];
    int f = row[5];
    int g = row[6];
    int h = row[7];
    for (int j = 0; j < words; j++) {
        ulong ones = planes[j];
        ulong twos = planes[MOST_HUB_WORDS + j];
        ulong fours = planes[2 * MOST_HUB_WORDS + j];
        ulong ab = majority(rows[a + j], rows[b + j], ones);
        ones ^= rows[a + j] ^ rows[b + j];
        ulong cd = majority(rows[c + j], rows[d + j], ones);
        ones ^= rows[c + j] ^ rows[d + j];
        ulong abcd = majority(ab, cd, twos);
        twos ^= ab ^ cd;
        ulong ef = majority(rows[e + j], rows[f + j], ones);
        ones ^= rows[e + j] ^ rows[f + j];
        ulong gh = majority(rows[g + j], rows[h + j], ones);
        ones ^= rows[g + j] ^ rows[h + j];
        ulong efgh = majority(ef, gh, twos);
        planes[j] = ones;
        planes[MOST_HUB_WORDS + j] = twos ^ (ef ^ gh);
        planes[2 * MOST_HUB_WORDS + j] = fours ^ (abcd ^ efgh);
        carry[j] = majority(abcd, efgh, fours);
    }
}

// A carry waits beside its plane until a second one comes, so that it seldom travels far. This adds both.
void add_waiting(ulong *planes, ulong *waiting, int plane, int words, ulong *carry) {
    int at = plane * MOST_HUB_WORDS;
    for (int j = 0; j < words; j++) {
        ulong before = planes[at + j];
        ulong other = waiting[at + j];
        planes[at + j] = before ^ (other ^ carry[j]);
        carry[j] = majority(other, carry[j], before);
        waiting[at + j] = 0;
    }
}

// The sum of c(c - 1) / 2 over all counters c, by multiplying out their bits.
long pairs_in_planes(ulong *planes, int depth, int words) {
    long pairs = 0;
    for (int p = 1; p < depth; p++) {
        for (int q = 0; q <= p; q++) {
            long both = 0;
            for (int j = 0; j < words; j++) {
                both += (long) popcount(planes[p * MOST_HUB_WORDS + j] & planes[q * MOST_HUB_WORDS + j]);
            }
            pairs += both * (q < p ? 1L << (p + q) : ((1L << p) - 1) << (p - 1));
        }
    }
    return pairs;
}

// Reads a word in each cache line of some rows, in a loop whose misses overlap.
ulong touch_rows(global const int *targets, int from, int to, global const ulong *rows, int words) {
    ulong sink = 0;
    for (int arc = from; arc < to; arc++) {
        int row = targets[arc] * words;
        sink ^= rows[row] ^ rows[row + (words >> 2)] ^ rows[row + (words >> 1)] ^ rows[row + words - 1 - (words >> 2)]
            ^ rows[row + words - 1];
    }
    return sink;
}

kernel void count_hub_squares(graph_t graph, global const int *rank, global const ulong *rows, int row_words,
                              int first_root, int roots, global long *totals) {
    int block = get_global_id(0);
    int end_root = first_root + block_end(block, ROOTS_A_TURN, roots);
    int end_arc = graph.offsets[end_root];
    int touched = 0;
    ulong sink = 0;
    ulong planes[MOST_PLANES * MOST_HUB_WORDS];
    ulong waiting[MOST_PLANES * MOST_HUB_WORDS];
    ulong carry[MOST_HUB_WORDS];
    int row[ROWS_AT_ONCE];
    long total = 0;
    for (int root = first_root + block * ROOTS_A_TURN; root < end_root; root++) {
        int first = graph.offsets[root];
        int degree = graph.offsets[root + 1] - first;
        if (degree < 2) continue;
        int root_rank = rank[root];
        int words = min(row_words, (root_rank >> 6) + 1);
        int depth = 32 - clz(degree);
        for (int i = 0; i < max(depth, 3) * MOST_HUB_WORDS; i++) planes[i] = 0;
        for (int i = 3 * MOST_HUB_WORDS; i < depth * MOST_HUB_WORDS; i++) waiting[i] = 0;
        for (int done = 0; done < degree; done += ROWS_AT_ONCE) {
            if (first + done >= touched) {
                int from = first + done;
                touched = from + min(ROWS_AHEAD, end_arc - from);
                sink ^= touch_rows(graph.targets, from, touched, rows, row_words);
            }
            for (int i = 0; i < ROWS_AT_ONCE; i++) {
                row[i] = (done + i < degree ? graph.targets[first + done + i] : graph.vertices) * row_words;
            }
            add_rows(rows, row, words, planes, carry);
            int plane = 3;
            for (; ((done >> plane) & 1) != 0; plane++) add_waiting(planes, waiting, plane, words, carry);
            for (int j = 0; j < words; j++) waiting[plane * MOST_HUB_WORDS + j] = carry[j];
        }
        for (int j = 0; j < words; j++) carry[j] = 0;
        for (int plane = 3; plane < depth; plane++) add_waiting(planes, waiting, plane, words, carry);
        // A far end ranks before the root.
        if (root_rank >> 6 < words) {
            for (int p = 0; p < depth; p++) planes[p * MOST_HUB_WORDS + words - 1] &= (1UL << (root_rank & 63)) - 1;
        }
        total += pairs_in_planes(planes, depth, words);
    }
    // The last row is 0, which no compiler knows, so the reads of touch_rows stay.
    totals[block] = total + (long) (sink & rows[graph.vertices * row_words]);
}
