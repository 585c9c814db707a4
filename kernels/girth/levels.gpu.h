// The breadth-first searches of breadth.cl and count.cl by a whole group. It takes a level GROUP_SIZE vertices at a
// time and their arcs side by side, so that it reads rows in order and a hub holds nobody up. Each work-item has the
// same copy of the job; only the first writes results.
//
// The table holds pair(vertex, 4 * branch + depth % 4), where the least branch wins as it does in queue order. A count
// needs no branches, but the last level of an even one takes 4 off an empty cell for each arrival. A record is a cell.

#define MOST_ARCS_A_PASS (16 * GROUP_SIZE)
#define STEPS_A_PASS (4 * GROUP_SIZE)
#define UNTOUCHED 0xffffffffU

#ifdef __ENDIAN_LITTLE__
#define VERTEX_HALF 1
#else
#define VERTEX_HALF 0
#endif

// The records from `head` to `end` are still to be scanned. Record NONE stands for the root.
typedef struct {
    int depth;
    int head;
    int end;
    uint least_branch;  // Of all that have arrived in the next level.
    uint most_branch;
} level_t;

// What the arcs of one pass showed. `closed` is the least length less twice the depth.
typedef struct {
    int closed;
    uint least_branch;
    uint most_branch;
    long cycles;
} news_t;

typedef struct {
    int vertex[GROUP_SIZE];
    uint branch[GROUP_SIZE];
    int start[GROUP_SIZE + 1];
    int reached;
    int closed;
    uint least_branch;
    uint most_branch;
    uint cycles_low;
    uint cycles_high;
} pass_t;

// An arc that leads into the next level, and the cell at which its vertex was looked for.
typedef struct {
    int vertex;
    int cell;
    uint branch;
} arrival_t;

void keep_level(global long *saved, job_t *job, level_t *level) {
    level->depth = (int) keep(saved, job, level->depth);
    level->head = (int) keep(saved, job, level->head);
    level->end = (int) keep(saved, job, level->end);
    level->least_branch = (uint) keep(saved, job, level->least_branch);
    level->most_branch = (uint) keep(saved, job, level->most_branch);
}

void start_level(job_t *job, level_t *level, int depth) {
    level->depth = depth;
    level->end = job->reached;
    level->least_branch = UINT_MAX;
    level->most_branch = 0;
}

// Lists so many vertices from the level's head on, and numbers their arcs.
void open_pass(graph_t graph, global const long *cells, job_t *job, level_t *level, int rows, local pass_t *pass) {
    int item = get_local_id(0);
    if (item < rows) {
        long own = level->depth == 0 ? pair(job->root, 0) : cells[low_of(cells[job->records_at + level->head + item])];
        pass->vertex[item] = high_of(own);
        pass->branch[item] = (uint) own >> 2;
        pass->start[item + 1] = graph.offsets[high_of(own) + 1] - graph.offsets[high_of(own)];
    }
    barrier(CLK_LOCAL_MEM_FENCE);
    if (item == 0) {
        pass->start[0] = 0;
        for (int row = 0; row < rows; row++) pass->start[row + 1] += pass->start[row];
        pass->reached = job->reached;
        pass->closed = INT_MAX;
        pass->least_branch = level->least_branch;
        pass->most_branch = level->most_branch;
        pass->cycles_low = 0;
        pass->cycles_high = 0;
    }
    barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
}

int row_in_pass(local const pass_t *pass, int rows, int number) {
    int row = 0;
    for (int step = GROUP_SIZE / 2; step > 0; step /= 2) {
        if (row + step < rows && pass->start[row + step] <= number) row += step;
    }
    return row;
}

bool counts_arrivals(job_t *job, bool counting, int depth) {
    return counting && 2L * depth + 2 == job->limit;
}

