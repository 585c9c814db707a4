// What the searches of a launch look for: cycles of a parity, with lengths from `least` to `limit`. One as long as the
// limit counts only from a root below `root_to_beat`.
typedef struct {
    int purpose;
    int parity;
    long least;
    long limit;
    int root_to_beat;
} goal_t;

// The purposes: the least length of all roots, the length at each root, the vertices, or the number of cycles.
#define TO_COMPETE 0
#define TO_SURVEY 1
#define TO_TRACE 2
#define TO_COUNT 3

// The best that a worker has found. Competing roots look only for a shorter cycle, or as short a one from a lower root.
typedef struct {
    long length;
    int root;
} best_t;

void keep_best(global long *saved, job_t *job, best_t *best) {
    best->length = keep(saved, job, best->length);
    best->root = (int) keep(saved, job, best->root);
}

void take_root_to_beat(root_order_t order, goal_t goal, job_t *job, best_t *best, int root) {
    job->parity = goal.parity;
    take_root(order, job, root, rounded_down(root < best->root ? best->length : best->length - 1, goal.parity),
              goal.least);
    if (job->limit < goal.least) enter_phase(job, FORGETTING);
}

void note_if_best(job_t *job, best_t *best) {
    if (job->full || job->found == NO_CYCLE) return;
    best->length = job->found;
    best->root = job->root;
}

// `found` is by place in the window when competing, by vertex in a survey, and a single cell for a count.
void report_root(root_window_t window, int purpose, job_t *job, global long *found) {
    long result = job->full ? NO_CYCLE : job->found;
    if (purpose != TO_COUNT) {
        found[purpose == TO_SURVEY ? job->root : job->place - window.from] = result;
    } else if (result != NO_CYCLE && result != 0) {
        combine_add_long(found, 0, result);
    }
}
