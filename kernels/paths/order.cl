// Turns linked ports into ordered paths. Entering a vertex by one port and leaving by the other walks a path, so
// each path is two lists of ports, one a direction, and ranking both gives every vertex its place.

kernel void chain_ports(global const int *link, global int *next) {
    int port = get_global_id(0);
    int other = link[port];
    if (other != NONE) {
        next[port ^ 1] = other;
        next[other ^ 1] = port;
    }
}

// A path starts at its lower end, unless it must follow its arcs.
int entry_port(global const int *tail, int directed, int v) {
    return 2 * v + (!directed && tail[2 * v + 1] >> 1 > tail[2 * v] >> 1);
}

kernel void measure_paths(global const int *tail, global const int *distance, int directed, int fewest_vertices,
                          global int *size, global int *is_first) {
    int v = get_global_id(0);
    int port = entry_port(tail, directed, v);
    bool listed = distance[port ^ 1] == 0 && distance[port] + 1 >= fewest_vertices;
    size[v] = listed ? distance[port] + 1 : 0;
    is_first[v] = listed ? 0 : NONE;
}

kernel void find_firsts(global const int *tail, int directed, global int *first) {
    int v = get_global_id(0);
    first[v] = tail[entry_port(tail, directed, v) ^ 1] >> 1;
}

// If `copied`, each vertex has its own copy of its first vertex's `start` and `is_first`.
kernel void place_vertices(global const int *tail, global const int *distance, int directed, global const int *start,
                           global const int *is_first, int copied, global int *ports) {
    int v = get_global_id(0);
    int port = entry_port(tail, directed, v);
    int first = copied ? v : tail[port ^ 1] >> 1;
    if (is_first[first] != NONE) ports[start[first] + distance[port ^ 1]] = port;
}

// A matching needs no ranking: every algorithm links an edge at its lower vertex.
kernel void list_pairs(global const int *link, global const int *linked_ports, global int *ports,
                       global int *starts) {
    int pair = get_global_id(0);
    int port = linked_ports[pair];
    ports[2 * pair] = port;
    ports[2 * pair + 1] = link[port];
    starts[pair] = 2 * pair;
}
