// Honma's CSF: a spanning forest of a trapezoid graph, without its edges. EREW, a processor a block of trapezoids.
//
// A key packs a corner with its trapezoid, so one minimum gives both L and the end S of the paper's chain of pointers.
// A processor follows the chains within its block, and pointer jumping carries them across the blocks.

#define NO_KEY LONG_MAX

// The rows of `tables`, which are those of the paper's Table 3.
#define L_A 0
#define S_A 1
#define L_C 2
#define S_C 3
#define R_D 4
#define S_D 5
#define TABLE_ROWS 6

// The paper's Table 2: n trapezoids in the order of their corners b. `top` holds P_a then P_b, and `bottom` P_c then
// P_d, as ranks from 1 to 2n. If `reordered`, `row` says which trapezoid of the input stands at each position.
typedef struct {
    int n;
    global const int *top;
    global const int *bottom;
    bool reordered;
    global const int *row;
} ranked_corners_t;

// An edge for each position, or `from` NONE where a component ends, and how many end in each block.
typedef struct {
    global int *from;
    global int *to;
    global int *ended;
} forest_edges_t;

long key_of(int corner, int trapezoid) {
    return (long) corner << 32 | trapezoid;
}

int corner_of(long key) {
    return (int) (key >> 32);
}

// Which key is less cannot be predicted, and Java's min of longs is a branch. No key is negative.
long lesser(long key, long other) {
    return other + ((key - other) & ((key - other) >> 63));
}

long greater(long key, long other) {
    return key - ((key - other) & ((key - other) >> 63));
}

int trapezoid_at(ranked_corners_t corners, int i) {
    return corners.reordered ? corners.row[i] : i;
}

// Step 2 within blocks. `least` has three lanes: a, c, and d negated and backwards, so that all need suffix minima.
kernel void summarise_blocks(ranked_corners_t corners, int grain, int blocks, global long *least) {
    int block = get_global_id(0);
    int n = corners.n;
    int end = block_end(block, grain, n);
    long least_a = NO_KEY;
    long least_c = NO_KEY;
    long greatest_d = 0;
    for (int i = block * grain; i < end; i++) {
        int trapezoid = trapezoid_at(corners, i);
        least_a = lesser(least_a, key_of(corners.top[i], trapezoid));
        least_c = lesser(least_c, key_of(corners.bottom[i], trapezoid));
        greatest_d = greater(greatest_d, key_of(corners.bottom[n + i], trapezoid));
    }
    least[block] = least_a;
    least[blocks + block] = least_c;
    least[3 * blocks - 1 - block] = -greatest_d;
}

// Steps 2 and 3(1), 4(1), 5(1) across blocks: each points `reach` blocks ahead in its lane, then twice as far.
kernel void jump_blocks(global const long *least, int blocks, int reach, global long *next_least) {
    int cell = get_global_id(0);
    long own = least[cell];
    next_least[cell] = reach < blocks - cell % blocks ? min(own, least[cell + reach]) : own;
}

// Each position gives at most one edge of F*. No position writes another's cell, so step 5 loses no edge and sees C as
// step 4 left it.
kernel void link_blocks(ranked_corners_t corners, int grain, int blocks, global const long *least, forest_edges_t edges,
                        int tabulate, global int *tables) {
    int block = get_global_id(0);
    int n = corners.n;
    int start = block * grain;
    int end = block_end(block, grain, n);

    // Steps 3(2) and 4(2), leftwards. `from` gets 0 where one links, and otherwise L_c[i + 1] for step 5. The tests
    // are masks, all ones if true.
    long least_a = block + 1 < blocks ? least[block + 1] : NO_KEY;
    long least_c = block + 1 < blocks ? least[blocks + block + 1] : NO_KEY;
    for (int i = end - 1; i >= start; i--) {
        int meets_above = (corner_of(least_a) - corners.top[n + i]) >> 31;
        int meets_below = (corner_of(least_c) - corners.bottom[n + i]) >> 31;
        edges.from[i] = corner_of(least_c) & ~(meets_above | meets_below);
        edges.to[i] = ((int) least_a & meets_above) | ((int) least_c & ~meets_above);
        int trapezoid = trapezoid_at(corners, i);
        least_a = lesser(least_a, key_of(corners.top[i], trapezoid));
        least_c = lesser(least_c, key_of(corners.bottom[i], trapezoid));
        if (tabulate) {
            tables[L_A * n + i] = corner_of(least_a);
            tables[S_A * n + i] = (int) least_a;
            tables[L_C * n + i] = corner_of(least_c);
            tables[S_C * n + i] = (int) least_c;
        }
    }

    // Step 5(2), rightwards.
    long greatest_d = block > 0 ? -least[3 * blocks - block] : 0;
    int ended = 0;
    for (int i = start; i < end; i++) {
        int trapezoid = trapezoid_at(corners, i);
        greatest_d = greater(greatest_d, key_of(corners.bottom[n + i], trapezoid));
        int to_pass = edges.from[i];
        int linked = (to_pass - 1) >> 31;
        int falls_short = (corner_of(greatest_d) - 1 - to_pass) >> 31;
        edges.from[i] = (trapezoid & linked) | ((int) greatest_d & ~linked) | falls_short;
        ended -= falls_short;
        if (tabulate) {
            tables[R_D * n + i] = corner_of(greatest_d);
            tables[S_D * n + i] = (int) greatest_d;
        }
    }
    edges.ended[block] = ended;
}

// Step 5(3), after a scan of `ended`. A component is a run of positions, so the ends before a position number its
// component and place its edge.
kernel void collect_forest(ranked_corners_t corners, int grain, forest_edges_t edges, global int *ends,
                           global int *component) {
    int block = get_global_id(0);
    int end = block_end(block, grain, corners.n);
    int ended = edges.ended[block];
    for (int i = block * grain; i < end; i++) {
        component[trapezoid_at(corners, i)] = ended;
        int one = edges.from[i];
        if (one == NONE) {
            ended++;
        } else {
            int other = edges.to[i];
            ends[2 * (i - ended)] = min(one, other);
            ends[2 * (i - ended) + 1] = max(one, other);
        }
    }
}
