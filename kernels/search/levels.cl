// Breadth-first search from one source, parallel within each level, after Beamer and others' direction-optimising
// search. A wide level is pushed along the frontier's arcs or pulled by the vertices not yet seen. Narrow levels are
// walked by one processor, a work-group on a GPU, many in a launch.

#include "arc_shares.h"

// The cells of `counts`. The first two add up all that has been seen, and a walk leaves its last frontier in the others.
#define SEEN_VERTICES 0
#define SEEN_ARCS 1
#define LAST_LEVEL 2
#define LAST_HEAD 3
#define LAST_SIZE 4
#define LAST_ARCS 5
#define COUNTS 6

// `seen` has a bit for each vertex that has a level. A wide level writes the bits to `next_seen`, which holds an earlier
// state, and the driver swaps the two. `queue` lists frontiers, and has a cell to spare.
typedef struct {
    global int *level;
    global uint *seen;
    global uint *next_seen;
    global int *queue;
    global int *counts;
} levels_t;

// The vertices at one level, with the number of their arcs. If they are listed, it is from queue[head] on.
typedef struct {
    int level;
    int head;
    int size;
    int arcs;
} frontier_t;

// A processor takes `grain` of the `words` of bits, and puts the number of new vertices among them into `sizes`.
typedef struct {
    int words;
    int grain;
    global int *sizes;
} word_blocks_t;

void report_walk(levels_t levels, const frontier_t *last, int new_vertices, int new_arcs) {
    levels.counts[SEEN_VERTICES] += new_vertices;
    levels.counts[SEEN_ARCS] += new_arcs;
    levels.counts[LAST_LEVEL] = last->level;
    levels.counts[LAST_HEAD] = last->head;
    levels.counts[LAST_SIZE] = last->size;
    levels.counts[LAST_ARCS] = last->arcs;
}

bool is_narrow(const frontier_t *frontier, int widest) {
    return frontier->size > 0 && frontier->arcs <= widest - frontier->size;
}

// A processor a word. Every level must be NONE.
kernel void start_levels(graph_t out, levels_t levels, int source) {
    int word = get_global_id(0);
    levels.seen[word] = word == source >> 5 ? 1U << (source & 31) : 0;
    levels.next_seen[word] = 0;
    if (word > 0) return;
    levels.level[source] = 0;
    levels.queue[0] = source;
    levels.counts[SEEN_VERTICES] = 1;
    levels.counts[SEEN_ARCS] = out.offsets[source + 1] - out.offsets[source];
}

// Lists the vertices not yet seen that the arcs of queue[head] up to queue[tail] lead to, and returns the new tail.
int walk_level(graph_t out, levels_t levels, int head, int tail) {
    int end = tail;
    for (int i = head; i < tail; i++) {
        int v = levels.queue[i];
        int last = out.offsets[v + 1];
        for (int arc = out.offsets[v]; arc < last; arc++) {
            int w = out.targets[arc];
            uint word = levels.seen[w >> 5];
            levels.seen[w >> 5] = word | 1U << (w & 31);
            levels.queue[end] = w;
            end += (int) (~word >> (w & 31) & 1);
        }
    }
    return end;
}

// Gives listed vertices their level and counts their arcs. Its loads do not wait for each other, so it also prefetches.
int number_level(graph_t out, levels_t levels, int head, int tail, int level) {
    int arcs = 0;
    for (int i = head; i < tail; i++) {
        int v = levels.queue[i];
        int first = out.offsets[v];
        levels.level[v] = level;
        arcs += out.offsets[v + 1] - first;
        fetch_early(out.targets, first);
    }
    return arcs;
}

