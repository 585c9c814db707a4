// A graph with a weight for each arc, in the order of its targets. Without weights, every arc counts 1.
typedef struct {
    graph_t graph;
    bool has_weights;
    global const long *weights;
} weighted_graph_t;

long arc_weight(weighted_graph_t network, int arc) {
    return network.has_weights ? network.weights[arc] : 1;
}
