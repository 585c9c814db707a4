// A work-group walks the narrow levels together, with barriers between them. It lists a level in no fixed order.

#include "teams.gpu.h"

#define WANTED_GROUP_SIZE 256

// Along every `stride`-th arc of v. Levels do not change meanwhile, so they spare most of the atomics.
void visit_neighbours(graph_t out, levels_t levels, int v, int skip, int stride, local int *end) {
    int last = out.offsets[v + 1];
    for (int arc = out.offsets[v] + skip; arc < last; arc += stride) {
        int w = out.targets[arc];
        uint bit = 1U << (w & 31);
        if (levels.level[w] == NONE && (atomic_or(levels.seen + (w >> 5), bit) & bit) == 0) {
            levels.queue[atomic_inc(end)] = w;
        }
    }
}

kernel void walk_levels_groups(int first_processor, graph_t out, levels_t levels, frontier_t start, int widest,
                               int quota) {
    local hubs_t hubs;
    local int end, arcs;
    int item = get_local_id(0);
    frontier_t now = start;
    int new_vertices = 0;
    int new_arcs = 0;
    if (item == 0) end = now.head + now.size;
    for (int budget = quota; budget > 0 && is_narrow(&now, widest);) {
        budget -= TURN_COST + ATOMIC_COST * (now.size + now.arcs);
        int tail = now.head + now.size;
        for (int tile = now.head; tile < tail; tile += TILE) {
            if (item == 0) hubs.count = arcs = 0;
            barrier(CLK_LOCAL_MEM_FENCE);
            int uncounted = 0;
            for (int i = tile + team_number(); i < min(tile + TILE, tail); i += TEAMS) {
                int v = levels.queue[i];
                if (team_takes(out, v, 0, v, &hubs, &uncounted)) {
                    visit_neighbours(out, levels, v, place_in_team(), TEAM, &end);
                }
            }
            barrier(CLK_LOCAL_MEM_FENCE);
            for (int hub = 0; hub < hubs.count; hub++) {
                visit_neighbours(out, levels, hubs.entry[hub], item, GROUP_SIZE, &end);
            }
            barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
        }

        now.level++;
        now.head = tail;
        now.size = end - tail;
        int own_arcs = 0;
        for (int i = item; i < now.size; i += GROUP_SIZE) {
            own_arcs += number_level(out, levels, tail + i, tail + i + 1, now.level);
        }
        if (own_arcs > 0) atomic_add(&arcs, own_arcs);
        barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
        now.arcs = arcs;
        new_vertices += now.size;
        new_arcs += now.arcs;
        barrier(CLK_LOCAL_MEM_FENCE);
    }
    if (item == 0) report_walk(levels, &now, new_vertices, new_arcs);
}
