// Each vertex's neighbours in increasing order, whichever way their arcs point. In a digraph `leaving` tells the arcs
// apart, and two opposite arcs are two entries.
typedef struct {
    int vertices;
    int arcs;
    global const int *offsets;
    global const int *targets;
    global const uchar *leaving;
    int directed;
} adjacency_t;
