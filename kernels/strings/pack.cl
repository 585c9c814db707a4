// Packs the input into the text that text.h describes. A processor takes 64 symbols, which fill `bits` words exactly.

#include "characters.h"

// `codes` holds two cells for each code point: its symbol, and the symbol of its flip.
kernel void pack_text(global const uchar *input, int width, int length, global const int *codes, int bits,
                      global ulong *text) {
    int block = get_global_id(0);
    int word = block * bits;
    ulong filling = 0;
    int room = 64;
    for (int position = 64 * block; position < 64 * block + 64; position++) {
        ulong symbol = 0;
        if (position < length) {
            symbol = codes[2 * code_point_at(input, width, position)];
        } else if (position < 2 * length) {
            symbol = codes[2 * code_point_at(input, width, 2 * length - 1 - position) + 1];
        }
        room -= bits;
        if (room > 0) {
            filling |= symbol << room;
        } else {
            text[word] = filling | symbol >> -room;
            word++;
            filling = symbol << 1 << (63 + room);
            room += 64;
        }
    }
}

kernel void measure_strings(global const int *offsets, global int *length) {
    int string = get_global_id(0);
    length[string] = offsets[string + 1] - offsets[string];
}

// `longest` is the prefix maximum of the lengths. The greatest of these minima is the second greatest length.
kernel void compare_with_earlier(global const int *length, global const int *longest, global int *shorter) {
    int string = get_global_id(0);
    shorter[string] = string == 0 ? 0 : min(length[string], longest[string - 1]);
}
