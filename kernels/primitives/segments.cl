// Many items that belong to one cell, without two processors at a cell in one tick: the items are taken in `order`,
// which keeps those of a cell together, and a segmented scan does the rest. `keys` names the cell at each place.
#define SUM 0
#define LEAST 1
#define GREATEST 2
#define OR 3

// A link of a scan holds a value in its low half, and this bit if a segment starts there.
#define STARTS (1L << 32)

typedef struct {
    int length;
    global const int *order;
    global const int *keys;
} segments_t;

int joined_values(int operation, int a, int b) {
    return operation == SUM ? a + b : operation == LEAST ? min(a, b) : operation == GREATEST ? max(a, b) : a | b;
}

long link_of(bool starts, int value) {
    return (starts ? STARTS : 0L) | (long) (uint) value;
}

long joined_links(int operation, long a, long b) {
    return b >= STARTS ? b : link_of(a >= STARTS, joined_values(operation, (int) a, (int) b));
}

kernel void reduce_links(global const long *links, int length, int grain, int operation, global long *totals) {
    int block = get_global_id(0);
    int end = block_end(block, grain, length);
    long total = links[block * grain];
    for (int i = block * grain + 1; i < end; i++) total = joined_links(operation, total, links[i]);
    totals[block] = total;
}

// `totals` has been scanned. The very first link starts a segment.
kernel void scan_links(global long *links, int length, int grain, int operation, global const long *totals) {
    int block = get_global_id(0);
    int end = block_end(block, grain, length);
    long running = block == 0 ? 0L : totals[block - 1];
    for (int i = block * grain; i < end; i++) {
        running = joined_links(operation, running, links[i]);
        links[i] = running;
    }
}

// Only a segment's first processor reads the cell.
kernel void load_cells(segments_t segments, global const int *cells, global long *links) {
    int place = get_global_id(0);
    int key = segments.keys[place];
    bool starts = place == 0 || segments.keys[place - 1] != key;
    links[place] = link_of(starts, starts ? cells[key] : 0);
}

kernel void store_items(segments_t segments, global const long *links, global int *items) {
    int place = get_global_id(0);
    items[segments.order[place]] = (int) links[place];
}

kernel void load_items(segments_t segments, global const int *items, global long *links) {
    int place = get_global_id(0);
    int key = segments.keys[place];
    bool starts = place == 0 || segments.keys[place - 1] != key;
    links[place] = link_of(starts, items[segments.order[place]]);
}

// Only a segment's last processor writes the cell.
kernel void store_cells(segments_t segments, global const long *links, int operation, global int *cells) {
    int place = get_global_id(0);
    int key = segments.keys[place];
    if (place + 1 < segments.length && segments.keys[place + 1] == key) return;
    cells[key] = joined_values(operation, cells[key], (int) links[place]);
}

kernel void widen_keys(global const int *keys, global const int *order, global ulong *wide) {
    int place = get_global_id(0);
    wide[place] = (ulong) keys[order[place]];
}
