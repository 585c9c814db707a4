// The girths of the graphs in a block of graph6 text, tallied without ever building them. A processor takes the lines
// that start in its stretch of the text, and holds a graph as one word of bits for each vertex. The text ends with a
// line feed. A line that is not plain graph6 of 1 to 62 vertices is counted as UNREAD.

#include "lengths.h"

#define MOST_VERTICES 62
#define NO_GIRTH 0
#define UNREAD 1
#define KINDS 64

#define LINE_FEED 10
#define CARRIAGE_RETURN 13
#define BIAS 63

// Breadth-first search from each root among the lower vertices, a level a word. There is no triangle.
int girth_of_rows(ulong *rows, int n, bool odd_only) {
    int best = KINDS;
    int least = odd_only ? 5 : 4;
    for (int root = n - 1; root >= 3 && best > least; root--) {
        ulong level = rows[root] & ((1UL << root) - 1);
        ulong unseen = ((1UL << root) - 1) ^ level;
        for (int depth = 1; (level & (level - 1)) != 0 && 2 * depth + 1 < best; depth++) {
            ulong once = 0;
            ulong twice = 0;
            for (ulong rest = level; rest != 0; rest &= rest - 1) {
                ulong row = rows[lowest_bit(rest)];
                twice |= once & row;
                once |= row;
            }
            if ((once & level) != 0) {
                best = 2 * depth + 1;
            } else if (!odd_only && (twice & unseen) != 0) {
                best = 2 * depth + 2;
            }
            level = once & unseen;
            unseen ^= level;
        }
    }
    return best == KINDS ? NO_GIRTH : best;
}

// The repaired Algorithm 3, from every root. Each of its three rules shows an even cycle of at most 2 depth + 2.
int even_girth_of_rows(ulong *rows, int n) {
    int top[MOST_VERTICES];
    int best = KINDS;
    for (int root = 0; root < n && best > 4; root++) {
        ulong level = 1UL << root;
        ulong seen = level;
        top[root] = NONE;
        for (int depth = 0; level != 0 && 2 * depth + 2 < best; depth++) {
            ulong next = 0;
            for (ulong rest = level; rest != 0; rest &= rest - 1) {
                int v = lowest_bit(rest);
                ulong beside = rows[v] & level;
                ulong below = rows[v] & ~seen;
                if ((below & next) != 0 || (beside & (beside - 1)) != 0
                    || (beside != 0 && top[lowest_bit(beside)] != top[v])) {
                    best = 2 * depth + 2;
                    break;
                }
                next |= below;
                for (; below != 0; below &= below - 1) {
                    top[lowest_bit(below)] = top[v] == NONE && beside != 0 ? v : top[v];
                }
            }
            level = next;
            seen |= next;
        }
    }
    return best == KINDS ? NO_GIRTH : best;
}

// The upper triangle comes column by column, highest bit first. Vertex i becomes n - 1 - i, so that a column can be
// used as it comes. Most graphs show a triangle before they are read to the end.
int girth_of_line(global const uchar *text, int start, int n, int parity, ulong *rows) {
    int at = start;
    ulong waiting = 0;
    int bits = 0;
    rows[n - 1] = 0;
    for (int column = 1; column < n; column++) {
        ulong row = 0;
        int missing = column;
        while (missing > bits) {
            row = row << bits | waiting;
            missing -= bits;
            waiting = (ulong) (text[at] - BIAS);
            bits = 6;
            at++;
        }
        bits -= missing;
        row = (row << missing | waiting >> bits) << (n - column);
        waiting &= (1UL << bits) - 1;
        int v = n - 1 - column;
        rows[v] = row;
        for (ulong rest = row; rest != 0; rest &= rest - 1) {
            int neighbour = lowest_bit(rest);
            if ((rows[neighbour] & row) != 0 && parity != EVEN) return 3;
            rows[neighbour] |= 1UL << v;
        }
    }
    return parity == EVEN ? even_girth_of_rows(rows, n) : girth_of_rows(rows, n, parity == ODD);
}

kernel void tally_lines(global const uchar *text, int size, int grain, int parity, global int *tally) {
    int block = get_global_id(0);
    int end = block_end(block, grain, size);
    int at = block * grain;
    while (at > 0 && at < end && text[at - 1] != LINE_FEED) at++;
    ulong rows[MOST_VERTICES];
    int counts[KINDS];
    for (int kind = 0; kind < KINDS; kind++) counts[kind] = 0;
    while (at < end) {
        int n = text[at] - BIAS;
        int pairs = n * (n - 1) / 2;
        int characters = (pairs + 5) / 6;
        int after = at + 1 + characters;
        bool plain = n >= 1 && n <= MOST_VERTICES && after < size;
        if (plain) {
            int digits = 0;
            for (int i = at + 1; i < after; i++) digits |= text[i] - BIAS;
            int padding = (text[after - 1] - BIAS) & ((1 << (6 * characters - pairs)) - 1);
            if (text[after] == CARRIAGE_RETURN) after++;
            plain = digits >> 6 == 0 && padding == 0 && text[after] == LINE_FEED;
        }
        if (!plain) {
            counts[UNREAD] += 1;
            break;
        }
        counts[girth_of_line(text, at + 1, n, parity, rows)] += 1;
        at = after + 1;
    }
    for (int kind = 0; kind < KINDS; kind++) {
        if (counts[kind] != 0) combine_add(tally, kind, counts[kind]);
    }
}
