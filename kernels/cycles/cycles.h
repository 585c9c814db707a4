// What the steps for triangles and 4-cycles share.

// Workers take turns at this many consecutive roots, which spreads the costly ones.
#define ROOTS_A_TURN 32

// A graph with its vertices ranked, hubs first. Row v of `higher`, from starts[v], has the sorted ranks of the
// neighbours that rank before v.
typedef struct {
    graph_t graph;
    global const int *rank;
    global const int *vertex_at;
    global const int *starts;
    global const int *higher;
} ranked_graph_t;

// The first position from `from` up to `to` whose value is at least `value`, or `to`.
int lower_bound_long(global const long *sorted, int from, int to, long value) {
    while (from < to) {
        int middle = from + ((to - from) >> 1);
        if (sorted[middle] < value) {
            from = middle + 1;
        } else {
            to = middle;
        }
    }
    return from;
}

// A cycle is written from its least vertex towards the lesser of that vertex's two neighbours.
void write_triangle(global int *cycles, int index, int a, int b, int c) {
    cycles[3 * index] = min(a, min(b, c));
    cycles[3 * index + 1] = max(min(a, b), min(max(a, b), c));
    cycles[3 * index + 2] = max(a, max(b, c));
}

// The cycle is a, b, c, d: a lies opposite c.
void write_square(global int *cycles, int index, int a, int b, int c, int d) {
    bool turn = min(b, d) < min(a, c);
    cycles[4 * index] = turn ? min(b, d) : min(a, c);
    cycles[4 * index + 1] = turn ? min(a, c) : min(b, d);
    cycles[4 * index + 2] = turn ? max(b, d) : max(a, c);
    cycles[4 * index + 3] = turn ? max(a, c) : max(b, d);
}
