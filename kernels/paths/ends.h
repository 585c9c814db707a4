// The state of a growing path set, shared by every algorithm.
//
// A vertex v has the ports 2v and 2v + 1. Edges join nodes: a node is a port if `ported`, and otherwise a vertex,
// which uses its ports in turn. For a node that can take an edge, end[] is the paper's R: the other end of its path.
// Under a `limit` above 1, length[] holds that path's edges at both ends. One of an edge's two ports has the other
// in link[].

#define FULL (-1)
#define UNLIMITED 0

// Whether the edge from x, whose path ends in a, to y can be added. Once it cannot, it never can again.
bool is_live(global const int *end, global const int *length, int limit, int x, int a, int y) {
    return end[y] != FULL && y != a && (limit <= 1 || length[x] + length[y] < limit);
}

int free_port(int ported, int x, int a) {
    return ported ? x : 2 * x + (a != x);
}

// U2: adds the edge between x and y, whose paths end in a and b. Nobody else may touch the two paths.
void join(global int *end, global int *link, global int *length, int limit, int ported, int x, int a, int y, int b) {
    link[free_port(ported, x, a)] = free_port(ported, y, b);
    int edges = 1;
    if (limit > 1) {
        edges += length[x] + length[y];
        length[a] = edges;
        length[b] = edges;
    }
    end[x] = FULL;
    end[y] = FULL;
    end[a] = edges == limit ? FULL : b;
    end[b] = edges == limit ? FULL : a;
}
