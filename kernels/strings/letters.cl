// Reads, compares and writes text with a letter in a cell. The letters of a set are laid out as text.h has its symbols.
// Strings share no letters, so only unpack_letters has two processors at one cell.

#include "characters.h"
#include "port_texts.h"
#include "text.h"

#define LETTERS_PER_CHUNK 16

kernel void read_letters(global const uchar *input, int width, global int *letter) {
    int position = get_global_id(0);
    letter[position] = code_point_at(input, width, position);
}

kernel void mirror_letters(global const int *forward, global const int *flipped, int mirror, global int *letter) {
    int position = get_global_id(0);
    letter[position] = forward[position];
    letter[mirror - 1 - position] = flipped[position];
}

// Runs may share symbols of their packed text. Here they lie `apart`, one after another.
kernel void unpack_letters(pieces_t runs, pieces_t apart, global const int *run_of, global const int *alphabet,
                           global int *letter) {
    int position = get_global_id(0);
    int run = run_of[position];
    int from = runs.start[run] + position - apart.start[run];
    letter[position] = alphabet[(int) symbols(runs.text, from, 1)];
    letter[apart.text.mirror - 1 - position] = alphabet[(int) symbols(runs.text, runs.text.mirror - 1 - from, 1)];
}

// A scan then turns `start` into offsets.
kernel void measure_ports(pieces_t pieces, global const int *chosen, port_texts_t texts) {
    int i = get_global_id(0);
    int string = chosen[i];
    int size = pieces.length[string];
    for (int side = 0; side < 2; side++) {
        texts.number[2 * i + side] = 2 * string + side;
        texts.from[2 * i + side] = inward_start(side, pieces.start[string], size, pieces.text.mirror);
        texts.start[2 * i + side] = size;
        texts.length[2 * i + side] = size;
    }
}

// `offset` and `letter` come with a copy of their port's `start` and `from`.
kernel void copy_letters(global const int *letters, port_texts_t texts) {
    int place = get_global_id(0);
    int offset = place - texts.offset[place];
    texts.offset[place] = offset;
    texts.letter[place] = letters[texts.letter[place] + offset];
}

kernel void count_chunks(runs_t runs, global int *chunks) {
    int run = get_global_id(0);
    chunks[run] = (runs.length[run] + LETTERS_PER_CHUNK - 1) / LETTERS_PER_CHUNK;
}

// Each chunk has a copy of its run, and of that run's first chunk. A run's letters are `step` cells apart.
kernel void compare_chunks(runs_t runs, global const int *first_chunk, global const int *letters, int step,
                           global int *difference) {
    int chunk = get_global_id(0);
    int begin = (chunk - first_chunk[chunk]) * LETTERS_PER_CHUNK;
    int stop = min(runs.length[chunk], begin + LETTERS_PER_CHUNK);
    int first = runs.first[chunk];
    int second = runs.second[chunk];
    int outcome = EQUAL;
    for (int offset = begin; offset < stop && outcome == EQUAL; offset++) {
        int a = letters[first + offset * step];
        int b = letters[second + offset * step];
        if (a != b) outcome = 2 * offset + (a > b ? 1 : 0);
    }
    difference[chunk] = outcome;
}

// `order` and `offset` are those of spell.cl. The last k - 1 letters of a string go in lower case.
kernel void aim_strings(pieces_t pieces, global const int *order, global const int *offset, int k,
                        global int *to_text, global int *last_upper) {
    int i = get_global_id(0);
    int port = order[i];
    int size = pieces.length[port >> 1];
    int at = offset[i];
    to_text[i] = inward_start(port, pieces.start[port >> 1], size, pieces.text.mirror) - at;
    last_upper[i] = at + size - k;
}

// Each position has a copy of what aim_strings left for its string.
kernel void write_letters(global const int *letters, global const int *to_text, global const int *last_upper, int width,
                          global uchar *output) {
    int out = get_global_id(0);
    int letter = letters[out + to_text[out]];
    put_code_point(output, width, out, letter + (out > last_upper[out] ? LOWER_CASE : 0));
}
