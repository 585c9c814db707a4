// The distance where there is no path: above every real sum, and small enough that three of them add without overflow.
#define UNREACHABLE (1L << 61)
