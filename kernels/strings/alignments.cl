// Holds every port's text against every place in every other string at once. The text of y *agrees* at a place of z's
// if their letters are the same until one of them ends: then y lies in z, or overlaps z ^ 1. A hash rules out nearly
// all pairings that do not agree, and never one that does. With copies, no step has two processors at one cell.

#include "port_texts.h"

// The hash of a run is the sum of letter * multiplier ^ offset, modulo this prime.
#define MODULUS 2147483647

// For each place: its port, the length of the `rest` of that port's text or 0 at its start, the hashes of the text
// before it and from it on, and its letter. For each port: where it starts, its length, the hash of its `whole` text,
// and whether that is its own flip. If `stride` is not 0, the former are copied for each port and the latter for each
// place.
typedef struct {
    int ports;
    int places;
    int sided;
    int stride;
    global const int *port_of;
    global const int *rest;
    global const int *head;
    global const int *tail;
    global const int *letter;
    global const int *start;
    global const int *length;
    global const int *whole;
    global const int *palindrome;
} pairings_t;

// What find_inner of contain.cl searches with: at most `room` letters, and keys of `span` that are padded with the
// least letter.
typedef struct {
    int room;
    int span;
    int padding;
} inner_search_t;

long raised(int base, int exponent) {
    long result = 1;
    long square = base;
    for (int left = exponent; left > 0; left >>= 1) {
        if ((left & 1) != 0) result = result * square % MODULUS;
        square = square * square % MODULUS;
    }
    return result;
}

// A scan then sums them.
kernel void weigh_letters(port_texts_t texts, int multiplier, global long *sums) {
    int place = get_global_id(0);
    sums[place] = place == texts.places ? 0L : texts.letter[place] * raised(multiplier, texts.offset[place]) % MODULUS;
}

kernel void hash_ports(port_texts_t texts, global const long *sums, global int *before, global int *whole) {
    int port = get_global_id(0);
    int start = texts.start[port];
    long earlier = sums[start];
    before[port] = (int) (earlier % MODULUS);
    whole[port] = (int) ((sums[start + texts.length[port]] - earlier) % MODULUS);
}

// `head`, `tail` and `rest` come with a copy of their port's `before`, `whole` and length.
kernel void hash_places(port_texts_t texts, global const long *sums, int inverse, global int *head, global int *tail,
                        global int *rest) {
    int place = get_global_id(0);
    int offset = texts.offset[place];
    long so_far = (sums[place] - head[place]) % MODULUS;
    head[place] = (int) so_far;
    tail[place] = (int) ((MODULUS - so_far + tail[place]) % MODULUS * raised(inverse, offset) % MODULUS);
    rest[place] = offset == 0 ? 0 : rest[place] - offset;
}

// A palindrome occurs with both of its ports, and the dictionary's search finds one: the odd one if it cannot tell the
// palindrome from the text searched for. A string's placement must not depend on the way, so the rule is the same here.
int side_found(pairings_t all, inner_search_t search, int at, int size, int rest) {
    int room = min(rest, search.room);
    if (room > size && room > search.span) return 0;
    for (int offset = size; offset < room; offset++) {
        if (all.letter[at + offset] != search.padding) return 0;
    }
    return 1;
}

// Leaves the cell of y and z ^ 1 in the matrix of ports, or NONE. No port's text ends another's.
kernel void match_hashes(pairings_t all, inner_search_t search, int multiplier, global int *cell) {
    int pairing = get_global_id(0);
    int y = pairing / all.places;
    int at = y * all.stride + pairing % all.places;
    int own = all.stride == 0 ? y : pairing;
    int z = all.port_of[at];
    bool agrees = false;
    if (y >> 1 != z >> 1 && ((y ^ z) & all.sided) == 0) {
        int rest = all.rest[at];
        int size = all.length[own];
        int tail = all.tail[at];
        if (rest > size) {
            long beyond = all.tail[at + size] * raised(multiplier, size);
            agrees = (beyond + all.whole[own]) % MODULUS == tail
                     && (all.palindrome[own] == 0 || side_found(all, search, at, size, rest) == (y & 1));
        } else if (rest > 0 && rest < size) {
            agrees = all.head[z * all.stride + all.start[own] + rest] == tail;
        }
    }
    cell[pairing] = agrees ? y * all.ports + (z ^ 1) : NONE;
}

kernel void mark_leftmost(global const int *cell, global const int *matches, global int *leftmost) {
    int i = get_global_id(0);
    int pairing = matches[i];
    int own = cell[pairing];
    leftmost[i] = i == 0 || cell[matches[i - 1]] != own ? pairing : NONE;
}

// Each text is read from the other port's copy of the letters, which is enough for one match of each two ports. For all
// matches at once there is a copy for each place, and a letter is read from that of the letter it is compared with.
kernel void list_matched_runs(pairings_t all, global const int *matches, int by_place, runs_t runs) {
    int i = get_global_id(0);
    int pairing = matches[i];
    int y = pairing / all.places;
    int place = pairing % all.places;
    int at = y * all.stride + place;
    int own = all.stride == 0 ? y : pairing;
    int start = all.start[own];
    runs.first[i] = (by_place ? place : all.port_of[at]) * all.stride + start;
    runs.second[i] = (by_place ? start : y) * all.stride + place;
    runs.length[i] = min(all.rest[at], all.length[own]);
}

kernel void drop_refuted(global const int *matches, global int *difference_then_match) {
    int i = get_global_id(0);
    difference_then_match[i] = difference_then_match[i] == EQUAL ? matches[i] : NONE;
}

kernel void enter_matches(pairings_t all, global const int *cell, global const int *matches, global int *matrix) {
    int pairing = matches[get_global_id(0)];
    matrix[cell[pairing]] = all.rest[pairing / all.places * all.stride + pairing % all.places];
}
