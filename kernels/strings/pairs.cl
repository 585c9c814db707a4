// The papers' overlap graph as a matrix with a row and a column for each port, and its levels. No step has two
// processors at one cell.
#include "paths/ends.h"

kernel void mark_between_overlaps(global const int *overlap, int low, int high, global int *marks) {
    int i = get_global_id(0);
    int d = overlap[i];
    marks[i] = d >= low && d <= high ? 0 : NONE;
}

kernel void split_pairs(global const int *pair, int ports, global int *tails, global int *heads) {
    int arc = get_global_id(0);
    tails[arc] = pair[arc] / ports;
    heads[arc] = pair[arc] % ports;
}

// Each arc has a copy of its two ports' ends.
kernel void mark_joinable(global const int *heads, global const int *tail_end, global const int *head_end,
                          global int *marks) {
    int arc = get_global_id(0);
    int a = tail_end[arc];
    marks[arc] = a != FULL && head_end[arc] != FULL && heads[arc] != a ? 0 : NONE;
}

kernel void look_up_joins(global const int *link, global const int *matrix, int ports, global int *overlap) {
    int port = get_global_id(0);
    int other = link[port];
    if (other == NONE) return;
    int d = matrix[port * ports + other];
    overlap[port] = d;
    overlap[other] = d;
}
