// Shortest cycle of a given parity through a root of an undirected graph, with or without weights, in polynomial
// time. Trees grow from the root as in Dijkstra's algorithm until an edge between two of them closes such a cycle.
//
// A vertex has two states: the shortest path that reaches it, and the shortest simple path of the other parity. An
// edge that closes an odd cycle within one tree is a bridge; as in Edmonds' matching algorithm the cycle becomes a
// blossom, and each of its vertices gets its second state by going round the other way. Events are ordered by twice
// the distance, so a cycle appears when the trees have half its length.
//
// For ANY and ODD each neighbour of the root starts a tree. An even cycle needs two trees that count parity from
// opposite sides, so the neighbours are split by one bit of their position at a time.

#include "events.h"

// A record. State 2r is the first of record r, and 2r + 1 the second.
#define FIRST 1
#define SECOND 2
#define TREE 3
#define PARENT 4
#define BASE 5
#define BRIDGE 6
#define SETTLED 7

// Phases beside those of job.h.
#define PLANTING 3
#define REPLANTING 4

#define NO_BRIDGE (-1L)

// After rival_time only one tree has events, and unless trees have touched nothing can close.
typedef struct {
    int first_open;   // The position of the first neighbour that the root may enter.
    int split_bits;   // The bits still to split the neighbours by, the current one lowest.
    int scanning;     // The state whose arcs are being taken, or NONE.
    long bridge;      // The two states of the bridge whose blossom is being shrunk.
    long bridge_time;
    long closing;     // The two states of the edge that closes the cycle.
    long latest_time;
    long latest_tree;
    long rival_time;
    int top_task;
    int traced;
} search_t;

void keep_search(global long *saved, job_t *job, search_t *search) {
    search->first_open = (int) keep(saved, job, search->first_open);
    search->split_bits = (int) keep(saved, job, search->split_bits);
    search->scanning = (int) keep(saved, job, search->scanning);
    search->bridge = keep(saved, job, search->bridge);
    search->bridge_time = keep(saved, job, search->bridge_time);
    search->closing = keep(saved, job, search->closing);
    search->latest_time = keep(saved, job, search->latest_time);
    search->latest_tree = keep(saved, job, search->latest_tree);
    search->rival_time = keep(saved, job, search->rival_time);
    search->top_task = (int) keep(saved, job, search->top_task);
    search->traced = (int) keep(saved, job, search->traced);
}

long state_length(global const long *cells, job_t *job, int state) {
    return cells[field(job, state >> 1, FIRST + (state & 1))];
}

int base_of(global long *cells, job_t *job, int member) {
    int record = member;
    int above = (int) cells[field(job, record, BASE)];
    while (above != record) {
        int further = (int) cells[field(job, above, BASE)];
        cells[field(job, record, BASE)] = further;
        record = above;
        above = further;
        job->fuel--;
    }
    return record;
}

bool share_base(global long *cells, job_t *job, int member, int other) {
    int base = base_of(cells, job, member);
    return base == base_of(cells, job, other);
}

void schedule(global long *cells, job_t *job, search_t *search, long time, long tree, long subject) {
    push_event(cells, job, time, subject);
    if (tree != search->latest_tree) search->rival_time = max(search->rival_time, min(time, search->latest_time));
    if (time > search->latest_time) {
        search->latest_time = time;
        search->latest_tree = tree;
    }
}

// The tree that the root's edge to `record` belongs to.
long tree_of_root_edge(job_t *job, search_t *search, int position, int record) {
    return job->parity == EVEN ? (position & search->split_bits & -search->split_bits) != 0 : record;
}

// Offers the unsettled vertex v, whose cell is given, a path through `state`.
void offer_path(global long *cells, job_t *job, search_t *search, int cell, int v, int state, long tree, long reach) {
    int record = record_in(cells, cell);
    if (2 * reach > job->limit) {
        // Another tree may still come to v.
        if (reach < job->limit) search->rival_time = UNREACHED;
        return;
    }
    if (record == NONE) {
        record = new_record(cells, job, cell, v);
        if (record == NONE) return;
        cells[field(job, record, SECOND)] = UNREACHED;
        cells[field(job, record, BASE)] = record;
        cells[field(job, record, SETTLED)] = 0;
    } else if (reach >= cells[field(job, record, FIRST)]) {
        return;
    }
    cells[field(job, record, FIRST)] = reach;
    cells[field(job, record, TREE)] = tree;
    cells[field(job, record, PARENT)] = state;
    schedule(cells, job, search, 2 * reach, tree, pair(NONE, record));
}

