// The arcs of the `size` vertices from list[head] on, numbered in a row and dealt out `grain` to a processor, so that a
// hub is shared among many. The i-th vertex's arcs start at number starts[i], and starts[size] is their total.
typedef struct {
    global const int *list;
    int head;
    int size;
    global const int *starts;
    int grain;
} arc_shares_t;

int end_of_share(arc_shares_t shares, int processor) {
    return block_end(processor, shares.grain, shares.starts[shares.size]);
}

// The place in the list of the vertex that has an arc, which is `guess` or later.
int owner_of_arc(arc_shares_t shares, int guess, int number) {
    return shares.starts[guess + 1] > number ? guess : row_holding(shares.starts, guess + 1, shares.size, number);
}
