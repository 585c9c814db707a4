// Each vertex starts as a tree of its own.
kernel void start(global int *parent) {
    int v = get_global_id(0);
    parent[v] = v;
}

kernel void copy(global const int *from, global int *to) {
    int v = get_global_id(0);
    to[v] = from[v];
}

// An edge between two trees hangs the greater root below the lesser. Of several offers, the least wins.
kernel void hook(graph_t graph, global const int *root, global int *parent, global int *changed) {
    int v = get_global_id(0);
    int own = root[v];
    int end = graph.offsets[v + 1];
    for (int arc = graph.offsets[v]; arc < end; arc++) {
        int other = root[graph.targets[arc]];
        if (other != own) {
            combine_min(parent, max(own, other), min(own, other));
            changed[0] = 1;
        }
    }
}

// Leaves each root's number, and NONE, which is -1, for every other vertex.
kernel void mark_roots(global const int *root, global int *marks) {
    int v = get_global_id(0);
    marks[v] = root[v] == v ? v : NONE;
}