// Takes an edge from `state`, at whose end the path has length `reach`, to both states of `record`.
void meet(global long *cells, job_t *job, search_t *search, int state, long tree, long reach, int record,
          bool same_tree) {
    if (!same_tree) search->rival_time = UNREACHED;
    for (int other = 2 * record; other < 2 * record + 2; other++) {
        long rest = state_length(cells, job, other);
        if (rest > job->limit - reach) continue;
        long total = reach + rest;
        if (!same_tree) {
            if (!has_parity(total, job->parity)) continue;
            job->found = total;
            search->closing = pair(state, other);
            job->limit = total <= job->least ? 0 : rounded_down(total - 1, job->parity);
        } else if (job->parity != ANY && (total & 1) == 1 && cells[field(job, record, SETTLED)] != 0
                   && !share_base(cells, job, record, state >> 1)) {
            schedule(cells, job, search, total, tree, pair(state, other));
        }
    }
}

void scan_state(weighted_graph_t network, root_order_t order, global long *cells, job_t *job, search_t *search) {
    int state = search->scanning;
    int own = state >> 1;
    int u = vertex_of(cells, job, own);
    long tree = cells[field(job, own, TREE)];
    long so_far = state_length(cells, job, state);
    int arc = network.graph.offsets[u] + job->scanned;
    int end = take_arcs(job, arc, network.graph.offsets[u + 1]);
    for (; arc < end && so_far < job->limit && !job->full; arc++) {
        int v = network.graph.targets[arc];
        long reach = so_far + arc_weight(network, arc);
        int cell = cell_for(cells, job, v);
        int record = record_in(cells, cell);
        if (record == 0) {
            if (cells[field(job, own, PARENT)] == 0) continue;
            int row = network.graph.offsets[v];
            int position = lower_bound(network.graph.targets, row, network.graph.offsets[v + 1], u) - row;
            meet(cells, job, search, state, tree, reach, 0, tree == tree_of_root_edge(job, search, position, own));
        } else if (record != NONE) {
            meet(cells, job, search, state, tree, reach, record, tree == cells[field(job, record, TREE)]);
            if (job->limit > 0 && cells[field(job, record, SETTLED)] == 0) {
                offer_path(cells, job, search, cell, v, state, tree, reach);
            }
        } else if (may_enter(order, job, v)) {
            offer_path(cells, job, search, cell, v, state, tree, reach);
        }
    }
    if (arc < end) job->scanned = 0;
    if (job->scanned == 0) search->scanning = NONE;
}

// One step of the climb from both ends of a bridge to their common blossom, by the end that is further from the root.
void shrink_blossom(global long *cells, job_t *job, search_t *search) {
    long bridge = search->bridge;
    int one = base_of(cells, job, high_of(bridge) >> 1);
    int other = base_of(cells, job, low_of(bridge) >> 1);
    if (one == other) {
        search->bridge = NO_BRIDGE;
        return;
    }
    bool first_end = cells[field(job, one, FIRST)] >= cells[field(job, other, FIRST)];
    int record = first_end ? one : other;
    cells[field(job, record, SECOND)] = search->bridge_time - cells[field(job, record, FIRST)];
    int own_end = first_end ? high_of(bridge) : low_of(bridge);
    cells[field(job, record, BRIDGE)] = pair(own_end, own_end ^ high_of(bridge) ^ low_of(bridge));
    cells[field(job, record, BASE)] = cells[field(job, record, PARENT)] >> 1;
    search->scanning = 2 * record + 1;
}

// Returns whether the trees have grown as far as they can.
bool follow_events(weighted_graph_t network, root_order_t order, global long *cells, job_t *job, search_t *search) {
    while (job->fuel > 0) {
        if (search->scanning != NONE) {
            scan_state(network, order, cells, job, search);
        } else if (search->bridge != NO_BRIDGE) {
            shrink_blossom(cells, job, search);
        } else {
            long time = next_time(cells, job);
            if (time > min(job->limit, search->rival_time)) return true;
            long subject = pop_event(cells, job);
            if (high_of(subject) != NONE) {
                search->bridge = subject;
                search->bridge_time = time;
            } else if (cells[field(job, low_of(subject), SETTLED)] == 0) {
                cells[field(job, low_of(subject), SETTLED)] = 1;
                search->scanning = 2 * low_of(subject);
            }
        }
    }
    return false;
}

