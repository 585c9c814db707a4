// Writes the superstring. `order` has the port by which each string is entered, path after path; paths follow one
// another with overlap 0, which is the last level.

#include "characters.h"
#include "text.h"

#define BLOCK 64

// A scan turns these into the strings' offsets.
kernel void measure_advances(global const int *order, global const int *length, global const int *overlap,
                             global int *advance) {
    int i = get_global_id(0);
    int port = order[i];
    advance[i] = length[port >> 1] - overlap[port ^ 1];
}

// A placement is twice the offset, plus 1 if the string is flipped.
kernel void place_strings(global const int *order, global const int *offset, global int *placement) {
    int i = get_global_id(0);
    placement[order[i] >> 1] = 2 * offset[i] + (order[i] & 1);
}

// A processor writes BLOCK characters. The last k - 1 of each string, where no k-mer starts, go in lower case.
kernel void spell(pieces_t pieces, global const int *order, global const int *offset, int total,
                  global const int *alphabet, int width, int k, global uchar *output) {
    int block = get_global_id(0);
    int stop = block_end(block, BLOCK, total);
    int out = block * BLOCK;
    for (int i = row_holding(offset, 0, pieces.count, out); out < stop; i++) {
        int port = order[i];
        int size = pieces.length[port >> 1];
        int to_text = inward_start(port, pieces.start[port >> 1], size, pieces.text.mirror) - offset[i];
        int last_upper = offset[i] + size - k;
        int until = i + 1 < pieces.count ? min(stop, offset[i + 1]) : stop;
        for (; out < until; out++) {
            int symbol = (int) symbols(pieces.text, out + to_text, 1);
            put_code_point(output, width, out, alphabet[symbol] + (out > last_upper ? LOWER_CASE : 0));
        }
    }
}
