// Products of matrices of 64-bit cells, stored by rows, over two semirings. In a Boolean product a cell packs 64
// columns. A processor multiplies one tile over one slice of the inner index; fold_slices then joins the slices.

#include "search/unreachable.h"
#include "stretch.h"

#define BOOLEAN 0
#define MIN_PLUS 1
#define COUNTING 2
#define LONGEST 3
#define WIDEST_TILE 32

// `left` has `rows` rows and `right` has `inner`; both are `columns` cells wide.
typedef struct {
    int semiring;
    global const long *left;
    global const long *right;
    int rows;
    int inner;
    int columns;
} factors_t;

long zero_of(int semiring) {
    return semiring == MIN_PLUS ? UNREACHABLE : 0;
}

long joined(int semiring, long one, long other) {
    if (semiring == BOOLEAN) return one | other;
    return semiring == MIN_PLUS ? min(one, other) : semiring == LONGEST ? max(one, other) : one + other;
}

// A Boolean entry is spread over the word, so that it selects a whole cell of the right factor.
long left_entry(factors_t factors, int row, int k) {
    int start = row * factors.columns;
    return factors.semiring == BOOLEAN ? -((factors.left[start + (k >> 6)] >> (k & 63)) & 1) : factors.left[start + k];
}

kernel void multiply_tiles(factors_t factors, int tile, stretch_t stretch, global long *partial) {
    int rows = factors.rows;
    int columns = factors.columns;
    int across = (columns + tile - 1) / tile;
    int down = (rows + tile - 1) / tile;
    int first_row = get_global_id(0) % down * tile;
    int first_column = get_global_id(0) / down % across * tile;
    int slice = get_global_id(0) / down / across;
    int width = min(tile, columns - first_column);
    int end = end_of_stretch(stretch, slice, factors.inner);
    long zero = zero_of(factors.semiring);
    long sum[WIDEST_TILE];
    for (int row = first_row; row < min(rows, first_row + tile); row++) {
        int cell = (slice * rows + row) * columns + first_column;
        for (int j = 0; j < width; j++) sum[j] = stretch.from == 0 ? zero : partial[cell + j];
        for (int k = first_of_stretch(stretch, slice); k < end; k++) {
            long entry = left_entry(factors, row, k);
            if (entry == zero) continue;
            int at = k * columns + first_column;
            if (factors.semiring == BOOLEAN) {
                for (int j = 0; j < width; j++) sum[j] |= factors.right[at + j];
            } else {
                for (int j = 0; j < width; j++) sum[j] = min(sum[j], entry + factors.right[at + j]);
            }
        }
        for (int j = 0; j < width; j++) partial[cell + j] = sum[j];
    }
}

// Joins the cells from `upper` on into those from 0 on.
kernel void fold_slices(int semiring, global long *partial, int upper) {
    int i = get_global_id(0);
    long low = partial[i];
    long high = partial[upper + i];
    partial[i] = joined(semiring, low, high);
}

kernel void find_differences(global const long *before, global const long *after, int length, int grain,
                             global int *differs) {
    int block = get_global_id(0);
    int end = block_end(block, grain, length);
    int found = 0;
    for (int i = block * grain; i < end; i++) found |= before[i] != after[i];
    differs[block] = found;
}
