// The `count` vertices from list[first] on, which `workers` processors take in turn.
typedef struct {
    global const int *list;
    int first;
    int count;
    int workers;
} sources_t;
