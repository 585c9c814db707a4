kernel void count_visits(global int *visits) {
    combine_add(visits, get_global_id(0), 1);
}

kernel void combine_all(long addend, global int *extremes, global uint *bits, global long *sum) {
    int i = get_global_id(0);
    combine_min(extremes, 0, -i);
    combine_max(extremes, 1, i);
    combine_or(bits, 0, 1U << (i & 31));
    combine_add_long(sum, 0, i % 3 == 0 ? -addend : addend);
    fetch_early(sum, i);
}

// Processors from `first_slow` on take `turns` steps that no compiler can shorten.
kernel void dawdle(int first_slow, int turns, global uint *states) {
    int i = get_global_id(0);
    uint state = 1;
    for (int turn = 0; i >= first_slow && turn < turns; turn++) state = hash32(state + (uint) turn);
    states[i] = state;
}
