// Breadth-first search from up to 64 sources at once, a bit for each, after Then and others' MS-BFS. A worker runs
// whole searches over lists of the vertices that have news, so a level costs no launch and no sweep.
//
// Each worker has WORDS_A_VERTEX * vertices words and LISTS * (vertices + 1) list cells, at first 0:
//   words[2v]             the sources that had reached v when the level began
//   words[2v + 1]         the same, with those that this level has added
//   words[2 vertices + i] the sources that are new to the frontier's i-th vertex
//   lists                 two frontiers, the vertices to clear afterwards, and flags that only the group form needs

#include "search/pause.h"
#include "search/sources.h"
#include "search/unreachable.h"

#define WORDS_A_VERTEX 3
#define LISTS 4
#define LANES 64

// A sweep over all arcs is cheaper than pushing along more than this part of them.
#define SWEEP_FROM_ONE_IN 3

// What a vertex costs of the quota, beside its arcs.
#define VERTEX_COST 4

// The phases of a search. Each is a loop that can pause anywhere. A level gathers, and then pushes or pulls.
#define FILLING 0
#define SEEDING 1
#define GATHERING 2
#define PUSHING 3
#define PULLING 4
#define CLEARING 5

// The memory of all workers, each of which takes `lanes` sources at a time.
typedef struct {
    int vertices;
    int lanes;
    global ulong *words;
    global int *lists;
} breadth_memory_t;

// pairs[worker * vertices + d] counts the pairs at distance d. The i-th listed source gets eccentricity[i].
typedef struct {
    global long *pairs;
    global long *eccentricity;
    bool with_rows;
    global long *rows;
} breadth_results_t;

typedef struct {
    int worker;
    int first;     // of the sources in hand, counted from sources.first
    int phase;
    int at;        // in the phase's loop
    int level;
    int size;      // of the frontier
    int next_size;
    int touched;
    long to_push;
    ulong running; // the sources that had news at the last level
    ulong heard;   // and those that have had some at this one
    int scanned;   // the arcs that the group form has taken of each row in its tile
} batch_t;

void save_batch(pause_t pause, const batch_t *batch) {
    int cell = batch->worker * SAVED_CELLS;
    pause.saved[cell] = batch->first;
    pause.saved[cell + 1] = batch->phase;
    pause.saved[cell + 2] = batch->at;
    pause.saved[cell + 3] = batch->level;
    pause.saved[cell + 4] = batch->size;
    pause.saved[cell + 5] = batch->next_size;
    pause.saved[cell + 6] = batch->touched;
    pause.saved[cell + 7] = batch->to_push;
    pause.saved[cell + 8] = (long) batch->running;
    pause.saved[cell + 9] = (long) batch->heard;
    pause.saved[cell + 10] = batch->scanned;
}

void restore_batch(pause_t pause, batch_t *batch) {
    int cell = batch->worker * SAVED_CELLS;
    batch->first = (int) pause.saved[cell];
    batch->phase = (int) pause.saved[cell + 1];
    batch->at = (int) pause.saved[cell + 2];
    batch->level = (int) pause.saved[cell + 3];
    batch->size = (int) pause.saved[cell + 4];
    batch->next_size = (int) pause.saved[cell + 5];
    batch->touched = (int) pause.saved[cell + 6];
    batch->to_push = pause.saved[cell + 7];
    batch->running = (ulong) pause.saved[cell + 8];
    batch->heard = (ulong) pause.saved[cell + 9];
    batch->scanned = (int) pause.saved[cell + 10];
}

int own_words(breadth_memory_t memory, const batch_t *batch) {
    return batch->worker * WORDS_A_VERTEX * memory.vertices;
}

int own_list(breadth_memory_t memory, const batch_t *batch, int list) {
    return (batch->worker * LISTS + list) * (memory.vertices + 1);
}

int sources_in_hand(sources_t sources, breadth_memory_t memory, const batch_t *batch) {
    return min(memory.lanes, sources.count - batch->first);
}

int phase_length(sources_t sources, breadth_memory_t memory, breadth_results_t results, const batch_t *batch) {
    if (batch->phase == GATHERING || batch->phase == PUSHING) return batch->size;
    if (batch->phase == PULLING) return memory.vertices;
    if (batch->phase == CLEARING) return batch->touched;
    int in_hand = sources_in_hand(sources, memory, batch);
    return batch->phase == SEEDING ? in_hand : results.with_rows ? in_hand * memory.vertices : 0;
}

