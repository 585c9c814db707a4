// The tiled product. A group stages DEPTH steps of the inner index in local memory, so that it reads each entry of
// either factor once for the whole tile. Each work-item keeps its share of the tile's sums in registers.

#define TILE_CELLS (WIDEST_TILE * WIDEST_TILE)
#define SUMS_EACH ((TILE_CELLS + GROUP_SIZE - 1) / GROUP_SIZE)
#define DEPTH (LOCAL_BYTES >= 16 * 16 * WIDEST_TILE ? 16 : 2)

kernel void multiply_tiles_groups(int first_processor, factors_t factors, int tile, stretch_t stretch,
                                  global long *partial) {
    local long left_part[WIDEST_TILE * DEPTH];
    local long right_part[DEPTH * WIDEST_TILE];
    int processor = first_processor + get_group_id(0);
    int item = get_local_id(0);
    int rows = factors.rows;
    int columns = factors.columns;
    int across = (columns + tile - 1) / tile;
    int down = (rows + tile - 1) / tile;
    int strip = processor / down;
    int slice = strip / across;
    int first_row = (processor - strip * down) * tile;
    int first_column = (strip - slice * across) * tile;
    int height = min(tile, rows - first_row);
    int width = min(tile, columns - first_column);
    int end = end_of_stretch(stretch, slice, factors.inner);
    long zero = zero_of(factors.semiring);

    long sum[SUMS_EACH];
    for (int s = 0; s < SUMS_EACH; s++) sum[s] = zero;
    for (int from = first_of_stretch(stretch, slice); from < end; from += DEPTH) {
        int depth = min(DEPTH, end - from);
        for (int at = item; at < height * DEPTH; at += GROUP_SIZE) {
            int k = at & (DEPTH - 1);
            if (k < depth) left_part[at] = left_entry(factors, first_row + at / DEPTH, from + k);
        }
        for (int at = item; at < depth * WIDEST_TILE; at += GROUP_SIZE) {
            int j = at & (WIDEST_TILE - 1);
            if (j < width) right_part[at] = factors.right[(from + at / WIDEST_TILE) * columns + first_column + j];
        }
        barrier(CLK_LOCAL_MEM_FENCE);
        for (int s = 0; s < SUMS_EACH; s++) {
            int i = (s * GROUP_SIZE + item) / WIDEST_TILE;
            int j = (s * GROUP_SIZE + item) & (WIDEST_TILE - 1);
            if (i >= height || j >= width) continue;
            for (int k = 0; k < depth; k++) {
                long a = left_part[i * DEPTH + k];
                long b = right_part[k * WIDEST_TILE + j];
                sum[s] = factors.semiring == BOOLEAN ? sum[s] | (a & b) : min(sum[s], a + b);
            }
        }
        barrier(CLK_LOCAL_MEM_FENCE);
    }
    for (int s = 0; s < SUMS_EACH; s++) {
        int i = (s * GROUP_SIZE + item) / WIDEST_TILE;
        int j = (s * GROUP_SIZE + item) & (WIDEST_TILE - 1);
        if (i >= height || j >= width) continue;
        int cell = (slice * rows + first_row + i) * columns + first_column + j;
        partial[cell] = stretch.from == 0 ? sum[s] : joined(factors.semiring, sum[s], partial[cell]);
    }
}
