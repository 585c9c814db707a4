// The papers' overlap graph, for a PRAM: every port is held against every place in every string at once. The input is
// each port's inward text, one after another, with a symbol in a cell. A suffix of port z's text that begins port y's
// is an overlap of y and z ^ 1. After the first two steps, none has two processors at one cell.
#include "text.h"
#include "paths/ends.h"

#define WINDOW_BITS 30

// For each pair of a port and a place: the place's window, the length of the suffix there or 0 if that is no overlap,
// and the port's first window and length. `pair` is the overlap's cell in the matrix of `ports` rows.
typedef struct {
    int ports;
    int bits;
    int sided;
    global const int *pair;
    global const int *window;
    global const int *suffix;
    global const int *first_window;
    global const int *length;
} pairings_t;

kernel void measure_ports(pieces_t pieces, global int *length) {
    int port = get_global_id(0);
    length[port] = pieces.length[port >> 1];
}

kernel void unpack_ports(pieces_t pieces, global const int *start, global const int *port_of, global int *symbol) {
    int place = get_global_id(0);
    int port = port_of[place];
    int from = inward_start(port, pieces.start[port >> 1], pieces.length[port >> 1], pieces.text.mirror);
    symbol[place] = (int) symbols(pieces.text, from + place - start[port], 1);
}

// A window is as many symbols as fit a cell.
kernel void read_windows(global const int *symbol, int places, int bits, global int *window_at) {
    int place = get_global_id(0);
    int value = 0;
    for (int i = 0; i < WINDOW_BITS / bits; i++) value = value << bits | symbol[(place + i) % places];
    window_at[place] = value;
}

// Each place has a copy of its port's start and length.
kernel void measure_suffixes(global const int *start, global const int *length, int longest, global int *port_of,
                             global int *suffix) {
    int place = get_global_id(0);
    int size = length[place];
    int d = start[place] + size - place;
    suffix[place] = d < size && d <= longest ? d : 0;
    port_of[place] ^= 1;
}

kernel void match_first_windows(pairings_t all, global int *matches) {
    int i = get_global_id(0);
    int y = all.pair[i] / all.ports;
    int x = all.pair[i] % all.ports;
    int d = all.suffix[i];
    bool may_meet = x >> 1 != y >> 1 && ((x ^ y) & all.sided) == all.sided && d > 0 && d < all.length[i];
    int unused = max(0, WINDOW_BITS / all.bits - d) * all.bits;
    matches[i] = may_meet && (all.window[i] ^ all.first_window[i]) >> unused == 0 ? 0 : NONE;
}

// A match that is longer than a window is confirmed symbol by symbol. Those of one pair of ports each get a row, as wide
// as the first and longest of them, with a copy of that suffix and of the port's beginning. Each cell knows where its
// row starts, its width, its number within the pair, and its match's length.
typedef struct {
    global const int *start;
    global const int *width;
    global const int *number;
    global const int *d;
    global int *of_suffix;
    global int *of_port;
} match_rows_t;

// The port's beginning is read from the copy of the windows that the suffix's port has, which no other pair does.
kernel void number_rows(pairings_t all, global const int *matches, int places, global int *number,
                        global int *port_start) {
    int row = get_global_id(0);
    number[row] = row - number[row];
    port_start[row] += (all.pair[matches[row]] % all.ports ^ 1) * places;
}

kernel void widen_counts(global const int *count, global long *wide) {
    int i = get_global_id(0);
    wide[i] = count[i];
}

kernel void load_first_rows(pairings_t all, match_rows_t rows, global const int *suffix_at, global const int *port_at) {
    int cell = get_global_id(0);
    if (rows.number[cell] != 0) return;
    int column = cell - rows.start[cell];
    int rest = (WINDOW_BITS / all.bits - 1) * all.bits;
    rows.of_suffix[cell] = all.window[suffix_at[cell] + column] >> rest;
    rows.of_port[cell] = all.window[port_at[cell] + column] >> rest;
}

kernel void double_rows(match_rows_t rows, int made) {
    int cell = get_global_id(0);
    if (rows.number[cell] / made != 1) return;
    int from = cell - made * rows.width[cell];
    rows.of_suffix[cell] = rows.of_suffix[from];
    rows.of_port[cell] = rows.of_port[from];
}

// The least of a row's cells is its match's length, or 0.
kernel void compare_rows(match_rows_t rows, global int *confirmed) {
    int cell = get_global_id(0);
    int d = rows.d[cell];
    bool agrees = cell - rows.start[cell] >= d || rows.of_port[cell] == rows.of_suffix[cell + rows.width[cell] - d];
    confirmed[cell] = agrees ? d : 0;
}

kernel void mark_between_overlaps(global const int *overlap, int low, int high, global int *marks) {
    int i = get_global_id(0);
    int d = overlap[i];
    marks[i] = d >= low && d <= high ? 0 : NONE;
}

kernel void split_pairs(global const int *pair, int ports, global int *tails, global int *heads) {
    int arc = get_global_id(0);
    tails[arc] = pair[arc] / ports;
    heads[arc] = pair[arc] % ports;
}

// Each arc has a copy of its two ports' ends.
kernel void mark_joinable(global const int *heads, global const int *tail_end, global const int *head_end,
                          global int *marks) {
    int arc = get_global_id(0);
    int a = tail_end[arc];
    marks[arc] = a != FULL && head_end[arc] != FULL && heads[arc] != a ? 0 : NONE;
}

kernel void look_up_joins(global const int *link, global const int *matrix, int ports, global int *overlap) {
    int port = get_global_id(0);
    int other = link[port];
    if (other == NONE) return;
    int d = matrix[port * ports + other];
    overlap[port] = d;
    overlap[other] = d;
}
