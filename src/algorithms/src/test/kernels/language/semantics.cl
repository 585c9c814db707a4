// Every operator and conversion, so that the Java that stepc writes can be held against a real OpenCL compiler.

#define RESULTS 64
#define BIG 0x80000000

ulong mixed_sum(const uint *words, int count) {
    ulong sum = 0;
    int k = 0;
    do {
        sum += words[k];
        k++;
    } while (k < count);
    return sum;
}

kernel void calculate(global const long *left, global const long *right, global uchar *bytes, global long *out) {
    int pair = get_global_id(0);
    long l = left[pair];
    long m = right[pair];
    ulong ul = l;
    ulong um = m;
    int i = (int) l;
    int j = (int) m;
    uint u = l;
    uint v = m;
    bool flag = l;
    uint words[2];
    words[0] = u;
    words[1] = v;
    words[1] *= 3;
    bytes[pair] = i;
    bytes[pair] += 200;
    int at = pair * RESULTS;
    out[at + 0] = u + v;
    out[at + 1] = u - j;
    out[at + 2] = u * v;
    out[at + 3] = ul * um;
    out[at + 4] = ul + j;
    out[at + 5] = u + (m >> 2);
    out[at + 6] = -u;
    out[at + 7] = -ul;
    out[at + 8] = ~i;
    out[at + 9] = ~u;
    out[at + 10] = !l;
    out[at + 11] = i < v;
    out[at + 12] = i < m;
    out[at + 13] = u <= m;
    out[at + 14] = l > um;
    out[at + 15] = ul >= v;
    out[at + 16] = i == u;
    out[at + 17] = l != u;
    out[at + 18] = i >> j;
    out[at + 19] = u >> j;
    out[at + 20] = l >> m;
    out[at + 21] = ul >> v;
    out[at + 22] = u << m;
    out[at + 23] = ul << j;
    out[at + 24] = u / (v | 1);
    out[at + 25] = u % (v | 1);
    out[at + 26] = ul / (um | 1);
    out[at + 27] = ul % (um | 1);
    out[at + 28] = (i >> 1) / (j | 1);
    out[at + 29] = (l >> 1) % (m | 1);
    out[at + 30] = i & m;
    out[at + 31] = u | m;
    out[at + 32] = i ^ um;
    out[at + 33] = flag + flag;
    out[at + 34] = flag ? i : v;
    out[at + 35] = j ? u : m;
    out[at + 36] = (i && j) || flag;
    out[at + 37] = min(u, v);
    out[at + 38] = max(i, j);
    out[at + 39] = min(ul, um);
    out[at + 40] = max(ul, um);
    out[at + 41] = popcount(i);
    out[at + 42] = popcount(ul) - 65;
    out[at + 43] = clz(u) - 33;
    out[at + 44] = clz(l);
    out[at + 45] = mul_hi(i, j);
    out[at + 46] = mul_hi(u, v);
    out[at + 47] = mul_hi(l, m);
    out[at + 48] = mul_hi(ul, um);
    out[at + 49] = bytes[pair];
    out[at + 50] = bytes[pair] - 256 >> 1;
    out[at + 51] = BIG + i;
    out[at + 52] = 2147483648 + i;
    out[at + 53] = -1 < 1U;
    out[at + 54] = 0xFFFFFFFFFFFFFFFF > um;
    out[at + 55] = UINT_MAX + (m >> 2);
    out[at + 56] = 'a' + flag;
    out[at + 57] = mixed_sum(words, 2);
    out[at + 58] = 1 | 2 ^ 3 & i == j;
    out[at + 59] = lowest_bit(ul);
    out[at + 60] = hash32(u);
    out[at + 61] = hash64(ul);
    out[at + 62] = random_below(ul, 3, 1, j, 10);
    out[at + 63] = index_of_rank(ul, 3, 1, random_rank(ul, 3, 1, j & INT_MAX));
}

kernel void combine_all(global const long *values, global int *ints, global long *longs) {
    long value = values[get_global_id(0)];
    combine_min(ints, 0, value);
    combine_max(ints, 1, value);
    combine_add(ints, 2, value >> 48);
    combine_or(ints, 3, value & 0x50505050);
    combine_add_long(longs, 0, value >> 16);
    fetch_early(values, value);
}