// One processor goes on while a frontier's vertices and arcs together are at most `widest`, and its quota lasts.
kernel void walk_levels(graph_t out, levels_t levels, frontier_t start, int widest, int quota) {
    frontier_t now = {start.level, start.head, start.size, start.arcs};
    int new_vertices = 0;
    int new_arcs = 0;
    for (int budget = quota; budget > 0 && is_narrow(&now, widest);) {
        budget -= now.size + now.arcs;
        int tail = now.head + now.size;
        now.size = walk_level(out, levels, now.head, tail) - tail;
        now.head = tail;
        now.level++;
        now.arcs = number_level(out, levels, tail, tail + now.size, now.level);
        new_vertices += now.size;
        new_arcs += now.arcs;
    }
    report_walk(levels, &now, new_vertices, new_arcs);
}

// One processor more than the frontier has vertices, for the total of the scan that follows.
kernel void measure_frontier(graph_t out, levels_t levels, frontier_t frontier, global int *degree) {
    int i = get_global_id(0);
    int v = i < frontier.size ? levels.queue[frontier.head + i] : NONE;
    degree[i] = v == NONE ? 0 : out.offsets[v + 1] - out.offsets[v];
}

kernel void push_level(graph_t out, levels_t levels, arc_shares_t shares) {
    int end = end_of_share(shares, get_global_id(0));
    int i = 0;
    for (int number = get_global_id(0) * shares.grain; number < end; i++) {
        i = owner_of_arc(shares, i, number);
        int to_arc = out.offsets[shares.list[shares.head + i]] - shares.starts[i];
        for (int stop = min(end, shares.starts[i + 1]); number < stop; number++) {
            int w = out.targets[to_arc + number];
            uint bit = 1U << (w & 31);
            if ((levels.seen[w >> 5] & bit) == 0) combine_or(levels.next_seen, w >> 5, bit);
        }
    }
}

// The vertices of one word that have an arc from a vertex seen. That can only be one of the frontier.
uint pull_word(graph_t in, levels_t levels, int word) {
    uint found = 0;
    uint unseen = ~levels.seen[word] & UINT_MAX >> max(0, 32 - (in.vertices - 32 * word));
    for (; unseen != 0; unseen &= unseen - 1) {
        int bit = lowest_bit(unseen);
        int last = in.offsets[32 * word + bit + 1];
        for (int arc = in.offsets[32 * word + bit]; arc < last; arc++) {
            int tail = in.targets[arc];
            if ((levels.seen[tail >> 5] >> (tail & 31) & 1) != 0) {
                found |= 1U << bit;
                break;
            }
        }
    }
    return found;
}

// Numbers and counts the vertices of a wide level, which it finds by `pulling`, or else where a push has marked them.
kernel void close_level(graph_t out, graph_t in, levels_t levels, word_blocks_t blocks, int level, int pulling) {
    int block = get_global_id(0);
    int end = block_end(block, blocks.grain, blocks.words);
    int size = 0;
    int arcs = 0;
    for (int word = block * blocks.grain; word < end; word++) {
        uint fresh = pulling ? pull_word(in, levels, word) : levels.next_seen[word] & ~levels.seen[word];
        levels.next_seen[word] = levels.seen[word] | fresh;
        for (; fresh != 0; fresh &= fresh - 1) {
            int v = 32 * word + lowest_bit(fresh);
            levels.level[v] = level;
            arcs += out.offsets[v + 1] - out.offsets[v];
            size++;
        }
    }
    blocks.sizes[block] = size;
    if (size == 0) return;
    combine_add(levels.counts, SEEN_VERTICES, size);
    combine_add(levels.counts, SEEN_ARCS, arcs);
}

// Lists the last wide level from queue[0] on, once the sizes have been scanned.
kernel void list_level(levels_t levels, word_blocks_t blocks) {
    int block = get_global_id(0);
    int end = block_end(block, blocks.grain, blocks.words);
    int next = blocks.sizes[block];
    for (int word = block * blocks.grain; word < end; word++) {
        for (uint fresh = levels.seen[word] & ~levels.next_seen[word]; fresh != 0; fresh &= fresh - 1) {
            levels.queue[next] = 32 * word + lowest_bit(fresh);
            next++;
        }
    }
}
