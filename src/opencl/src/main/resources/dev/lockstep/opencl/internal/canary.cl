// Does what drivers are known to get wrong in silence. Canary.java knows what each cell must hold afterwards.
// It is a single kernel, since compiling takes most of its time.
kernel void canary(global int *cells, global long *sums, int turns, long addend) {
    local int passed[64];
    local int arrived;
    int lane = get_local_id(0);
    int size = get_local_size(0);
    int item = get_global_id(0);

    // A value goes once round the group, so a barrier that lets anyone run ahead loses it.
    if (lane == 0) arrived = 0;
    int value = item;
    for (int step = 0; step < size; step++) {
        passed[lane] = value + 1;
        barrier(CLK_LOCAL_MEM_FENCE);
        value = passed[(lane + 1) % size];
        barrier(CLK_LOCAL_MEM_FENCE);
    }
    atomic_inc(&arrived);
    barrier(CLK_LOCAL_MEM_FENCE);
    if (value != item + size) atomic_inc(cells + 0);
    if (arrived != size) atomic_inc(cells + 1);

    atomic_add(cells + 2, item);
    atomic_min(cells + 3, -item);
    atomic_max(cells + 4, item);
    atomic_or(cells + 5, 1 << (item % 31));

    long sum = addend;
    for (int i = 0; i < item % 8; i++) sum += addend * item + sum / 7 + (long) mul_hi((ulong) sum, (ulong) addend);
    sums[item] = sum;

    // No compiler can shorten this loop. It comes last because a driver that cuts it may cut every later one too.
    if (item != 0) return;
    uint state = 1;
    int done = 0;
    for (; done < turns && state != 0; done++) {
        state ^= state << 13;
        state ^= state >> 17;
        state ^= state << 5;
    }
    cells[6] = done;
    cells[7] = (int) state;
}
