// Every cycle of one length through a root, by backtracking over simple paths. A breadth-first search to half the
// length comes first, so that a path is dropped once it is too far from the root to return in time. Of a cycle's two
// directions, the one that leaves by the lower neighbour counts.
//
// The table holds pair(vertex, 2 * distance + whether it is on the path). A record's first field is a cell, in queue
// order. The path lies in the other fields, a depth each: pair(cell, next arc) and the ACE so far.

#include "tally.h"

#define PLACE 1
#define ACE 2
#define RECORD_SIZE 3

// Phases beside those of job.h.
#define FOLLOWING 3
#define WRITING 4

// A root stops after `most_cycles`, and passes over those whose ACE is greater than `most_ace`. steps[0] is raised by
// the arcs tried and the vertices measured, which is the same however the roots are dealt.
typedef struct {
    long most_cycles;
    int most_ace;
    global long *steps;
} path_limits_t;

// Room for the cycles from number `first` on, or for none if they are only counted. With `numbered`, a root's cycles
// start at its cell of `starts`, and else at 0. A worker that pauses sets one of the `waiting` to the turn's number.
typedef struct {
    long first;
    int capacity;
    global int *cycles;
    bool numbered;
    global const long *starts;
    global int *waiting;
} cycle_window_t;

#define FOR_FUEL 0
#define FOR_ROOM 1
#define REASONS 2

typedef struct {
    int head;
    int depth;
    long steps;
} path_t;

void keep_path(global long *saved, job_t *job, path_t *path) {
    path->head = (int) keep(saved, job, path->head);
    path->depth = (int) keep(saved, job, path->depth);
}

int field(job_t *job, int record, int which) {
    return job->records_at + RECORD_SIZE * record + which;
}

void add_vertex(global long *cells, job_t *job, int cell, int v, int distance) {
    job->full = job->reached == job->records;
    if (job->full) return;
    cells[cell] = pair(v, 2 * distance);
    cells[field(job, job->reached, 0)] = cell;
    job->reached++;
}

// Returns whether it is over.
bool measure_distances(graph_t graph, root_order_t order, global long *cells, job_t *job, path_t *path) {
    if (job->phase == STARTING) {
        add_vertex(cells, job, cell_for(cells, job, job->root), job->root, 0);
        path->head = 0;
        enter_phase(job, GROWING);
    }
    while (path->head < job->reached && !job->full) {
        if (job->fuel <= 0) return false;
        long own = cells[(int) cells[field(job, path->head, 0)]];
        int distance = low_of(own) / 2 + 1;
        if (distance > job->limit / 2) break;
        int arc = graph.offsets[high_of(own)] + job->scanned;
        for (int end = take_arcs(job, arc, graph.offsets[high_of(own) + 1]); arc < end && !job->full; arc++) {
            int v = graph.targets[arc];
            int cell = cell_for(cells, job, v);
            if (cells[cell] == EMPTY && may_enter(order, job, v)) add_vertex(cells, job, cell, v, distance);
        }
        if (job->scanned == 0) path->head++;
    }
    return true;
}

void step_forward(graph_t graph, global long *cells, job_t *job, path_t *path, int cell, int ace) {
    path->depth++;
    cells[cell] += 1;
    cells[field(job, path->depth, PLACE)] = pair(cell, graph.offsets[high_of(cells[cell])]);
    cells[field(job, path->depth, ACE)] = ace;
}

void step_back(global long *cells, job_t *job, path_t *path) {
    cells[high_of(cells[field(job, path->depth, PLACE)])] -= 1;
    path->depth--;
}

int vertex_on_path(global const long *cells, job_t *job, int depth) {
    return high_of(cells[high_of(cells[field(job, depth, PLACE)])]);
}

