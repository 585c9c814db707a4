// The `count` vertices from `first` on, which `workers` processors take in turn.
typedef struct {
    int first;
    int count;
    int workers;
} sources_t;
