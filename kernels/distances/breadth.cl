// Breadth-first search from up to 64 sources at once, a bit for each, after Then and others' MS-BFS. A worker runs
// whole searches over lists of the vertices that have news, so a level costs no launch and no sweep.
//
// Each worker has WORDS_A_VERTEX * vertices words and LISTS * (vertices + 1) list cells, at first 0:
//   words[2v]             the sources that had reached v when the level began
//   words[2v + 1]         the same, with those that this level has added
//   words[2 vertices + i] the sources that are new to the frontier's i-th vertex
//   lists                 two frontiers, the vertices to clear afterwards, and flags that only the group form needs

#include "unreachable.h"

#define WORDS_A_VERTEX 3
#define LISTS 4
#define LANES 64

// A sweep over all arcs is cheaper than pushing along more than this part of them.
#define SWEEP_FROM_ONE_IN 3

void write_level(global long *rows, int cell, int vertices, ulong sources, int level) {
    for (; sources != 0; sources &= sources - 1) rows[cell + lowest_bit(sources) * vertices] = level;
}

// Sends the frontier's news along its arcs, and returns the size of the next frontier.
int push_news(global const int *offsets, global const int *heads, int vertices, global ulong *words, int own,
              global int *lists, int frontier, int size, int next) {
    int end = next;
    for (int i = 0; i < size; i++) {
        int v = lists[frontier + i];
        ulong news = words[own + 2 * vertices + i];
        int last = offsets[v + 1];
        for (int arc = offsets[v]; arc < last; arc++) {
            int w = heads[arc];
            ulong reached = words[own + 2 * w + 1];
            ulong old_news = reached ^ words[own + 2 * w];
            ulong fresh = news & ~reached;
            words[own + 2 * w + 1] = reached | news;
            lists[end] = w;
            // 1 if `fresh` has a bit and `old_news` has none, without a branch that cannot be predicted.
            end += (int) (((fresh | -fresh) & ~(old_news | -old_news)) >> 63);
        }
    }
    return end - next;
}

// The same by a sweep, in which each vertex that still lacks a source asks the tails of its arcs.
int pull_news(global const int *offsets, global const int *tails, int vertices, ulong all_sources,
              global ulong *words, int own, global int *lists, int next) {
    int end = next;
    for (int v = 0; v < vertices; v++) {
        ulong seen = words[own + 2 * v];
        if (seen == all_sources) continue;
        ulong reached = seen;
        int last = offsets[v + 1];
        for (int arc = offsets[v]; arc < last; arc++) reached |= words[own + 2 * tails[arc]];
        ulong fresh = reached ^ seen;
        words[own + 2 * v + 1] = reached;
        lists[end] = v;
        end += (int) ((fresh | -fresh) >> 63);
    }
    return end - next;
}

// Adds to pairs[worker * vertices + d] the pairs at distance d. If `writing`, each source also gets a row.
kernel void search_breadth_first(global const int *offsets, global const int *heads, global const int *in_offsets,
                                 global const int *tails, int vertices, int first_source, int end_source, int lanes,
                                 int workers, global ulong *words, global int *lists, global long *pairs, int writing,
                                 global long *rows) {
    int worker = get_global_id(0);
    int own = worker * WORDS_A_VERTEX * vertices;
    int first_list = worker * LISTS * (vertices + 1);
    int touched = first_list + 2 * (vertices + 1);
    int sweep_from = (int) (((long) offsets[vertices] + vertices) / SWEEP_FROM_ONE_IN);
    for (int first = first_source + worker * lanes; first < end_source; first += workers * lanes) {
        int sources = min(lanes, end_source - first);
        int first_row = writing ? (first - first_source) * vertices : 0;
        int cells = writing ? sources * vertices : 0;
        for (int cell = 0; cell < cells; cell++) rows[first_row + cell] = UNREACHABLE;
        for (int lane = 0; lane < sources; lane++) {
            lists[first_list + lane] = first + lane;
            words[own + 2 * (first + lane) + 1] = 1UL << lane;
        }
        int touched_end = touched;
        int size = sources;
        for (int level = 0; size > 0; level++) {
            int frontier = first_list + (level & 1) * (vertices + 1);
            int next = first_list + (~level & 1) * (vertices + 1);
            long found = 0;
            long to_push = size;
            for (int i = 0; i < size; i++) {
                int v = lists[frontier + i];
                ulong seen = words[own + 2 * v];
                ulong news = words[own + 2 * v + 1] ^ seen;
                words[own + 2 * v] = seen | news;
                words[own + 2 * vertices + i] = news;
                lists[touched_end] = v;
                touched_end += (int) (~(seen | -seen) >> 63);
                found += (long) popcount(news);
                to_push += offsets[v + 1] - offsets[v];
                if (writing) write_level(rows, first_row + v, vertices, news, level);
            }
            pairs[worker * vertices + level] += found;
            size = to_push > sweep_from
                ? pull_news(in_offsets, tails, vertices, ULONG_MAX >> (LANES - sources), words, own, lists, next)
                : push_news(offsets, heads, vertices, words, own, lists, frontier, size, next);
        }
        for (int i = touched; i < touched_end; i++) {
            int at = own + 2 * lists[i];
            words[at] = 0;
            words[at + 1] = 0;
        }
    }
}
