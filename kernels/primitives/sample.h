// The sample space of derandomized algorithms. For a prime q, the point x * q + y gives index i the value
// (x + i y) mod q. Over all q² points these values are uniform, and pairwise independent unless i = j mod q.

int sample_value(long point, int q, int index) {
    return (int) ((point / q + (long) index * (point % q)) % q);
}

// `count` points, each `stride` after the one before, modulo q².
typedef struct {
    long start;
    long stride;
    int q;
    int count;
} sample_run_t;

long nth_point(sample_run_t run, int n) {
    long size = (long) run.q * run.q;
    long point = run.start;
    long step = run.stride;
    for (int rest = n; rest > 0; rest >>= 1) {
        if ((rest & 1) != 0) point += point >= size - step ? step - size : step;
        step += step >= size - step ? step - size : step;
    }
    return point;
}
