// The packed text: all strings end to end, `bits` bits a symbol with the first symbol highest, and then the flip of
// that whole run. Where both take `mirror` symbols, the flip of the n symbols at p is at mirror - p - n.

// The 64 bits that start with a symbol.
ulong window(global const ulong *text, int bits, int position) {
    long bit = (long) position * bits;
    int word = (int) (bit >> 6);
    int shift = (int) bit & 63;
    return text[word] << shift | text[word + 1] >> 1 >> (63 - shift);
}

// Up to a word of symbols, at least one, as a number.
ulong symbols(global const ulong *text, int bits, int position, int count) {
    return window(text, bits, position) >> (64 - count * bits);
}

// Compares two runs of one length: -1, 0 or 1.
int compare_runs(global const ulong *text, int bits, int first, int second, int length) {
    int step = 64 / bits;
    for (int done = 0; done < length; done += step) {
        int count = min(step, length - done);
        ulong a = symbols(text, bits, first + done, count);
        ulong b = symbols(text, bits, second + done, count);
        if (a != b) return a < b ? -1 : 1;
    }
    return 0;
}

// How many symbols two runs of one length begin with in common.
int common_length(global const ulong *text, int bits, int first, int second, int length) {
    int step = 64 / bits;
    for (int done = 0; done < length; done += step) {
        ulong difference = window(text, bits, first + done) ^ window(text, bits, second + done);
        int same = (int) clz(difference) / bits;
        if (same < step) return min(length, done + same);
    }
    return length;
}

// Where the text that is read inwards from a port starts: the string itself at port 2v, its flip at port 2v + 1.
int inward_start(int port, int start, int length, int mirror) {
    return (port & 1) == 0 ? start : mirror - start - length;
}