// Finds the bits in which the positions of the root's open neighbours differ. Returns whether it is over.
bool choose_split_bits(graph_t graph, root_order_t order, job_t *job, search_t *search) {
    if (job->scanned == 0) {
        search->first_open = NONE;
        search->split_bits = 0;
    }
    int row = graph.offsets[job->root];
    int arc = row + job->scanned;
    for (int end = take_arcs(job, arc, graph.offsets[job->root + 1]); arc < end; arc++) {
        if (!may_enter(order, job, graph.targets[arc])) continue;
        if (search->first_open == NONE) search->first_open = arc - row;
        search->split_bits |= (arc - row) ^ search->first_open;
    }
    if (job->parity != EVEN) search->split_bits = min(search->split_bits, 1);
    return job->scanned == 0;
}

void plant_root(global long *cells, job_t *job, search_t *search) {
    int origin = new_record(cells, job, cell_for(cells, job, job->root), job->root);
    cells[field(job, origin, FIRST)] = 0;
    cells[field(job, origin, SECOND)] = UNREACHED;
    cells[field(job, origin, BASE)] = origin;
    cells[field(job, origin, SETTLED)] = 1;
    search->scanning = NONE;
    search->bridge = NO_BRIDGE;
    search->latest_time = 0;
    search->latest_tree = NONE;
    search->rival_time = 0;
    enter_phase(job, PLANTING);
}

void plant_trees(weighted_graph_t network, root_order_t order, global long *cells, job_t *job, search_t *search) {
    int row = network.graph.offsets[job->root];
    int arc = row + job->scanned;
    for (int end = take_arcs(job, arc, network.graph.offsets[job->root + 1]); arc < end && !job->full; arc++) {
        int v = network.graph.targets[arc];
        if (!may_enter(order, job, v)) continue;
        long tree = tree_of_root_edge(job, search, arc - row, job->reached);
        offer_path(cells, job, search, cell_for(cells, job, v), v, 0, tree, arc_weight(network, arc));
    }
    if (job->scanned == 0 || job->full) enter_phase(job, GROWING);
}

bool grow(weighted_graph_t network, root_order_t order, global long *cells, job_t *job, search_t *search) {
    if (job->phase == STARTING) {
        if (!choose_split_bits(network.graph, order, job, search)) return false;
        enter_phase(job, REPLANTING);
    }
    while (search->split_bits != 0) {
        if (job->fuel <= 0) return false;
        if (job->phase == REPLANTING) {
            if (forget_all(cells, job)) plant_root(cells, job, search);
        } else if (job->phase == PLANTING) {
            plant_trees(network, order, cells, job, search);
        } else if (follow_events(network, order, cells, job, search)) {
            if (job->limit <= 0 || job->full) return true;
            search->split_bits &= search->split_bits - 1;
            enter_phase(job, REPLANTING);
        }
    }
    return true;
}

// A trace unfolds the two paths that the closing edge joins. A task pair(state, 2 * record + backwards) stands for the
// path from a state up to a record. The tasks are stacked where the heap was.
void start_trace(global long *cells, job_t *job, search_t *search) {
    cells[heap_at(job)] = pair(low_of(search->closing), 0);
    cells[heap_at(job) + 1] = pair(high_of(search->closing), 1);
    search->top_task = heap_at(job) + 1;
    search->traced = 0;
}

bool trace_step(global long *cells, job_t *job, search_t *search, global int *cycle, int at) {
    int top = search->top_task;
    int state = high_of(cells[top]);
    int destination = low_of(cells[top]);
    int record = state >> 1;
    int backwards = destination & 1;
    if (record != destination >> 1) {
        bool second = (state & 1) == 1;
        long link = cells[field(job, record, second ? BRIDGE : PARENT)];
        cells[top + backwards] = pair(low_of(link), destination);
        cells[top + 1 - backwards] = pair(second ? high_of(link) : state, 2 * record + 1 - backwards);
        search->top_task++;
        return false;
    }
    if (record != 0 || search->traced == 0) {
        search->traced++;
        cycle[at + search->traced] = vertex_of(cells, job, record);
    }
    search->top_task--;
    if (top > heap_at(job)) return false;
    cycle[at] = search->traced;
    return true;
}

#include "trace.h"
