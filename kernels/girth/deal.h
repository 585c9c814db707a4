// What the driver deals to the workers of a launch, each of which searches from one root after another.

// Each worker has a hash table of `slots` cells for the vertices that it reaches. After all the tables come the
// workers' stretches: so many records, then a heap if the search needs one. A search that outgrows its share gives up,
// and the driver repeats it with more room and fewer workers. Between searches a table is empty.
// `for_groups` says that the workers are counted for a step's group form.
typedef struct {
    global long *cells;
    int workers;
    int slots;
    uint scatter;
    int shift;
    int records;
    int record_size;
    int stretch;
    bool for_groups;
} scratch_t;

// Worker w takes the places from + w, from + w + workers and so on. `unfinished` gets the roots that ran out of room.
typedef struct {
    global const int *roots;
    int from;
    int to;
    int workers;
    global int *unfinished;
} root_window_t;

// One of the launches that a window takes. A worker that has used its quota saves its state and sets signals[PAUSED] to
// the turn's number. If `reporting`, it adds the roots that it has finished to signals[FINISHED].
typedef struct {
    int number;
    bool resuming;
    bool reporting;
    int quota;
    global long *saved;
    global int *signals;
} turn_t;

#define PAUSED 0
#define FINISHED 1
#define SIGNALS 2
#define SAVED_SIZE 32

typedef struct {
    scratch_t scratch;
    root_window_t window;
    turn_t turn;
} deal_t;

// Which vertices a root's search may enter. With an order, each cycle is found from its first vertex only.
typedef struct {
    int kind;
    global const int *rank;
} root_order_t;

#define EVERY_VERTEX 0
#define BY_NUMBER 1
#define BY_RANK 2
