// List ranking by sampling. Heads and a hashed sample of the other nodes split the lists into short runs; processors
// walk the runs, pointer jumping ranks the runs, and every node adds its place within its run.
//
// A PRAM has a processor for every node, and only jumps: see the last three steps.
//
// A node's `cell` holds its follower until the walk passes, and then its run and place: one cache miss does for both.

#define MOST_LANES 16

// One node in `spacing` is sampled. A run this many times longer than that shows that the numbering defeats the salt.
#define MOST_SPACINGS 32

typedef struct {
    int spacing;
    int salt;
    global int *defeated;
} run_sample_t;

bool is_sampled(run_sample_t sample, int node) {
    return (hash32(node ^ sample.salt) & (sample.spacing - 1)) == 0;
}

long pair(int high, int low) {
    return (long) ((ulong) high << 32 | (uint) low);
}

kernel void mark_followers(global const int *next, run_sample_t sample, global int *starts_run, global long *cell) {
    int node = get_global_id(0);
    int follower = next[node];
    cell[node] = follower;
    if (follower != NONE && !is_sampled(sample, follower)) starts_run[follower] = NONE;
}

// A processor walks `batch` runs, several at a time, so that a CPU waits for their cache misses together. For each run
// it leaves the node that follows it, and the pair of its last node and that node's place.
kernel void walk_runs(global const int *starts, int runs, int batch, run_sample_t sample, global long *cell,
                      global int *next_start, global long *last) {
    int waiting = get_global_id(0) * batch;
    int end = block_end(get_global_id(0), batch, runs);
    int node_of[MOST_LANES];
    long label_of[MOST_LANES];
    int lanes = 0;
    while (lanes > 0 || waiting < end) {
        for (; lanes < MOST_LANES && waiting < end; lanes++) {
            node_of[lanes] = starts[waiting];
            label_of[lanes] = pair(waiting, 0);
            waiting++;
        }
        for (int lane = lanes - 1; lane >= 0; lane--) {
            int node = node_of[lane];
            long label = label_of[lane];
            int follower = (int) cell[node];
            cell[node] = label;
            bool too_long = (int) label == MOST_SPACINGS * sample.spacing;
            if (follower == NONE || is_sampled(sample, follower) || too_long) {
                if (too_long) combine_max(sample.defeated, 0, 1);
                int run = (int) (label >> 32);
                next_start[run] = follower;
                last[run] = pair(node, (int) label);
                lanes--;
                node_of[lane] = node_of[lanes];
                label_of[lane] = label_of[lanes];
            } else {
                fetch_early(cell, follower);
                node_of[lane] = follower;
                label_of[lane] = label + 1;
            }
        }
    }
}

// Turns the node that follows each run into its run. A list's last run points to itself.
kernel void link_runs(global const long *cell, global const long *last, global int *next_run, global int *run_length) {
    int run = get_global_id(0);
    int follower = next_run[run];
    next_run[run] = follower == NONE ? run : (int) (cell[follower] >> 32);
    run_length[run] = follower == NONE ? 0 : (int) last[run] + 1;
}

// Leaves the pair of each run's tail and its first node's distance to it.
kernel void rank_runs(global const int *last_run, global const int *run_distance, global const long *last,
                      global long *ranks) {
    int run = get_global_id(0);
    ranks[run] = last[last_run[run]] + run_distance[run];
}

kernel void rank_nodes(global const long *cell, global const long *ranks, global int *tail, global int *distance) {
    int node = get_global_id(0);
    long label = cell[node];
    long rank = ranks[(int) (label >> 32)];
    tail[node] = (int) (rank >> 32);
    distance[node] = (int) rank - (int) label;
}

// Pointer jumping without shared reads. A cell pairs the node ahead, or ~tail once that is known, with the distance to
// it. A finished node reads nothing, so no two nodes ever look at the same one.
kernel void start_jumps(global const int *next, global long *cell) {
    int node = get_global_id(0);
    int follower = next[node];
    cell[node] = follower == NONE ? pair(~node, 0) : pair(follower, 1);
}

kernel void jump_ahead(global const long *cell, global long *next_cell) {
    int node = get_global_id(0);
    long own = cell[node];
    next_cell[node] = own < 0 ? own : cell[(int) (own >> 32)] + (int) own;
}

kernel void finish_jumps(global const long *cell, global int *tail, global int *distance) {
    int node = get_global_id(0);
    long own = cell[node];
    tail[node] = ~(int) (own >> 32);
    distance[node] = (int) own;
}
