// List ranking by sampling. Heads and a hashed sample of the other nodes split the lists into short runs; a
// processor walks each run, pointer jumping ranks the runs, and every node adds its place within its run.

bool is_sampled(int node, int spacing) {
    return (hash32(node) & (spacing - 1)) == 0;
}

kernel void mark_followers(global const int *next, int spacing, global int *run_of) {
    int follower = next[get_global_id(0)];
    if (follower != NONE && !is_sampled(follower, spacing)) run_of[follower] = NONE;
}

kernel void number_runs(global const int *starts, global int *run_at) {
    int run = get_global_id(0);
    run_at[starts[run]] = run;
}

// Leaves each node's run in `tail` and its place in `distance`. A list's last run points to itself.
kernel void walk_runs(global const int *next, global const int *starts, global const int *run_at, int spacing,
                      global int *tail, global int *distance, global int *next_run, global int *run_length,
                      global int *run_last, global int *last_place) {
    int run = get_global_id(0);
    int node = starts[run];
    for (int place = 0;; place++) {
        tail[node] = run;
        distance[node] = place;
        int follower = next[node];
        if (follower == NONE || is_sampled(follower, spacing)) {
            next_run[run] = follower == NONE ? run : run_at[follower];
            run_length[run] = follower == NONE ? 0 : place + 1;
            run_last[run] = node;
            last_place[run] = place;
            return;
        }
        node = follower;
    }
}

kernel void finish_ranks(global const int *last_run, global const int *run_distance, global const int *run_last,
                         global const int *last_place, global int *tail, global int *distance) {
    int node = get_global_id(0);
    int run = tail[node];
    int closing = last_run[run];
    tail[node] = run_last[closing];
    distance[node] = run_distance[run] + last_place[closing] - distance[node];
}
