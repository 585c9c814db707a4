// 4-cycles from wedges sorted by their ends, (root - first_root) * vertices + far end. Each wedge closes a cycle with
// every earlier one of its run.

#include "cycles.h"

kernel void count_earlier(global const long *ends, global long *counts) {
    int i = get_global_id(0);
    bool follows = i > 0 && ends[i - 1] == ends[i];
    counts[i] = follows ? i - lower_bound_long(ends, 0, i, ends[i]) : 0;
}

kernel void credit_runs(global const long *ends, global const int *middles, global const long *before, int wedges,
                        int first_root, int vertices, global long *through) {
    int i = get_global_id(0);
    long earlier = before[i + 1] - before[i];
    int later = lower_bound_long(ends, i, wedges, ends[i] + 1) - i - 1;
    if (earlier + later > 0) combine_add_long(through, middles[i], earlier + later);
    if (earlier == 0) return;
    combine_add_long(through, first_root + (int) (ends[i] / vertices), earlier);
    combine_add_long(through, (int) (ends[i] % vertices), earlier);
}

// `before` numbers each wedge's cycles. A processor writes one, so a long run is spread like any other.
kernel void write_pairs(global const long *ends, global const int *middles, global const long *before, int wedges,
                        int first_root, int vertices, long skipped, global int *cycles) {
    long number = skipped + get_global_id(0);
    int i = lower_bound_long(before, 0, wedges, number + 1) - 1;
    int partner = i - (int) (before[i + 1] - number);
    long root = ends[i] / vertices;
    int far_end = (int) (ends[i] - root * vertices);
    write_square(cycles, get_global_id(0), first_root + (int) root, middles[partner], far_end, middles[i]);
}