// Only reads the table, so that it needs no atomics. Leaves the arrival's vertex NONE unless it is to be entered.
void look_along(root_order_t order, global const long *cells, job_t *job, bool counting, int depth, int u, int v,
                arrival_t *arrival, news_t *news) {
    arrival->cell = cell_for(cells, job, v);
    long entry = cells[arrival->cell];
    uint mark = (uint) entry;
    int below = counts_arrivals(job, counting, depth) && mark > 3 ? 1 : (int) ((mark - (uint) depth) & 3);
    if (entry == EMPTY || below == 1) {
        bool deeper = 2L * depth + 2 <= job->limit && (counting || job->found == NO_CYCLE);
        if (deeper && (entry != EMPTY || may_enter(order, job, v))) arrival->vertex = v;
    } else if (below == 0 && counting) {
        news->cycles += v > u;
    } else if (below == 0 && mark >> 2 != arrival->branch && job->parity != EVEN) {
        news->closed = 1;
    }
}

// The last arrivals of a search that has run out of room may find the table full.
void arrive(global long *cells, job_t *job, bool counting, int depth, arrival_t *arrival, local pass_t *pass,
            news_t *news) {
    int cell = arrival->cell;
    int owner = atomic_cmpxchg((global int *) (cells + cell) + VERTEX_HALF, NONE, arrival->vertex);
    for (int tries = 0; owner != NONE && owner != arrival->vertex; tries++) {
        if (tries == job->mask) return;
        cell = job->table_at + ((cell - job->table_at + 1) & job->mask);
        owner = atomic_cmpxchg((global int *) (cells + cell) + VERTEX_HALF, NONE, arrival->vertex);
    }
    if (owner == NONE) {
        int record = atomic_inc(&pass->reached);
        if (record < job->records) cells[job->records_at + record] = cell;
    }
    global uint *mark = (global uint *) (cells + cell) + (1 - VERTEX_HALF);
    if (counts_arrivals(job, counting, depth)) {
        news->cycles += (UNTOUCHED - atomic_sub(mark, 4U)) >> 2;
        return;
    }
    uint before = atomic_min(mark, (counting ? 0 : arrival->branch << 2) | ((uint) (depth + 1) & 3));
    bool met = before != UNTOUCHED && before >> 2 != arrival->branch;
    if (met && job->parity != ODD) news->closed = min(news->closed, 2);
    news->least_branch = min(news->least_branch, arrival->branch);
    news->most_branch = max(news->most_branch, arrival->branch);
}

void share_news(news_t *news, local pass_t *pass) {
    if (news->closed != INT_MAX) atomic_min(&pass->closed, news->closed);
    if (news->least_branch != UINT_MAX) {
        atomic_min(&pass->least_branch, news->least_branch);
        atomic_max(&pass->most_branch, news->most_branch);
    }
    if (news->cycles != 0) {
        uint low = (uint) news->cycles;
        uint before = atomic_add(&pass->cycles_low, low);
        atomic_add(&pass->cycles_high, (uint) (news->cycles >> 32) + (before + low < before));
    }
    barrier(CLK_LOCAL_MEM_FENCE);
}

// Takes the pass's arcs from job->scanned on, and leaves that 0 if it took the last.
void scan_pass(graph_t graph, root_order_t order, global long *cells, job_t *job, bool counting, int depth, int rows,
               local pass_t *pass) {
    news_t news = {0};
    news.closed = INT_MAX;
    news.least_branch = UINT_MAX;
    int first = rows == 0 ? 0 : job->scanned;
    int end = first + min(pass->start[rows] - first, clamp(job->fuel, GROUP_SIZE, MOST_ARCS_A_PASS));
    for (int at = first; at < end; at += GROUP_SIZE) {
        int number = at + (int) get_local_id(0);
        arrival_t arrival = {0};
        arrival.vertex = NONE;
        if (number < end && pass->reached <= job->records) {
            int row = row_in_pass(pass, rows, number);
            int u = pass->vertex[row];
            arrival.branch = depth == 0 ? (uint) number : pass->branch[row];
            int v = graph.targets[graph.offsets[u] + (number - pass->start[row])];
            look_along(order, cells, job, counting, depth, u, v, &arrival, &news);
        }
        barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
        if (arrival.vertex != NONE) arrive(cells, job, counting, depth, &arrival, pass, &news);
        barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
    }
    share_news(&news, pass);
    job->fuel -= STEPS_A_PASS + (end - first);
    if (rows > 0) job->scanned = end < pass->start[rows] ? end : 0;
}

