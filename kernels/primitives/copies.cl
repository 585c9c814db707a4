// Copies of an array, made by doubling so that no cell has two readers. Item i of copy k is at k * copy_stride +
// i * item_stride.
typedef struct {
    int items;
    int copy_stride;
    int item_stride;
    global int *cells;
} copy_layout_t;

kernel void place_original(copy_layout_t copies, global const int *source) {
    int i = get_global_id(0);
    copies.cells[i * copies.item_stride] = source[i];
}

// Copy k + made is copy k, with `shift` added to each item that is not NONE.
kernel void double_copies(copy_layout_t copies, int made, int shift) {
    int from = get_global_id(0) / copies.items * copies.copy_stride + get_global_id(0) % copies.items * copies.item_stride;
    int value = copies.cells[from];
    copies.cells[from + made * copies.copy_stride] = value == NONE ? NONE : value + shift;
}
