// Reductions and scans of item_t, a processor a block. The including file names the type and its range.

#define SUM 0
#define LEAST 1
#define GREATEST 2

item_t neutral(int operation) {
    return operation == SUM ? 0 : operation == LEAST ? ITEM_MAX : ITEM_MIN;
}

item_t joined(int operation, item_t a, item_t b) {
    return operation == SUM ? a + b : operation == LEAST ? min(a, b) : max(a, b);
}

kernel void reduce_blocks(global const item_t *items, int length, int grain, int operation, global item_t *totals) {
    int block = get_global_id(0);
    int end = block_end(block, grain, length);
    item_t total = neutral(operation);
    if (operation == SUM) { // A loop of its own, which compilers turn into vector code.
        for (int i = block * grain; i < end; i++) total += items[i];
    } else {
        for (int i = block * grain; i < end; i++) total = joined(operation, total, items[i]);
    }
    totals[block] = total;
}

// Scans in place. `before` holds what precedes each block, and is not read for the first.
kernel void scan_blocks(global item_t *items, int length, int grain, int operation, int inclusive,
                        global const item_t *before) {
    int block = get_global_id(0);
    int end = block_end(block, grain, length);
    item_t running = block == 0 ? neutral(operation) : before[block];
    for (int i = block * grain; i < end; i++) {
        item_t next = joined(operation, running, items[i]);
        items[i] = inclusive ? next : running;
        running = next;
    }
}
