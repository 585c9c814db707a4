#define NO_CYCLE (LONG_MAX)

// What the length of a cycle must be.
#define ANY 0
#define ODD 1
#define EVEN 2

bool has_parity(long total, int parity) {
    return parity == ANY || (int) (total & 1) == (parity & 1);
}

// The greatest length of that parity up to `limit`.
long rounded_down(long limit, int parity) {
    return has_parity(limit, parity) ? limit : limit - 1;
}
