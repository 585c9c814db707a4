// Bounds on every vertex's eccentricity e, and the choice of the next source. A source s gives e(v) >= d(v, s), and in
// its own component, whose vertices all reach the same, e(s) - d(s, v) <= e(v) <= d(v, s) + e(s).

#include "choice.h"
#include "finding.h"

// What a series of searches is to prove.
#define DIAMETER 0
#define EVERY_VERTEX 1
#define RADIUS 2

// In an undirected graph one source of a component is its anchor. Two vertices within half the diameter of it cannot
// be further apart than that, so only those outside need an upper bound: F-Diam calls this winnowing.
typedef struct {
    global long *lower;
    global long *upper;
    global long *from_anchor;
} bounds_t;

// `best` is the greatest or least eccentricity of a source so far.
typedef struct {
    int aim;
    long best;
    largest_t largest;
} goal_t;

// Whether v could still change the answer.
bool is_open(bounds_t bounds, goal_t goal, int v) {
    if (goal.aim == DIAMETER) return bounds.upper[v] > goal.best && 2 * bounds.from_anchor[v] > goal.best;
    if (goal.aim == RADIUS) return bounds.lower[v] < goal.best && in_largest(goal.largest, v);
    return bounds.lower[v] < bounds.upper[v];
}

kernel void start_bounds(bounds_t bounds) {
    int v = get_global_id(0);
    bounds.lower[v] = 0;
    bounds.upper[v] = UNREACHABLE;
    bounds.from_anchor[v] = UNREACHABLE;
}

kernel void tighten_bounds(bounds_t bounds, finding_t finding, int anchoring) {
    int v = get_global_id(0);
    long to = distance_at(finding.to, v);
    if (to == UNREACHABLE) return;
    long from = distance_at(finding.from, v);
    bounds.lower[v] = max(bounds.lower[v], max(to, finding.eccentricity - from));
    if (from == UNREACHABLE) return;
    bounds.upper[v] = min(bounds.upper[v], to + finding.eccentricity);
    if (anchoring) bounds.from_anchor[v] = from;
}

kernel void mark_open(bounds_t bounds, goal_t goal, global int *open) {
    int v = get_global_id(0);
    open[v] = is_open(bounds, goal, v) ? v : NONE;
}

kernel void record_eccentricities(global const int *sources, global const long *eccentricity, bounds_t bounds) {
    int i = get_global_id(0);
    bounds.lower[sources[i]] = eccentricity[i];
    bounds.upper[sources[i]] = eccentricity[i];
}

kernel void spell_out(distances_t distances, global long *row) {
    row[get_global_id(0)] = distance_at(distances, get_global_id(0));
}

// Counts the vertices reached.
kernel void choose_farthest(distances_t distances, blocks_t blocks) {
    best_t best = {0};
    int end = end_of(blocks, get_global_id(0));
    for (int v = first_of(blocks, get_global_id(0)); v < end; v++) {
        long distance = distance_at(distances, v);
        if (distance != UNREACHABLE) consider(&best, v, distance, 0);
    }
    store_choice(blocks, get_global_id(0), &best);
}

// The open vertex whose bound leaves the most room. The key is that bound, negated for the radius.
kernel void choose_open(graph_t out, bounds_t bounds, goal_t goal, blocks_t blocks) {
    best_t best = {0};
    int end = end_of(blocks, get_global_id(0));
    for (int v = first_of(blocks, get_global_id(0)); v < end; v++) {
        if (!is_open(bounds, goal, v)) continue;
        if (goal.aim == RADIUS) {
            consider(&best, v, -bounds.lower[v], -bounds.upper[v]);
        } else {
            consider(&best, v, bounds.upper[v], degree_of(out, v));
        }
    }
    store_choice(blocks, get_global_id(0), &best);
}

// The vertex that looks most central and so should give the lowest upper bounds. It is in the last source's component,
// or else in the largest.
kernel void choose_middle(graph_t out, bounds_t bounds, finding_t last, largest_t largest, blocks_t blocks) {
    best_t best = {0};
    int end = end_of(blocks, get_global_id(0));
    for (int v = first_of(blocks, get_global_id(0)); v < end; v++) {
        long lower = bounds.lower[v];
        if (lower == bounds.upper[v]) continue;
        bool beside = in_component_of_source(last, v);
        if (beside || in_largest(largest, v)) consider(&best, v, (beside ? UNREACHABLE : 0) - lower, degree_of(out, v));
    }
    store_choice(blocks, get_global_id(0), &best);
}

// The vertex with the most paths of two arcs through it, of those that have no root yet if `some_have`.
kernel void choose_hub(graph_t out, graph_t in, int some_have, global const int *root_of, blocks_t blocks) {
    best_t best = {0};
    int end = end_of(blocks, get_global_id(0));
    for (int v = first_of(blocks, get_global_id(0)); v < end; v++) {
        if (!some_have || root_of[v] == NONE) consider(&best, v, (long) degree_of(out, v) * degree_of(in, v), 0);
    }
    store_choice(blocks, get_global_id(0), &best);
}

kernel void join_choices(global const long *below, blocks_t blocks) {
    best_t best = {0};
    int end = end_of(blocks, get_global_id(0));
    for (int i = first_of(blocks, get_global_id(0)); i < end; i++) {
        int cell = i * CHOICE_CELLS;
        int count = (int) below[cell + COUNT_CELL];
        if (count == 0) continue;
        consider(&best, (int) below[cell + VERTEX_CELL], below[cell + KEY_CELL], below[cell + TIE_CELL]);
        best.count += count - 1;
    }
    store_choice(blocks, get_global_id(0), &best);
}
