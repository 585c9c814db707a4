// The parts of pointer jumping and breadth-first search in which a processor touches only its own cells. On a PRAM
// that forbids meeting at a cell, Groups moves the values between them.

kernel void start_depths(global const int *parent, global int *depth) {
    int v = get_global_id(0);
    depth[v] = parent[v] != v;
}

kernel void take_jump(global const int *grandparent, global const int *parent_depth, global int *parent,
                      global int *depth) {
    int v = get_global_id(0);
    parent[v] = grandparent[v];
    depth[v] += parent_depth[v];
}

// `reached` becomes the frontier: the vertices that were reached for the first time.
kernel void admit_level(global int *reached, global int *distance, int level) {
    int v = get_global_id(0);
    bool fresh = reached[v] != 0 && distance[v] == NONE;
    reached[v] = fresh;
    if (fresh) distance[v] = level;
}
