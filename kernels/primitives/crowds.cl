// What segments.cl does, in constant time, where processors may meet at a cell. An item's key is its cell, or NONE.
#define SUM 0
#define LEAST 1
#define GREATEST 2

kernel void read_cells(global const int *keys, global const int *cells, global int *items) {
    int item = get_global_id(0);
    int key = keys[item];
    items[item] = key == NONE ? NONE : cells[key];
}

// If values rise with their items, the lowest processor has the winner: a maximum takes the items backwards.
kernel void write_cells(global const int *keys, global const int *items, int count, int operation, global int *cells) {
    int item = operation == GREATEST ? count - 1 - get_global_id(0) : get_global_id(0);
    int key = keys[item];
    if (key == NONE) return;
    int value = items[item];
    if (operation == LEAST) {
        if (value != INT_MAX) combine_min(cells, key, value);
    } else if (operation == GREATEST) {
        if (value != INT_MIN) combine_max(cells, key, value);
    } else if (value != 0 && operation == SUM) {
        combine_add(cells, key, value);
    } else if (value != 0) {
        combine_or(cells, key, value);
    }
}
