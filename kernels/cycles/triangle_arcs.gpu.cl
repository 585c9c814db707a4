// A team of work-items shares each arc, and reads consecutive items of its shorter list.

#define TEAM (GROUP_SIZE < 8 ? GROUP_SIZE : 8)

kernel void count_by_arc_groups(int first_processor, ranked_graph_t ranked, int first_arc, int arcs, credit_t credit,
                                global long *counts) {
    local int found[ARCS_EACH];
    local int root[ARCS_EACH];
    int first = (first_processor + (int) get_group_id(0)) * ARCS_EACH;
    int length = min(ARCS_EACH, arcs - first);
    int item = get_local_id(0);
    for (int i = item; i < length; i += GROUP_SIZE) {
        found[i] = 0;
        root[i] = row_holding(ranked.starts, 0, ranked.graph.vertices, first_arc + first + i);
    }
    barrier(CLK_LOCAL_MEM_FENCE);
    for (int i = item / TEAM; i < length; i += GROUP_SIZE / TEAM) {
        int arc = first_arc + first + i;
        int share = intersect(ranked, root[i], arc, item & (TEAM - 1), TEAM, credit);
        if (share > 0) atomic_add(found + i, share);
    }
    barrier(CLK_LOCAL_MEM_FENCE);
    for (int i = item; i < length; i += GROUP_SIZE) counts[first + i] = found[i];
}
