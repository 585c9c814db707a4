// Lawful steps whose costs can be worked out on paper.

kernel void number(global int *cells) {
    int i = get_global_id(0);
    cells[i] = i;
}

kernel void add_pairs(global const int *items, global int *sums) {
    int i = get_global_id(0);
    sums[i] = items[2 * i] + items[2 * i + 1];
}

kernel void broadcast(global const int *source, global int *target) {
    target[get_global_id(0)] = source[0];
}

// Processor i reads the cells from i down to 0, so all read cell 0, but each in a different tick.
kernel void sum_backwards(global const int *items, global int *sums) {
    int i = get_global_id(0);
    int sum = 0;
    for (int j = i; j >= 0; j--) sum += items[j];
    sums[i] = sum;
}

kernel void read_either(global const int *one, global const int *other, global int *target) {
    int i = get_global_id(0);
    target[i] = i == 0 ? one[0] : other[0];
}

kernel void raise_flag(global uchar *flag) {
    flag[0] = 200;
}

kernel void keep_least(global int *least) {
    combine_min(least, 0, 5 - get_global_id(0));
}

kernel void add_up(global const int *items, global int *count, global long *sum) {
    int item = items[get_global_id(0)];
    combine_add(count, 0, 1);
    combine_add_long(sum, 0, item);
}

kernel void count_visits(global int *visits) {
    combine_add(visits, get_global_id(0), 1);
}

// Processor i writes i times the step.
kernel void keep_least_multiple(int step, global int *least) {
    combine_min(least, 0, step * get_global_id(0));
}

kernel void keep_greatest_multiple(int step, global int *greatest) {
    combine_max(greatest, 0, step * get_global_id(0));
}
