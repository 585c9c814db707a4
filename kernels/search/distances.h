#include "unreachable.h"

// What a search from one source leaves: levels without weights, where NONE is unreachable, or else lengths.
typedef struct {
    bool weighted;
    global const int *level;
    global const long *length;
} distances_t;

long distance_at(distances_t distances, int v) {
    if (distances.weighted) return distances.length[v];
    int level = distances.level[v];
    return level == NONE ? UNREACHABLE : level;
}
