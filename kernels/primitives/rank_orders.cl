// Sorts `count` indices by their random_rank, for several rounds at once, with a processor an index.
//
// Each round has `count` buckets, which split the ranks evenly, so a bucket holds one index on average. A processor
// puts its index into one round's bucket after another, and tries again when it loses a bucket to a lower processor.
// With log n rounds it makes O(log n) tries and meets O(log n) others in all, with high probability.

// A bucket is a list, from `newest` through `older`. `turn` counts the rounds that each index has been put into.
typedef struct {
    int count;
    int rounds;
    int first_round;
    int draw;
    ulong seed;
    global int *turn;
    global int *claim;
    global int *newest;
    global int *older;
    global int *size;
} rank_buckets_t;

int rank_in(rank_buckets_t buckets, int layer, int index) {
    return random_rank(buckets.seed, buckets.first_round + layer, buckets.draw, index);
}

int bucket_in(rank_buckets_t buckets, int layer, int index) {
    return layer * buckets.count + (int) ((long) rank_in(buckets, layer, index) * buckets.count >> 31);
}

// Processors start in different rounds, so that few meet.
int layer_at(rank_buckets_t buckets, int turn, int index) {
    return (index + turn) % buckets.rounds;
}

kernel void clear_buckets(rank_buckets_t buckets) {
    int index = get_global_id(0);
    buckets.turn[index] = 0;
    for (int layer = 0; layer < buckets.rounds; layer++) {
        int bucket = layer * buckets.count + index;
        buckets.claim[bucket] = INT_MAX;
        buckets.newest[bucket] = NONE;
        buckets.size[bucket] = 0;
    }
}

kernel void claim_buckets(rank_buckets_t buckets) {
    int index = get_global_id(0);
    int turn = buckets.turn[index];
    if (turn == buckets.rounds) return;
    combine_min(buckets.claim, bucket_in(buckets, layer_at(buckets, turn, index), index), index);
}

// `held` is the bucket that a processor won, or NONE.
kernel void enter_buckets(rank_buckets_t buckets, int attempt, global int *held, global int *last_unfinished) {
    int index = get_global_id(0);
    int turn = buckets.turn[index];
    int layer = layer_at(buckets, turn, index);
    int bucket = bucket_in(buckets, layer, index);
    bool won = turn < buckets.rounds && buckets.claim[bucket] == index;
    held[index] = won ? bucket : NONE;
    if (won) {
        buckets.older[layer * buckets.count + index] = buckets.newest[bucket];
        buckets.newest[bucket] = index;
        buckets.size[bucket] += 1;
        buckets.turn[index] = turn + 1;
    }
    if (turn + won < buckets.rounds) combine_max(last_unfinished, 0, attempt);
}

kernel void release_buckets(global const int *held, global int *claim) {
    int bucket = held[get_global_id(0)];
    if (bucket != NONE) claim[bucket] = INT_MAX;
}

// `size` has become each bucket's first place.
kernel void place_by_rank(rank_buckets_t buckets, global int *order) {
    int index = get_global_id(0);
    for (int layer = 0; layer < buckets.rounds; layer++) {
        int bucket = bucket_in(buckets, layer, index);
        int rank = rank_in(buckets, layer, index);
        int place = buckets.size[bucket];
        for (int other = buckets.newest[bucket]; other != NONE; other = buckets.older[layer * buckets.count + other]) {
            place += rank_in(buckets, layer, other) < rank;
        }
        order[place] = index;
    }
}
