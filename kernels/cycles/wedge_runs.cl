// 4-cycles from wedges sorted by their ends, (root - first_root) * vertices + far end. Each wedge closes a cycle with
// every earlier one of its run.

#include "cycles.h"

// `before` numbers the cycles that each wedge closes.
typedef struct {
    int count;
    global const long *ends;
    global const int *middles;
    global const long *before;
    int first_root;
    int vertices;
} sorted_wedges_t;

kernel void count_earlier(global const long *ends, global long *counts) {
    int i = get_global_id(0);
    bool follows = i > 0 && ends[i - 1] == ends[i];
    counts[i] = follows ? i - lower_bound_long(ends, 0, i, ends[i]) : 0;
}

kernel void credit_runs(sorted_wedges_t wedges, global long *through) {
    int i = get_global_id(0);
    long earlier = wedges.before[i + 1] - wedges.before[i];
    int later = lower_bound_long(wedges.ends, i, wedges.count, wedges.ends[i] + 1) - i - 1;
    if (earlier + later > 0) combine_add_long(through, wedges.middles[i], earlier + later);
    if (earlier == 0) return;
    combine_add_long(through, wedges.first_root + (int) (wedges.ends[i] / wedges.vertices), earlier);
    combine_add_long(through, (int) (wedges.ends[i] % wedges.vertices), earlier);
}

// A processor writes one cycle, so a long run is spread like any other.
kernel void write_pairs(sorted_wedges_t wedges, long skipped, global int *cycles) {
    long number = skipped + get_global_id(0);
    int i = lower_bound_long(wedges.before, 0, wedges.count, number + 1) - 1;
    int partner = i - (int) (wedges.before[i + 1] - number);
    long root = wedges.ends[i] / wedges.vertices;
    int far_end = (int) (wedges.ends[i] - root * wedges.vertices);
    int near_end = wedges.first_root + (int) root;
    write_square(cycles, get_global_id(0), near_end, wedges.middles[partner], far_end, wedges.middles[i]);
}
