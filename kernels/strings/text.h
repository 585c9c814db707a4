// The packed text: all strings end to end, `bits` bits a symbol with the first symbol highest, and then the flip of
// that whole run. Where both take `mirror` symbols, the flip of the n symbols at p is at mirror - p - n.

// `sided` is 1 if strings may not be flipped, and otherwise 0.
typedef struct {
    global const ulong *words;
    int bits;
    int mirror;
    int sided;
} text_t;

// Strings as runs of a text, in the text's order. String v has the ports 2v, its start, and 2v + 1, its end.
typedef struct {
    text_t text;
    int count;
    global const int *start;
    global const int *length;
} pieces_t;

// The 64 bits that start with a symbol.
ulong window(text_t text, int position) {
    long bit = (long) position * text.bits;
    int word = (int) (bit >> 6);
    int shift = (int) bit & 63;
    return text.words[word] << shift | text.words[word + 1] >> 1 >> (63 - shift);
}

// Up to a word of symbols, at least one, as a number.
ulong symbols(text_t text, int position, int count) {
    return window(text, position) >> (64 - count * text.bits);
}

// Compares two runs of one length: -1, 0 or 1.
int compare_runs(text_t text, int first, int second, int length) {
    int step = 64 / text.bits;
    for (int done = 0; done < length; done += step) {
        int count = min(step, length - done);
        ulong a = symbols(text, first + done, count);
        ulong b = symbols(text, second + done, count);
        if (a != b) return a < b ? -1 : 1;
    }
    return 0;
}

// How many symbols two runs of one length begin with in common.
int common_length(text_t text, int first, int second, int length) {
    int step = 64 / text.bits;
    for (int done = 0; done < length; done += step) {
        ulong difference = window(text, first + done) ^ window(text, second + done);
        int same = (int) clz(difference) / text.bits;
        if (same < step) return min(length, done + same);
    }
    return length;
}

// Where the text that is read inwards from a port starts: the string itself at port 2v, its flip at port 2v + 1.
int inward_start(int port, int start, int length, int mirror) {
    return (port & 1) == 0 ? start : mirror - start - length;
}
