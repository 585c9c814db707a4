// Steps that break a rule. The tests name the lines.

kernel void read_previous(global int *cells) {
    int i = get_global_id(0);
    int previous = i > 0 ? cells[i - 1] : 0;
    cells[i] = previous;
}

kernel void read_next(global int *cells) {
    int i = get_global_id(0);
    int next = cells[i + 1];
    cells[i] = next;
}

kernel void write_own_index(global int *cells) {
    cells[3] = get_global_id(0);
}

kernel void combine_two_ways(global int *cells) {
    if (get_global_id(0) == 0) combine_min(cells, 0, 1);
    else combine_max(cells, 0, 1);
}

kernel void shift(global const int *source, global int *target, int by) {
    int i = get_global_id(0);
    int value = source[i + by];
    target[i] = value;
}

kernel void count_into(global int *cells) {
    combine_add(cells, 0, 1);
}

kernel void calculate(global long *result, int operation, long a, long b) {
    if (get_global_id(0) == 0) return;
    if (operation == 0) result[0] = (int) a + (int) b;
    if (operation == 1) result[0] = (int) a - (int) b;
    if (operation == 2) result[0] = (int) a * (int) b;
    if (operation == 3) result[0] = a + b;
    if (operation == 4) result[0] = a - b;
    if (operation == 5) result[0] = a * b;
    if (operation == 6) result[0] = a / b;
    if (operation == 7) result[0] = (int) a % (int) b;
    if (operation == 8) result[0] = (uint) a + (uint) b;
}

kernel void overrun_private(global int *cells) {
    int scratch[2];
    scratch[get_global_id(0)] = 1;
    cells[0] = 1;
}
