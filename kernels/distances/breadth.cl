// Breadth-first search from up to 64 sources at once, a bit for each, after Then and others' MS-BFS. A worker runs
// whole searches over lists of the vertices that have news, so a level costs no launch and no sweep.
//
// Each worker has WORDS_A_VERTEX * vertices words and LISTS * (vertices + 1) list cells, at first 0:
//   words[2v]             the sources that had reached v when the level began
//   words[2v + 1]         the same, with those that this level has added
//   words[2 vertices + i] the sources that are new to the frontier's i-th vertex
//   lists                 two frontiers, the vertices to clear afterwards, and flags that only the group form needs

#include "sources.h"
#include "unreachable.h"

#define WORDS_A_VERTEX 3
#define LISTS 4
#define LANES 64

// A sweep over all arcs is cheaper than pushing along more than this part of them.
#define SWEEP_FROM_ONE_IN 3

// The memory of all workers. `pairs` has a cell for each distance.
typedef struct {
    global ulong *words;
    global int *lists;
    global long *pairs;
} breadth_memory_t;

// A row of distances for each source, if they are wanted.
typedef struct {
    bool wanted;
    global long *cells;
} optional_rows_t;

void write_level(global long *rows, int cell, int vertices, ulong sources, int level) {
    for (; sources != 0; sources &= sources - 1) rows[cell + lowest_bit(sources) * vertices] = level;
}

// Sends the frontier's news along its arcs, and returns the size of the next frontier.
int push_news(graph_t out, breadth_memory_t memory, int own, int frontier, int size, int next) {
    int vertices = out.vertices;
    int end = next;
    for (int i = 0; i < size; i++) {
        int v = memory.lists[frontier + i];
        ulong news = memory.words[own + 2 * vertices + i];
        int last = out.offsets[v + 1];
        for (int arc = out.offsets[v]; arc < last; arc++) {
            int w = out.targets[arc];
            ulong reached = memory.words[own + 2 * w + 1];
            ulong old_news = reached ^ memory.words[own + 2 * w];
            ulong fresh = news & ~reached;
            memory.words[own + 2 * w + 1] = reached | news;
            memory.lists[end] = w;
            // 1 if `fresh` has a bit and `old_news` has none, without a branch that cannot be predicted.
            end += (int) (((fresh | -fresh) & ~(old_news | -old_news)) >> 63);
        }
    }
    return end - next;
}

// The same by a sweep, in which each vertex that still lacks a source asks the tails of its arcs.
int pull_news(graph_t in, breadth_memory_t memory, int own, ulong all_sources, int next) {
    int vertices = in.vertices;
    int end = next;
    for (int v = 0; v < vertices; v++) {
        ulong seen = memory.words[own + 2 * v];
        if (seen == all_sources) continue;
        ulong reached = seen;
        int last = in.offsets[v + 1];
        for (int arc = in.offsets[v]; arc < last; arc++) reached |= memory.words[own + 2 * in.targets[arc]];
        ulong fresh = reached ^ seen;
        memory.words[own + 2 * v + 1] = reached;
        memory.lists[end] = v;
        end += (int) ((fresh | -fresh) >> 63);
    }
    return end - next;
}

// Adds to memory.pairs[worker * vertices + d] the pairs at distance d.
kernel void search_breadth_first(graph_t out, graph_t in, sources_t sources, int lanes,
                                 breadth_memory_t memory, optional_rows_t rows) {
    int vertices = out.vertices;
    int end_source = sources.first + sources.count;
    int worker = get_global_id(0);
    int own = worker * WORDS_A_VERTEX * vertices;
    int first_list = worker * LISTS * (vertices + 1);
    int touched = first_list + 2 * (vertices + 1);
    int sweep_from = (int) (((long) out.offsets[vertices] + vertices) / SWEEP_FROM_ONE_IN);
    for (int first = sources.first + worker * lanes; first < end_source; first += sources.workers * lanes) {
        int searches = min(lanes, end_source - first);
        int first_row = rows.wanted ? (first - sources.first) * vertices : 0;
        int cells = rows.wanted ? searches * vertices : 0;
        for (int cell = 0; cell < cells; cell++) rows.cells[first_row + cell] = UNREACHABLE;
        for (int lane = 0; lane < searches; lane++) {
            memory.lists[first_list + lane] = first + lane;
            memory.words[own + 2 * (first + lane) + 1] = 1UL << lane;
        }
        int touched_end = touched;
        int size = searches;
        for (int level = 0; size > 0; level++) {
            int frontier = first_list + (level & 1) * (vertices + 1);
            int next = first_list + (~level & 1) * (vertices + 1);
            long found = 0;
            long to_push = size;
            for (int i = 0; i < size; i++) {
                int v = memory.lists[frontier + i];
                ulong seen = memory.words[own + 2 * v];
                ulong news = memory.words[own + 2 * v + 1] ^ seen;
                memory.words[own + 2 * v] = seen | news;
                memory.words[own + 2 * vertices + i] = news;
                memory.lists[touched_end] = v;
                touched_end += (int) (~(seen | -seen) >> 63);
                found += (long) popcount(news);
                to_push += out.offsets[v + 1] - out.offsets[v];
                if (rows.wanted) write_level(rows.cells, first_row + v, vertices, news, level);
            }
            memory.pairs[worker * vertices + level] += found;
            size = to_push > sweep_from
                ? pull_news(in, memory, own, ULONG_MAX >> (LANES - searches), next)
                : push_news(out, memory, own, frontier, size, next);
        }
        for (int i = touched; i < touched_end; i++) {
            int at = own + 2 * memory.lists[i];
            memory.words[at] = 0;
            memory.words[at + 1] = 0;
        }
    }
}
