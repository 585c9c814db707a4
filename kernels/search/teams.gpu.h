// Shares the arcs of a tile of vertices over a work-group. A small team takes each vertex, but leaves a hub on a list,
// and after a barrier the whole group takes each hub. If a hub's row outlasts the quota, the search stays on that tile,
// and its next turn skips the first `scanned` arcs of every row.

#define TEAM (GROUP_SIZE < 4 ? GROUP_SIZE : 4)
#define TEAMS (GROUP_SIZE / TEAM)
#define TILE (2 * GROUP_SIZE)
#define HUB_DEGREE 64

// What the barriers of one turn of a search's loop cost of its quota, and what an arc does.
#define TURN_COST (4 * GROUP_SIZE)
#define ATOMIC_COST 2

typedef struct {
    int count;
    int entry[TILE];
} hubs_t;

typedef struct {
    int first;
    int end;
    bool is_last;
} row_part_t;

int team_number(void) {
    return get_local_id(0) / TEAM;
}

int place_in_team(void) {
    return get_local_id(0) & (TEAM - 1);
}

// Returns whether the rest of v's row is no hub's, and then the team's first item counts it. Otherwise `entry` goes on
// the list.
bool team_takes(graph_t graph, int v, int scanned, int entry, local hubs_t *hubs, int *arcs) {
    int rest = graph.offsets[v + 1] - graph.offsets[v] - scanned;
    if (place_in_team() == 0 && rest >= HUB_DEGREE) hubs->entry[atomic_inc(&hubs->count)] = entry;
    if (place_in_team() == 0 && rest < HUB_DEGREE) *arcs += max(0, rest);
    return rest < HUB_DEGREE;
}

// At most so many of v's arcs, after those already scanned.
row_part_t row_part(graph_t graph, int v, int scanned, int most) {
    int row_end = graph.offsets[v + 1];
    row_part_t part;
    part.first = graph.offsets[v] + min(scanned, row_end - graph.offsets[v]);
    part.end = part.first + min(most, row_end - part.first);
    part.is_last = part.end == row_end;
    return part;
}

// The arcs that each hub may take in a turn. They are no fewer than a team takes, so that none is taken twice.
int hub_share(local const hubs_t *hubs, int budget) {
    return max(HUB_DEGREE, budget / ATOMIC_COST / max(1, hubs->count));
}
