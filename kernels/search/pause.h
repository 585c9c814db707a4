// Lets a search outlast a launch. A worker stops when it has made `quota` accesses, keeps its state in SAVED_CELLS cells
// of `saved`, and puts into `left` how much it still has to do, which is 0 once it is done.

#define SAVED_CELLS 11

typedef struct {
    int quota;
    bool resuming;
    global long *saved;
    global long *left;
} pause_t;

// Where a stretch of a loop ends that starts `at` and may take so many items, but at least one.
int stretch_end(int at, int end, int items) {
    return at + min(end - at, max(1, items));
}
