// Edges for a processor each, from the lower end to the higher.
typedef struct {
    int count;
    global const int *tails;
    global const int *heads;
} edge_list_t;
