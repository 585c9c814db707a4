// Without weights that array is empty, and every arc weighs 1.
typedef struct {
    graph_t rows;
    global const long *weights;
    bool weighted;
    bool directed;
} weighted_graph_t;

long weight_of(weighted_graph_t graph, int arc) {
    return graph.weighted ? graph.weights[arc] : 1L;
}
