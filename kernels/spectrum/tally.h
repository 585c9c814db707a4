// The counts of cycles by length and ACE. A worker tallies those of its root apart, in 128 bits, because the search may
// yet run out of room, and adds them to the totals when it is over.

#include "girth/job.h"

// A phase beside those of job.h.
#define REPORTING 7

// Bin (length - shortest) * aces + ace. The ACE here is the sum of degree - least_degree over a cycle's variable nodes.
// With one bin a length, nobody asks which nodes those are.
typedef struct {
    int shortest;
    int longest;
    int aces;
    int least_degree;
    global const uchar *is_variable;
} bins_t;

// A bin's total is in three parts, of weight 1, 2^32 and 2^64, so that no sum wraps. `first_root` gets the least root
// that has a cycle in the bin. With `per_root`, each root's own count in the last bin goes to its cell of `by_root`.
typedef struct {
    global long *total;
    global int *first_root;
    bool per_root;
    global long *by_root;
} bin_counts_t;

#define TOTAL_PARTS 3
#define TALLY_CELLS 2

// It lies at the end of the worker's stretch. Only the bins from `from` up to `to` have been written.
typedef struct {
    int at;
    int bins;
    int from;
    int to;
} root_tally_t;

void lay_out_tally(bins_t bins, job_t *job, root_tally_t *tally) {
    tally->bins = (bins.longest - bins.shortest + 1) * bins.aces;
    tally->at = job->stretch_end - TALLY_CELLS * tally->bins;
}

void keep_tally(global long *saved, job_t *job, root_tally_t *tally) {
    tally->from = (int) keep(saved, job, tally->from);
    tally->to = (int) keep(saved, job, tally->to);
}

int ace_of(graph_t graph, bins_t bins, int v) {
    if (bins.aces == 1 || bins.is_variable[v] == 0) return 0;
    return max(0, graph.offsets[v + 1] - graph.offsets[v] - bins.least_degree);
}

void clear_bin(global long *cells, root_tally_t *tally, int bin) {
    cells[tally->at + TALLY_CELLS * bin] = 0;
    cells[tally->at + TALLY_CELLS * bin + 1] = 0;
}

// Adds in two's complement. A bin beyond the last takes nothing.
void add_wide(global long *cells, root_tally_t *tally, int bin, ulong low, long high) {
    if (bin >= tally->bins) return;
    if (tally->from == tally->to) {
        tally->from = bin;
        tally->to = bin;
    }
    for (; tally->from > bin; tally->from--) clear_bin(cells, tally, tally->from - 1);
    for (; tally->to <= bin; tally->to++) clear_bin(cells, tally, tally->to);
    int at = tally->at + TALLY_CELLS * bin;
    ulong sum = (ulong) cells[at] + low;
    cells[at] = (long) sum;
    cells[at + 1] += high + (sum < low);
}

void add_product(global long *cells, root_tally_t *tally, int bin, long one, long other) {
    add_wide(cells, tally, bin, (ulong) one * (ulong) other, mul_hi(one, other));
}

// Empties the tally into the totals, and returns whether that is over. With `carry`, each bin is first added to the one
// two further on.
bool report_tally(global long *cells, job_t *job, root_tally_t *tally, bool carry, bin_counts_t counts) {
    if (job->full) tally->from = tally->to;
    for (; tally->from < tally->to; tally->from++, job->fuel--) {
        if (job->fuel <= 0) return false;
        int bin = tally->from;
        ulong low = (ulong) cells[tally->at + TALLY_CELLS * bin];
        long high = cells[tally->at + TALLY_CELLS * bin + 1];
        if (low == 0 && high == 0) continue;
        if (carry) add_wide(cells, tally, bin + 2, low, high);
        combine_add_long(counts.total, TOTAL_PARTS * bin, (long) (low & 0xffffffffUL));
        if (low >> 32 != 0) combine_add_long(counts.total, TOTAL_PARTS * bin + 1, (long) (low >> 32));
        if (high != 0) combine_add_long(counts.total, TOTAL_PARTS * bin + 2, high);
        combine_min(counts.first_root, bin, job->root);
        if (counts.per_root && bin == tally->bins - 1) counts.by_root[job->root] = (long) low;
    }
    return true;
}
