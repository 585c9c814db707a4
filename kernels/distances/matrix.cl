// The steps around the products of all-pairs distances (Lemma 2.1). Adjacency rows are sorted. Matrices are stored by
// rows; a bit matrix has `words` cells a row.
//
// Boolean products give distances in an undirected graph G by way of its square, which joins the vertices at most two
// edges apart. If i and j are d apart in the square, they are 2d - 1 apart in G when some G-neighbour of j is d - 1
// from i in the square, and else 2d. Those neighbours are all d - 1, d or d + 1 from i, so d modulo 3 tells them apart.

#include "search/weighted_graph.h"
#include "search/unreachable.h"

// The adjacency matrix with ones on the diagonal, a processor a word.
kernel void pack_adjacency(graph_t graph, int words, global long *bits) {
    int row = get_global_id(0) / words;
    int word = get_global_id(0) % words;
    int end = graph.offsets[row + 1];
    long packed = row >> 6 == word ? 1L << (row & 63) : 0;
    for (int arc = lower_bound(graph.targets, graph.offsets[row], end, word << 6); arc < end; arc++) {
        int head = graph.targets[arc];
        if (head >> 6 != word) break;
        packed |= 1L << (head & 63);
    }
    bits[get_global_id(0)] = packed;
}

long bit_at(global const long *bits, int words, int row, int column) {
    return (bits[row * words + (column >> 6)] >> (column & 63)) & 1;
}

// Distances in the last square, where each component is a clique.
kernel void start_from_closure(global const long *closure, int vertices, int words, global long *distance) {
    int from = get_global_id(0) / vertices;
    int to = get_global_id(0) % vertices;
    distance[get_global_id(0)] = from == to ? 0 : bit_at(closure, words, from, to) != 0 ? 1 : UNREACHABLE;
}

// Row 3i + r marks the vertices whose distance from i is r modulo 3.
kernel void split_by_residue(global const long *distance, int vertices, int words, global long *residues) {
    int from = get_global_id(0) / words;
    int word = get_global_id(0) % words;
    long packed[3];
    for (int r = 0; r < 3; r++) packed[r] = 0;
    for (int to = word << 6; to < block_end(word, 64, vertices); to++) {
        long d = distance[from * vertices + to];
        if (d != UNREACHABLE) packed[(int) d % 3] |= 1L << (to & 63);
    }
    for (int r = 0; r < 3; r++) residues[(3 * from + r) * words + word] = packed[r];
}

// `beside` is the product of the residues and the adjacency matrix one square down.
kernel void undo_square(global const long *beside, int vertices, int words, global long *distance) {
    int cell = get_global_id(0);
    long d = distance[cell];
    if (d == 0 || d == UNREACHABLE) return;
    distance[cell] = 2 * d - bit_at(beside, words, 3 * (cell / vertices) + (int) (d - 1) % 3, cell % vertices);
}

// The lengths of the paths of at most one arc, for min-plus squaring.
kernel void start_from_arcs(weighted_graph_t network, global long *distance) {
    int from = get_global_id(0) / network.graph.vertices;
    int to = get_global_id(0) % network.graph.vertices;
    int end = network.graph.offsets[from + 1];
    int arc = lower_bound(network.graph.targets, network.graph.offsets[from], end, to);
    bool joined = arc < end && network.graph.targets[arc] == to;
    distance[get_global_id(0)] = from == to ? 0 : joined ? arc_weight(network, arc) : UNREACHABLE;
}
