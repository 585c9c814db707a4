// Shares the arcs of a tile of vertices over a work-group. A small team takes each vertex, but leaves a hub on a list,
// and after a barrier the whole group takes each hub.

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

int team_number(void) {
    return get_local_id(0) / TEAM;
}

int place_in_team(void) {
    return get_local_id(0) & (TEAM - 1);
}

// Returns whether v is no hub. Otherwise `entry` goes on the list. The team's first item counts v's arcs.
bool team_takes(graph_t graph, int v, int entry, local hubs_t *hubs, int *arcs) {
    int degree = graph.offsets[v + 1] - graph.offsets[v];
    if (place_in_team() == 0) {
        *arcs += degree;
        if (degree >= HUB_DEGREE) hubs->entry[atomic_inc(&hubs->count)] = entry;
    }
    return degree < HUB_DEGREE;
}