// Tries the arcs of the path's last vertex until one leads on. The last vertex of a cycle is added only to write it.
void try_arcs(graph_t graph, bins_t bins, path_limits_t limits, bool writing, global long *cells, job_t *job,
              path_t *path, root_tally_t *tally) {
    long place = cells[field(job, path->depth, PLACE)];
    int so_far = (int) cells[field(job, path->depth, ACE)];
    int end = graph.offsets[high_of(cells[high_of(place)]) + 1];
    int arc = low_of(place);
    int stop = arc + min(end - arc, job->fuel);
    int edges_left = bins.longest - path->depth - 1;
    int above = edges_left == 1 ? vertex_on_path(cells, job, 1) : NONE;
    int next = NONE;
    int ace = 0;
    for (; arc < stop && next == NONE && job->found < limits.most_cycles; arc++) {
        int v = graph.targets[arc];
        if (v <= above) continue;
        int cell = cell_for(cells, job, v);
        int mark = low_of(cells[cell]);
        if ((mark & 1) != 0 || mark >> 1 > edges_left) continue;
        ace = so_far + ace_of(graph, bins, v);
        if (ace > limits.most_ace) continue;
        if (edges_left > 1 || writing) {
            next = cell;
        } else {
            job->found++;
            add_wide(cells, tally, ace, 1, 0);
        }
    }
    path->steps += arc - low_of(place);
    job->fuel -= 1 + arc - low_of(place);
    cells[field(job, path->depth, PLACE)] = pair(high_of(place), arc);
    if (next != NONE) {
        step_forward(graph, cells, job, path, next, ace);
        if (edges_left == 1) enter_phase(job, WRITING);
    } else if (arc == end) {
        step_back(cells, job, path);
    }
}

// Returns false if the cycle lies beyond the window.
bool write_cycle(cycle_window_t window, global long *cells, job_t *job, path_t *path) {
    long place = (window.numbered ? window.starts[job->root] : 0) + job->found - window.first;
    if (place >= window.capacity) return false;
    for (; job->scanned <= path->depth && job->fuel > 0; job->scanned++, job->fuel--) {
        window.cycles[(int) place * (path->depth + 1) + job->scanned] = vertex_on_path(cells, job, job->scanned);
    }
    if (job->scanned > path->depth) {
        job->found++;
        step_back(cells, job, path);
        enter_phase(job, FOLLOWING);
    }
    return true;
}

// The bins have one length.
kernel void enumerate_cycles(graph_t graph, root_order_t order, deal_t deal, bins_t bins, path_limits_t limits,
                             bin_counts_t counts, cycle_window_t window) {
    int worker = get_global_id(0);
    job_t job = {0};
    path_t path = {0};
    root_tally_t tally = {0};
    if (start_turn(deal, worker, &job)) {
        keep_path(deal.turn.saved, &job, &path);
        keep_tally(deal.turn.saved, &job, &tally);
    }
    lay_out_tally(bins, &job, &tally);
    bool has_room = true;
    while (has_room && can_go_on(deal.window, &job)) {
        if (job.phase == IDLE) take_root(order, &job, deal.window.roots[job.place], bins.longest, bins.longest);
        if (job.phase < FOLLOWING) {
            if (!measure_distances(graph, order, deal.scratch.cells, &job, &path)) break;
            job.found = 0;
            path.depth = -1;
            enter_phase(&job, FOLLOWING);
            if (job.full) continue;
            path.steps += job.reached;
            int cell = cell_for(deal.scratch.cells, &job, job.root);
            step_forward(graph, deal.scratch.cells, &job, &path, cell, ace_of(graph, bins, job.root));
        } else if (job.phase == WRITING) {
            has_room = write_cycle(window, deal.scratch.cells, &job, &path);
        } else if (path.depth >= 0 && job.found < limits.most_cycles) {
            try_arcs(graph, bins, limits, window.capacity > 0, deal.scratch.cells, &job, &path, &tally);
        } else if (report_tally(deal.scratch.cells, &job, &tally, false, counts)) {
            if (forget_all(deal.scratch.cells, &job)) leave_root(deal.window, &job);
        }
    }
    if (path.steps > 0) combine_add_long(limits.steps, 0, path.steps);
    if (end_turn(deal, worker, &job)) {
        window.waiting[has_room ? FOR_FUEL : FOR_ROOM] = deal.turn.number;
        keep_path(deal.turn.saved, &job, &path);
        keep_tally(deal.turn.saved, &job, &tally);
    }
}
