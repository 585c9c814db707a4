// The state of a growing path set, shared by every algorithm.
//
// A vertex v has the ports 2v and 2v + 1. Edges join nodes: a node is a port if `ported`, and otherwise a vertex,
// which uses its ports in turn. For a node that can take an edge, end[] is the paper's R: the other end of its path.
// Under a `limit` above 1, length[] holds that path's edges at both ends. One of an edge's two ports has the other
// in link[].

#define FULL (-1)
#define UNLIMITED 0

typedef struct {
    int ported;
    int limit;
    global int *end;
    global int *link;
    global int *length;
} path_state_t;

// Whether the edge from x, whose path ends in a, to y can be added. Once it cannot, it never can again.
bool is_live(path_state_t paths, int x, int a, int y) {
    return paths.end[y] != FULL && y != a && (paths.limit <= 1 || paths.length[x] + paths.length[y] < paths.limit);
}

int free_port(int ported, int x, int a) {
    return ported ? x : 2 * x + (a != x);
}

// U2: adds the edge between x and y, whose paths end in a and b. Nobody else may touch the two paths.
void join(path_state_t paths, int x, int a, int y, int b) {
    paths.link[free_port(paths.ported, x, a)] = free_port(paths.ported, y, b);
    int edges = 1;
    if (paths.limit > 1) {
        edges += paths.length[x] + paths.length[y];
        paths.length[a] = edges;
        paths.length[b] = edges;
    }
    paths.end[x] = FULL;
    paths.end[y] = FULL;
    paths.end[a] = edges == paths.limit ? FULL : b;
    paths.end[b] = edges == paths.limit ? FULL : a;
}