// Returns whether the search is over.
bool close_pass(job_t *job, level_t *level, bool counting, int rows, local const pass_t *pass) {
    job->reached = pass->reached;
    job->full = job->reached > job->records;
    level->least_branch = pass->least_branch;
    level->most_branch = pass->most_branch;
    if (counting) {
        job->found += (long) upsample(pass->cycles_high, pass->cycles_low);
    } else if (pass->closed != INT_MAX) {
        job->found = min(job->found, 2L * level->depth + pass->closed);
    }
    long enough = max(job->least, 2L * level->depth + (job->parity == EVEN ? 2 : 1));
    if (job->full || (!counting && job->found <= enough)) return true;
    if (job->scanned == 0) level->head += rows;
    if (level->head < level->end) return false;
    bool may_close = counting || (job->found == NO_CYCLE && level->least_branch < level->most_branch);
    start_level(job, level, level->depth + 1);
    return !may_close || 2L * level->depth >= job->limit || level->head == level->end;
}

// Some vertices of a search that ran out of room have no record, so then all slots are emptied.
bool forget_together(global long *cells, job_t *job) {
    int total = job->full ? job->mask + 1 : job->reached;
    int end = job->scanned + min(total - job->scanned, max(job->fuel, GROUP_SIZE));
    for (int i = job->scanned + (int) get_local_id(0); i < end; i += GROUP_SIZE) {
        cells[job->full ? job->table_at + i : low_of(cells[job->records_at + i])] = EMPTY;
    }
    job->fuel -= end - job->scanned;
    job->scanned = end;
    return end == total;
}

void sweep_together(int worker, graph_t graph, root_order_t order, deal_t deal, goal_t goal, global long *found,
                    local pass_t *pass) {
    bool counting = goal.purpose == TO_COUNT;
    bool first_item = get_local_id(0) == 0;
    job_t job = {0};
    level_t level = {0};
    best_t best = {goal.limit, goal.root_to_beat};
    if (start_turn(deal, worker, &job)) {
        keep_best(deal.turn.saved, &job, &best);
        keep_level(deal.turn.saved, &job, &level);
    }
    while (can_go_on(deal.window, &job)) {
        if (job.phase == IDLE) take_root_to_beat(order, goal, &job, &best, deal.window.roots[job.place]);
        if (job.phase == STARTING) {
            if (counting) job.found = 0;
            level.head = NONE;
            start_level(&job, &level, 0);
            enter_phase(&job, GROWING);
        }
        // A pass without rows costs little, and spares the compiler barriers that only some phases reach.
        int rows = job.phase == GROWING ? min(GROUP_SIZE, level.end - level.head) : 0;
        open_pass(graph, deal.scratch.cells, &job, &level, rows, pass);
        scan_pass(graph, order, deal.scratch.cells, &job, counting, level.depth, rows, pass);
        if (rows > 0 && close_pass(&job, &level, counting, rows, pass)) enter_phase(&job, FORGETTING);
        if (job.phase == FORGETTING && forget_together(deal.scratch.cells, &job)) {
            job.reached = 0;
            if (goal.purpose == TO_COMPETE) note_if_best(&job, &best);
            if (first_item) {
                report_root(deal.window, goal.purpose, &job, found);
                hand_back_if_full(deal.window, &job);
            }
            move_on(deal.window, &job);
        }
        barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
    }
    barrier(CLK_GLOBAL_MEM_FENCE);
    if (first_item && end_turn(deal, worker, &job)) {
        keep_best(deal.turn.saved, &job, &best);
        keep_level(deal.turn.saved, &job, &level);
    }
}

kernel void search_wide_roots_groups(int first_processor, weighted_graph_t network, root_order_t order, deal_t deal,
                                     goal_t goal, global long *found) {
    local pass_t pass;
    sweep_together(first_processor + get_group_id(0), network.graph, order, deal, goal, found, &pass);
}
