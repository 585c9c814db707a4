// An inner loop is cut into slices of `slice_length` items, a processor each. One launch does `length` items of every
// slice, starting at its `from`-th, and joins them with what the launches before it left.
typedef struct {
    int slice_length;
    int from;
    int length;
} stretch_t;

int first_of_stretch(stretch_t stretch, int slice) {
    return slice * stretch.slice_length + stretch.from;
}

// It lies before the first item if the slice has no more.
int end_of_stretch(stretch_t stretch, int slice, int items) {
    int first = first_of_stretch(stretch, slice);
    return first + min(stretch.length, block_end(slice, stretch.slice_length, items) - first);
}
