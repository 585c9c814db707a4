// Chooses among vertices the one with the greatest key, then the greatest tie, then the least number, and counts the
// candidates. Each processor chooses within a block of `grain` of the `items`, and join_choices joins the blocks.

#define KEY_CELL 0
#define TIE_CELL 1
#define VERTEX_CELL 2
#define COUNT_CELL 3
#define CHOICE_CELLS 4

typedef struct {
    int items;
    int grain;
    global long *chosen;
} blocks_t;

typedef struct {
    long key;
    long tie;
    int vertex;
    int count;
} best_t;

int first_of(blocks_t blocks, int block) {
    return block * blocks.grain;
}

int end_of(blocks_t blocks, int block) {
    return block_end(block, blocks.grain, blocks.items);
}

// Candidates must come in increasing order.
void consider(best_t *best, int v, long key, long tie) {
    if (best->count == 0 || key > best->key || (key == best->key && tie > best->tie)) {
        best->key = key;
        best->tie = tie;
        best->vertex = v;
    }
    best->count++;
}

void store_choice(blocks_t blocks, int block, const best_t *best) {
    blocks.chosen[block * CHOICE_CELLS + KEY_CELL] = best->key;
    blocks.chosen[block * CHOICE_CELLS + TIE_CELL] = best->tie;
    blocks.chosen[block * CHOICE_CELLS + VERTEX_CELL] = best->vertex;
    blocks.chosen[block * CHOICE_CELLS + COUNT_CELL] = best->count;
}
