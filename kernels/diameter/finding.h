#include "search/distances.h"

// What the searches `from` a source and `to` it have found. In an undirected graph they are one search.
typedef struct {
    distances_t from;
    distances_t to;
    long eccentricity;
} finding_t;

bool in_component_of_source(finding_t finding, int v) {
    return distance_at(finding.from, v) != UNREACHABLE && distance_at(finding.to, v) != UNREACHABLE;
}

// The largest component: everything if the graph is `connected`, or else the vertices with this `root`.
typedef struct {
    bool connected;
    int root;
    global const int *root_of;
} largest_t;

bool in_largest(largest_t largest, int v) {
    return largest.connected || largest.root_of[v] == largest.root;
}

int degree_of(graph_t graph, int v) {
    return graph.offsets[v + 1] - graph.offsets[v];
}
