// A whole group shares one worker's memory and its 64 searches. Each turn of its loop does a stretch of one phase, and
// every item keeps the same state. It always pushes, and leaves `to_push` at 0 for that.

#include "search/teams.gpu.h"

// What the items of a group add up in one turn.
typedef struct {
    int spent;
    int next_size;
    int touched;
    uint heard_low;
    uint heard_high;
    hubs_t hubs;
} turn_t;

void gather_news_together(breadth_memory_t memory, breadth_results_t results, const batch_t *batch, int end,
                          local turn_t *turn) {
    global ulong *own = memory.words + own_words(memory, batch);
    global int *frontier = memory.lists + own_list(memory, batch, batch->level & 1);
    global int *touched = memory.lists + own_list(memory, batch, 2);
    global int *queued = memory.lists + own_list(memory, batch, 3);
    long found = 0;
    ulong heard = 0;
    for (int i = batch->at + get_local_id(0); i < end; i += GROUP_SIZE) {
        int v = frontier[i];
        ulong seen = own[2 * v];
        ulong news = own[2 * v + 1] ^ seen;
        own[2 * v] = seen | news;
        own[2 * memory.vertices + i] = news;
        queued[v] = 0;
        if (seen == 0) touched[atomic_inc(&turn->touched)] = v;
        found += popcount(news);
        heard |= news;
        if (results.with_rows) {
            write_level(results.rows, batch->first * memory.vertices + v, memory.vertices, news, batch->level);
        }
    }
    if (found == 0) return;
    combine_add_long(results.pairs, batch->worker * memory.vertices + batch->level, found);
    atomic_or(&turn->heard_low, (uint) heard);
    atomic_or(&turn->heard_high, (uint) (heard >> 32));
}

// Sends the news of the frontier's i-th vertex along every `stride`-th of at most so many arcs, and returns which
// those were. 64-bit atomics are an extension, so it goes in as two halves.
row_part_t offer_news(graph_t out, breadth_memory_t memory, const batch_t *batch, int i, int most, int skip, int stride,
                      local turn_t *turn) {
    global ulong *own = memory.words + own_words(memory, batch);
    global int *next = memory.lists + own_list(memory, batch, ~batch->level & 1);
    global int *queued = memory.lists + own_list(memory, batch, 3);
    int v = memory.lists[own_list(memory, batch, batch->level & 1) + i];
    ulong news = own[2 * memory.vertices + i];
    row_part_t part = row_part(out, v, batch->scanned, most);
    for (int arc = part.first + skip; arc < part.end; arc += stride) {
        int w = out.targets[arc];
        uint2 fresh = as_uint2(news & ~own[2 * w]);
        if ((fresh.x | fresh.y) == 0) continue;
        global uint *reached = (global uint *) (own + 2 * w + 1);
        if (fresh.x != 0) atomic_or(reached, fresh.x);
        if (fresh.y != 0) atomic_or(reached + 1, fresh.y);
        if (atomic_xchg(queued + w, 1) == 0) next[atomic_inc(&turn->next_size)] = w;
    }
    return part;
}

void push_by_teams(graph_t out, breadth_memory_t memory, const batch_t *batch, int end, local turn_t *turn) {
    global int *frontier = memory.lists + own_list(memory, batch, batch->level & 1);
    int spent = 0;
    for (int i = batch->at + team_number(); i < end; i += TEAMS) {
        if (team_takes(out, frontier[i], batch->scanned, i, &turn->hubs, &spent)) {
            offer_news(out, memory, batch, i, HUB_DEGREE, place_in_team(), TEAM, turn);
        }
    }
    if (spent > 0) atomic_add(&turn->spent, spent);
}

kernel void search_breadth_first_groups(int first_processor, graph_t out, graph_t in, sources_t sources,
                                        breadth_memory_t memory, breadth_results_t results, pause_t pause) {
    local turn_t turn;
    int worker = first_processor + get_group_id(0);
    int item = get_local_id(0);
    batch_t batch = {.worker = worker, .first = worker * memory.lanes};
    if (pause.resuming) restore_batch(pause, &batch);
    for (int budget = pause.quota; budget > 0 && batch.first < sources.count;) {
        if (item == 0) {
            turn.spent = turn.hubs.count = turn.heard_low = turn.heard_high = 0;
            turn.next_size = batch.next_size;
            turn.touched = batch.touched;
        }
        barrier(CLK_LOCAL_MEM_FENCE);

        int length = phase_length(sources, memory, results, &batch);
        int cost = batch.phase == GATHERING && results.with_rows ? LANES / 2 : VERTEX_COST;
        int end = stretch_end(batch.at, length, batch.phase == PUSHING ? TILE : budget / cost);
        if (batch.phase == GATHERING) {
            gather_news_together(memory, results, &batch, end, &turn);
        } else if (batch.phase == PUSHING) {
            push_by_teams(out, memory, &batch, end, &turn);
        } else {
            prepare_or_clear(sources, memory, results, &batch, batch.at + item, end, GROUP_SIZE);
        }
        barrier(CLK_LOCAL_MEM_FENCE);
        int share = hub_share(&turn.hubs, budget);
        int arcs = turn.spent;
        bool tile_done = true;
        for (int hub = 0; hub < turn.hubs.count; hub++) {
            row_part_t part = offer_news(out, memory, &batch, turn.hubs.entry[hub], share, item, GROUP_SIZE, &turn);
            arcs += part.end - part.first;
            tile_done &= part.is_last;
        }
        barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);

        budget -= TURN_COST + (end - batch.at) * cost + ATOMIC_COST * arcs;
        batch.at = tile_done ? end : batch.at;
        batch.scanned = tile_done ? 0 : batch.scanned + share;
        batch.next_size = turn.next_size;
        batch.touched = turn.touched;
        batch.heard |= upsample(turn.heard_high, turn.heard_low);
        if (batch.at == length) end_phase(out, sources, memory, results, &batch, item == 0);
        barrier(CLK_LOCAL_MEM_FENCE);
    }
    barrier(CLK_GLOBAL_MEM_FENCE);
    if (item == 0) {
        save_batch(pause, &batch);
        pause.left[worker] = work_left(sources, memory, &batch);
    }
}
