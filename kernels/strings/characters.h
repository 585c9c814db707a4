// Code points in bytes, the low byte first: a `width` of one for Latin-1, and otherwise three.

#define LOWER_CASE 32

int code_point_at(global const uchar *input, int width, int position) {
    if (width == 1) return input[position];
    return input[3 * position] | input[3 * position + 1] << 8 | input[3 * position + 2] << 16;
}

void put_code_point(global uchar *output, int width, int position, int character) {
    output[width * position] = character & 255;
    if (width > 1) {
        output[width * position + 1] = character >> 8 & 255;
        output[width * position + 2] = character >> 16;
    }
}
