// Sets of vertices as words of 32 bits. A processor takes a tile of `span` words.

#define WORD_BITS 5
#define WORD (1 << WORD_BITS)

bool is_in(global const uint *set, int v) {
    return (set[v >> WORD_BITS] >> (v & (WORD - 1)) & 1) != 0;
}

void put_in(global uint *set, int v) {
    combine_or(set, v >> WORD_BITS, 1U << (v & (WORD - 1)));
}

// The lowest vertex among some bits of a word.
int first_in(int word, uint bits) {
    return word * WORD + (int) popcount(~bits & (bits - 1));
}

// The vertices of a round lie far apart, and an atomic waits for every read before it. So their rows are asked for first.
void fetch_rows(graph_t graph, global const int *listed, int from, int to) {
    for (int slot = from; slot < to; slot++) fetch_early(graph.offsets, listed[slot]);
    for (int slot = from; slot < to; slot++) fetch_early(graph.targets, graph.offsets[listed[slot]]);
}

void fetch_cells(global const int *cells, global const int *listed, int from, int to) {
    for (int slot = from; slot < to; slot++) fetch_early(cells, listed[slot]);
}

// Lists the vertices among some bits of a word from `slot` on, and returns where the list ends.
int list_bits(int word, uint bits, global int *listed, int slot) {
    for (; bits != 0; bits &= bits - 1) {
        listed[slot] = first_in(word, bits);
        slot++;
    }
    return slot;
}
