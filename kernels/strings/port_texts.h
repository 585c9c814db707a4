// The strings as the papers have them, with a letter in a cell.

// The inward texts of some strings' ports, one after another, and none empty. Each of these ports has its number among
// all ports, where its text is `from` in the layout of text.h, and its `start` and `length` here. Each place has its
// port, its offset in that port's text, and its letter.
typedef struct {
    int ports;
    int places;
    int sided;
    global int *number;
    global int *from;
    global int *start;
    global int *length;
    global int *port_of;
    global int *offset;
    global int *letter;
} port_texts_t;

// Pairs of runs of letters that are to be compared.
typedef struct {
    global int *first;
    global int *second;
    global int *length;
} runs_t;

// Two runs compare as this, or else as twice the offset at which they first differ, plus 1 if the first is greater.
#define EQUAL INT_MAX
