// A whole group shares one worker's memory and its 64 searches, with barriers between the levels. A small team takes
// each vertex of the frontier, and the whole group takes each hub.

#define TEAM (GROUP_SIZE < 4 ? GROUP_SIZE : 4)
#define HUB_DEGREE 64
#define MOST_HUBS (LOCAL_BYTES / 32 < 256 ? LOCAL_BYTES / 32 : 256)

// 64-bit atomics are an extension, so the news goes in as two halves.
void offer_news(global ulong *words, global int *queued, global int *next, local int *next_size, int w, ulong news) {
    uint2 fresh = as_uint2(news & ~words[2 * w]);
    if ((fresh.x | fresh.y) == 0) return;
    global uint *reached = (global uint *) (words + 2 * w + 1);
    if (fresh.x != 0) atomic_or(reached, fresh.x);
    if (fresh.y != 0) atomic_or(reached + 1, fresh.y);
    if (atomic_xchg(queued + w, 1) == 0) next[atomic_inc(next_size)] = w;
}

kernel void search_breadth_first_groups(int first_processor, graph_t out, graph_t in, sources_t sources, int lanes,
                                        breadth_memory_t memory, optional_rows_t rows) {
    int vertices = out.vertices;
    int end_source = sources.first + sources.count;
    local int next_size, touched_size, hubs;
    local int hub[MOST_HUBS];
    local ulong hub_news[MOST_HUBS];
    int worker = first_processor + get_group_id(0);
    int item = get_local_id(0);
    global ulong *own = memory.words + worker * WORDS_A_VERTEX * vertices;
    global ulong *frontier_news = own + 2 * vertices;
    global int *frontiers = memory.lists + worker * LISTS * (vertices + 1);
    global int *touched = frontiers + 2 * (vertices + 1);
    global int *queued = frontiers + 3 * (vertices + 1);

    for (int first = sources.first + worker * lanes; first < end_source; first += sources.workers * lanes) {
        int size = min(lanes, end_source - first);
        int first_row = rows.wanted ? (first - sources.first) * vertices : 0;
        int cells = rows.wanted ? size * vertices : 0;
        for (int cell = item; cell < cells; cell += GROUP_SIZE) rows.cells[first_row + cell] = UNREACHABLE;
        for (int lane = item; lane < size; lane += GROUP_SIZE) {
            frontiers[lane] = first + lane;
            own[2 * (first + lane) + 1] = 1UL << lane;
        }
        if (item == 0) touched_size = 0;
        for (int level = 0; size > 0; level++) {
            global int *frontier = frontiers + (level & 1) * (vertices + 1);
            global int *next = frontiers + (~level & 1) * (vertices + 1);
            barrier(CLK_LOCAL_MEM_FENCE);
            if (item == 0) next_size = hubs = 0;
            barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);

            long found = 0;
            for (int i = item; i < size; i += GROUP_SIZE) {
                int v = frontier[i];
                ulong seen = own[2 * v];
                ulong news = own[2 * v + 1] ^ seen;
                own[2 * v] = seen | news;
                queued[v] = 0;
                if (seen == 0) touched[atomic_inc(&touched_size)] = v;
                found += popcount(news);
                if (rows.wanted) write_level(rows.cells, first_row + v, vertices, news, level);
                int slot = out.offsets[v + 1] - out.offsets[v] < HUB_DEGREE ? MOST_HUBS : atomic_inc(&hubs);
                frontier_news[i] = slot < MOST_HUBS ? 0 : news;
                if (slot < MOST_HUBS) {
                    hub[slot] = v;
                    hub_news[slot] = news;
                }
            }
            if (found > 0) combine_add_long(memory.pairs, worker * vertices + level, found);
            barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);

            for (int i = item / TEAM; i < size; i += GROUP_SIZE / TEAM) {
                ulong news = frontier_news[i];
                int end = news == 0 ? 0 : out.offsets[frontier[i] + 1];
                for (int arc = out.offsets[frontier[i]] + (item & (TEAM - 1)); arc < end; arc += TEAM) {
                    offer_news(own, queued, next, &next_size, out.targets[arc], news);
                }
            }
            for (int i = 0; i < min(hubs, MOST_HUBS); i++) {
                for (int arc = out.offsets[hub[i]] + item; arc < out.offsets[hub[i] + 1]; arc += GROUP_SIZE) {
                    offer_news(own, queued, next, &next_size, out.targets[arc], hub_news[i]);
                }
            }
            barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
            size = next_size;
        }
        for (int i = item; i < touched_size; i += GROUP_SIZE) {
            own[2 * touched[i]] = 0;
            own[2 * touched[i] + 1] = 0;
        }
        barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
    }
}