// Counts each search as `vertices`, less what those in hand are known to have reached.
long work_left(sources_t sources, breadth_memory_t memory, const batch_t *batch) {
    if (batch->first >= sources.count) return 0;
    long turns = 1 + (sources.count - 1 - batch->first) / ((long) sources.workers * memory.lanes);
    return 1 + (turns * memory.vertices - batch->touched) * min(memory.lanes, sources.count);
}

void write_level(global long *rows, int cell, int stride, ulong lanes, int level) {
    for (; lanes != 0; lanes &= lanes - 1) rows[cell + lowest_bit(lanes) * stride] = level;
}

void seed_lane(sources_t sources, breadth_memory_t memory, const batch_t *batch, int lane) {
    int source = sources.list[sources.first + batch->first + lane];
    memory.lists[own_list(memory, batch, 0) + lane] = source;
    memory.words[own_words(memory, batch) + 2 * source + 1] = 1UL << lane;
}

// Goes on to the next phase. Of a work-group, only the item that is `writing` records the searches that have ended.
void end_phase(graph_t out, sources_t sources, breadth_memory_t memory, breadth_results_t results, batch_t *batch,
               bool writing) {
    int phase = batch->phase;
    batch->at = 0;
    if (phase == FILLING) {
        batch->phase = SEEDING;
    } else if (phase == SEEDING) {
        batch->size = sources_in_hand(sources, memory, batch);
        batch->level = 0;
        batch->phase = GATHERING;
    } else if (phase == GATHERING) {
        batch->phase = batch->to_push > ((long) out.arcs + out.vertices) / SWEEP_FROM_ONE_IN ? PULLING : PUSHING;
        batch->to_push = 0;
        ulong ended = writing ? batch->running & ~batch->heard : 0;
        write_level(results.eccentricity, sources.first + batch->first, 1, ended, batch->level - 1);
        batch->running = batch->heard;
        batch->heard = 0;
    } else if (phase == CLEARING) {
        ulong ended = writing ? batch->running : 0;
        write_level(results.eccentricity, sources.first + batch->first, 1, ended, batch->level - 1);
        batch->running = 0;
        batch->touched = 0;
        batch->first += min(sources.workers * memory.lanes, sources.count - batch->first);
        batch->phase = FILLING;
    } else {
        batch->size = batch->next_size;
        batch->next_size = 0;
        batch->level++;
        batch->phase = batch->size > 0 ? GATHERING : CLEARING;
    }
}

// Each of the next helpers does a stretch of one phase, and returns what that cost.

// Takes the news of the frontier's vertices, and counts it.
int gather_news(graph_t out, breadth_memory_t memory, breadth_results_t results, batch_t *batch, int budget) {
    int own = own_words(memory, batch);
    int frontier = own_list(memory, batch, batch->level & 1);
    int touched = own_list(memory, batch, 2);
    int touched_end = touched + batch->touched;
    int level = batch->level;
    int first_row = results.with_rows ? batch->first * memory.vertices : 0;
    int cost = results.with_rows ? LANES / 2 : VERTEX_COST;
    int start = batch->at;
    int end = stretch_end(start, batch->size, budget / cost);
    long found = 0;
    long to_push = end - start;
    ulong heard = 0;
    for (int i = start; i < end; i++) {
        int v = memory.lists[frontier + i];
        ulong seen = memory.words[own + 2 * v];
        ulong news = memory.words[own + 2 * v + 1] ^ seen;
        memory.words[own + 2 * v] = seen | news;
        memory.words[own + 2 * memory.vertices + i] = news;
        memory.lists[touched_end] = v;
        touched_end += (int) (~(seen | -seen) >> 63);
        found += (long) popcount(news);
        heard |= news;
        to_push += out.offsets[v + 1] - out.offsets[v];
        if (results.with_rows) write_level(results.rows, first_row + v, memory.vertices, news, level);
    }
    results.pairs[batch->worker * memory.vertices + level] += found;
    batch->touched = touched_end - touched;
    batch->to_push += to_push;
    batch->heard |= heard;
    batch->at = end;
    return (end - start) * cost;
}

