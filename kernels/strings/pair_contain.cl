// What contain.cl finds, from comparisons of all pairs of ports, and without two processors at one cell. `found` is
// the same as there.

#include "port_texts.h"

// For each cell of a matrix of ports, copies of the lengths of its row's and its column's text.
typedef struct {
    int ports;
    int sided;
    global const int *row_length;
    global const int *column_length;
} port_pairs_t;

kernel void find_empty(global const int *length, global int *found) {
    int string = get_global_id(0);
    int place = length[string] == 0 ? 0 : INT_MAX;
    found[2 * string] = place;
    found[2 * string + 1] = place;
}

// Each text is read from the other port's copy of the letters.
kernel void pair_beginnings(port_pairs_t pairs, global const int *row_start, global const int *column_start, int stride,
                            runs_t runs) {
    int cell = get_global_id(0);
    int y = cell / pairs.ports;
    int z = cell % pairs.ports;
    runs.first[cell] = z * stride + row_start[cell];
    runs.second[cell] = y * stride + column_start[cell];
    bool comparable = y != z && ((y ^ z) & pairs.sided) == 0;
    runs.length[cell] = comparable ? min(pairs.row_length[cell], pairs.column_length[cell]) : 0;
}

// A row's sum is its port's slot in the order of dictionary.cl.
kernel void mark_earlier(port_pairs_t pairs, global const int *difference, global long *earlier) {
    int cell = get_global_id(0);
    int y = cell / pairs.ports;
    int z = cell % pairs.ports;
    int outcome = difference[cell];
    int longer = pairs.row_length[cell] - pairs.column_length[cell];
    bool precedes = ((y ^ z) & pairs.sided) != 0 ? (z & 1) == 0
                    : outcome != EQUAL           ? (outcome & 1) == 1
                    : longer != 0                ? longer > 0
                                                 : z > y;
    earlier[cell] = precedes ? 1 : 0;
}

kernel void order_ports(global const long *slot, global int *order) {
    int port = get_global_id(0);
    order[(int) slot[port]] = port;
}

kernel void find_extensions(port_texts_t texts, global const int *order, global const int *difference,
                            global int *palindrome, global int *found) {
    int slot = get_global_id(0);
    int y = order[slot];
    int port = texts.number[y];
    palindrome[port] = texts.sided == 0 && difference[y * texts.ports + (y ^ 1)] == EQUAL ? 1 : 0;
    if (slot + 1 == texts.ports) return;
    int z = order[slot + 1];
    if (z != (y ^ 1) && ((y ^ z) & texts.sided) == 0 && difference[y * texts.ports + z] == EQUAL) {
        found[port] = texts.from[z];
    }
}

// Only a string's own text is a host, and what lies in that is in the column of its odd port.
kernel void locate_inner(port_pairs_t pairs, global const int *matrix, global const int *column_from, int mirror,
                         global int *place) {
    int cell = get_global_id(0);
    int rest = matrix[cell];
    place[cell] = (cell & 1) == 1 && rest > pairs.row_length[cell] ? mirror - column_from[cell] - rest : INT_MAX;
}

kernel void mark_kept_ports(port_texts_t texts, global const int *found, global int *kept) {
    int y = get_global_id(0);
    int port = texts.number[y];
    kept[y] = min(found[port], found[port ^ 1]) == INT_MAX ? 1 : 0;
}

kernel void drop_contained(global const int *row_kept, global const int *column_kept, global int *matrix) {
    int cell = get_global_id(0);
    if (row_kept[cell] == 0 || column_kept[cell] == 0) matrix[cell] = NONE;
}

// The port of each string whose text lies in another string's own, and where; or NONE for the place.
kernel void choose_places(global const int *found, global const int *length, int mirror, global int *inner,
                          global int *place) {
    int string = get_global_id(0);
    int size = length[string];
    int port = found[2 * string] == INT_MAX ? 2 * string + 1 : 2 * string;
    int at = found[port];
    bool flipped = at >= mirror / 2;
    inner[string] = flipped ? port ^ 1 : port;
    place[string] = at == INT_MAX || size == 0 ? NONE : flipped ? mirror - at - size : at;
}

// The forest of link_to_hosts. Each string has a copy of its holder's start and length.
kernel void link_to_holders(global const int *inner, global const int *place, global const int *length,
                            global const int *holder, global const int *holder_start, global const int *holder_length,
                            global int *host, global int *depth) {
    int string = get_global_id(0);
    int port = inner[string];
    bool is_root = holder[string] == NONE;
    int offset = place[string] - holder_start[string];
    host[port] = is_root ? port : 2 * holder[string];
    host[port ^ 1] = is_root ? port ^ 1 : 2 * holder[string] + 1;
    depth[port] = is_root ? 0 : offset;
    depth[port ^ 1] = is_root ? 0 : holder_length[string] - offset - length[string];
}

// Each port has a copy of its host's host and depth.
kernel void pass_hosts(global const int *next_host, global const int *host_depth, global int *host, global int *depth) {
    int port = get_global_id(0);
    host[port] = next_host[port];
    depth[port] += host_depth[port];
}

// A placement is twice the offset, plus 1 if the string is flipped. A port's is that of its inward text.
kernel void place_kept_ports(global const int *kept, global const int *kept_placement, global int *port_placement) {
    int i = get_global_id(0);
    port_placement[2 * kept[i]] = kept_placement[i];
    port_placement[2 * kept[i] + 1] = kept_placement[i] ^ 1;
}

// Each port has a copy of its root's placement. Empty strings have none and lie at 0.
kernel void place_by_roots(global const int *root_placement, global const int *depth, global int *placement) {
    int string = get_global_id(0);
    int root = root_placement[2 * string];
    placement[string] = root == NONE ? 0 : root + 2 * depth[2 * string + (root & 1)];
}
