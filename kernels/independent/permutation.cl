// One round of the permutation algorithm on a hypergraph of dimension 3: the live vertices are put in an order, and
// each joins unless it is the last live vertex of an open edge. An edge is open while all its vertices are live or
// members. It has PINS cells, the unused ones NONE. Bit `lane` of a vertex's word belongs to one order.
// Every step takes constant time on a CRCW PRAM, with a processor an edge or a vertex.

#include "state.h"
#include "primitives/sample.h"

#define PINS 3

// Empties the cells of members, and all cells of an edge that is no longer open.
kernel void shrink_edges(global const int *live, global const uchar *state, global int *pins, global int *degree,
                         global int *open) {
    int first = get_global_id(0) * PINS;
    bool closed = false;
    for (int cell = first; cell < first + PINS; cell++) {
        int v = pins[cell];
        if (v != NONE && live[v] == NONE) {
            closed = closed || !is_member(state, v);
            pins[cell] = NONE;
        }
    }
    int left = 0;
    for (int cell = first; cell < first + PINS; cell++) {
        if (closed) pins[cell] = NONE;
        if (pins[cell] == NONE) continue;
        combine_add(degree, pins[cell], 1);
        left++;
    }
    open[first / PINS] = left > 0 ? 0 : NONE;
}

kernel void rank_at_random(global const int *live, ulong seed, int round, global int *rank) {
    int v = get_global_id(0);
    if (live[v] != NONE) rank[v] = (int) (random_bits(seed, round, 0, v) >> 33);
}

kernel void rank_by_sample(global const int *live, sample_run_t points, global int *rank) {
    int v = get_global_id(0);
    if (live[v] == NONE) return;
    for (int lane = 0; lane < points.count; lane++) {
        rank[v * points.count + lane] = sample_value(nth_point(points, lane), points.q, v);
    }
}

// An edge's cells are in increasing order, so equal ranks go by number.
kernel void hold_back_last(global const int *pins, global const int *rank, int lanes, global int *held) {
    int first = get_global_id(0) * PINS;
    for (int lane = 0; lane < lanes; lane++) {
        int last = NONE;
        for (int cell = first; cell < first + PINS; cell++) {
            int v = pins[cell];
            if (v != NONE && (last == NONE || rank[v * lanes + lane] >= rank[last * lanes + lane])) last = v;
        }
        if (last == NONE) return;
        combine_or(held, last, 1 << lane);
    }
}

kernel void choose_unheld(global const int *live, global const int *held, int lanes, global int *chosen) {
    int v = get_global_id(0);
    chosen[v] = live[v] == NONE ? 0 : ~held[v] & ((1 << lanes) - 1);
}

// A vertex is shut out when the rest of one of its open edges has been chosen.
kernel void shut_out(global const int *pins, global const int *chosen, int lanes, global int *settled) {
    int first = get_global_id(0) * PINS;
    for (int cell = first; cell < first + PINS; cell++) {
        if (pins[cell] == NONE) continue;
        int bits = (1 << lanes) - 1;
        for (int other = first; other < first + PINS; other++) {
            if (other != cell && pins[other] != NONE) bits &= chosen[pins[other]];
        }
        if (bits != 0) combine_or(settled, pins[cell], bits);
    }
}