// Sends the frontier's news along its arcs.
int push_news(graph_t out, breadth_memory_t memory, batch_t *batch, int budget) {
    int own = own_words(memory, batch);
    int frontier = own_list(memory, batch, batch->level & 1);
    int next = own_list(memory, batch, ~batch->level & 1);
    int end = next + batch->next_size;
    int size = batch->size;
    int spent = 0;
    int i = batch->at;
    for (; i < size && spent < budget; i++) {
        int v = memory.lists[frontier + i];
        ulong news = memory.words[own + 2 * memory.vertices + i];
        int first = out.offsets[v];
        int last = out.offsets[v + 1];
        spent += last - first + 1;
        for (int arc = first; arc < last; arc++) {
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
    batch->at = i;
    batch->next_size = end - next;
    return spent;
}

// The same by a sweep, in which each vertex that still lacks a source asks the tails of its arcs.
int pull_news(graph_t in, breadth_memory_t memory, batch_t *batch, int budget) {
    int own = own_words(memory, batch);
    int next = own_list(memory, batch, ~batch->level & 1);
    int end = next + batch->next_size;
    ulong running = batch->running;
    int start = batch->at;
    int stop = lower_bound(in.offsets, start + 1, stretch_end(start, in.vertices, budget),
                           stretch_end(in.offsets[start], INT_MAX, budget));
    for (int v = start; v < stop; v++) {
        ulong seen = memory.words[own + 2 * v];
        if ((running & ~seen) == 0) continue;
        ulong reached = seen;
        int last = in.offsets[v + 1];
        for (int arc = in.offsets[v]; arc < last; arc++) reached |= memory.words[own + 2 * in.targets[arc]];
        ulong fresh = reached ^ seen;
        memory.words[own + 2 * v + 1] = reached;
        memory.lists[end] = v;
        end += (int) ((fresh | -fresh) >> 63);
    }
    batch->at = stop;
    batch->next_size = end - next;
    return max(stop - start, in.offsets[stop] - in.offsets[start]);
}

// The phases before and after the levels, for every `stride`-th item from `start` up to `end`.
void prepare_or_clear(sources_t sources, breadth_memory_t memory, breadth_results_t results, const batch_t *batch,
                      int start, int end, int stride) {
    if (batch->phase == FILLING) {
        int first_row = results.with_rows ? batch->first * memory.vertices : 0;
        for (int cell = start; cell < end; cell += stride) results.rows[first_row + cell] = UNREACHABLE;
    } else if (batch->phase == SEEDING) {
        for (int lane = start; lane < end; lane += stride) seed_lane(sources, memory, batch, lane);
    } else {
        int own = own_words(memory, batch);
        int touched = own_list(memory, batch, 2);
        for (int i = start; i < end; i += stride) {
            int cell = own + 2 * memory.lists[touched + i];
            memory.words[cell] = 0;
            memory.words[cell + 1] = 0;
        }
    }
}

kernel void search_breadth_first(graph_t out, graph_t in, sources_t sources, breadth_memory_t memory,
                                 breadth_results_t results, pause_t pause) {
    batch_t batch = {.worker = get_global_id(0), .first = get_global_id(0) * memory.lanes};
    if (pause.resuming) restore_batch(pause, &batch);
    for (int budget = pause.quota; budget > 0 && batch.first < sources.count;) {
        int length = phase_length(sources, memory, results, &batch);
        if (batch.phase == GATHERING) {
            budget -= gather_news(out, memory, results, &batch, budget);
        } else if (batch.phase == PUSHING) {
            budget -= push_news(out, memory, &batch, budget);
        } else if (batch.phase == PULLING) {
            budget -= pull_news(in, memory, &batch, budget);
        } else {
            int end = stretch_end(batch.at, length, budget);
            prepare_or_clear(sources, memory, results, &batch, batch.at, end, 1);
            budget -= end - batch.at;
            batch.at = end;
        }
        if (batch.at == length) end_phase(out, sources, memory, results, &batch, true);
    }
    save_batch(pause, &batch);
    pause.left[batch.worker] = work_left(sources, memory, &batch);
}
