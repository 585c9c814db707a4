// A worker's job: where its memory lies, which root it has come to, and how far that search has got. Every function
// that returns whether it is over may stop when the fuel is spent, and goes on from there when it is called again.

#include "deal.h"
#include "lengths.h"
#include "search/weighted_graph.h"

#define EMPTY (-1L)

// A unit of fuel pays for one arc or one record.
#define ACCESSES_A_STEP 4

// The phases of a root. A search may have phases of its own between GROWING and TRACING.
#define IDLE 0
#define STARTING 1
#define GROWING 2
#define TRACING 8
#define FORGETTING 9

typedef struct {
    int table_at;
    int mask;
    uint scatter;
    int shift;
    int records_at;
    int records;
    int record_size;
    int stretch_end;

    int fuel;
    int finished;
    int saved_at;
    bool saving;

    // These last from one launch to the next.
    int place;
    int phase;
    int root;
    int root_rank;
    int parity;
    long limit;    // Longer cycles are of no interest.
    long least;    // A cycle this short ends the search.
    long found;
    int scanned;   // The arcs already taken of a row in which the search paused.
    int reached;
    int events;
    bool full;
    bool cut_short;
} job_t;

long pair(int high, int low) {
    return (long) ((ulong) (uint) high << 32 | (ulong) (uint) low);
}

int high_of(long both) {
    return (int) (both >> 32);
}

int low_of(long both) {
    return (int) both;
}

// Saves the next value of the worker's state or loads it, so that one list of fields serves both ways.
long keep(global long *saved, job_t *job, long value) {
    int at = job->saved_at;
    job->saved_at = at + 1;
    if (!job->saving) return saved[at];
    saved[at] = value;
    return value;
}

// Returns whether the worker has places left. Only then is there more to keep.
bool keep_job(deal_t deal, int worker, job_t *job) {
    job->saved_at = worker * SAVED_SIZE;
    job->place = (int) keep(deal.turn.saved, job, job->place);
    if (job->place >= deal.window.to) return false;
    job->phase = (int) keep(deal.turn.saved, job, job->phase);
    job->root = (int) keep(deal.turn.saved, job, job->root);
    job->root_rank = (int) keep(deal.turn.saved, job, job->root_rank);
    job->parity = (int) keep(deal.turn.saved, job, job->parity);
    job->limit = keep(deal.turn.saved, job, job->limit);
    job->least = keep(deal.turn.saved, job, job->least);
    job->found = keep(deal.turn.saved, job, job->found);
    job->scanned = (int) keep(deal.turn.saved, job, job->scanned);
    job->reached = (int) keep(deal.turn.saved, job, job->reached);
    job->events = (int) keep(deal.turn.saved, job, job->events);
    job->full = keep(deal.turn.saved, job, job->full) != 0;
    job->cut_short = keep(deal.turn.saved, job, job->cut_short) != 0;
    return true;
}

void lay_out_job(deal_t deal, int worker, job_t *job) {
    job->table_at = worker * deal.scratch.slots;
    job->mask = deal.scratch.slots - 1;
    job->scatter = deal.scratch.scatter;
    job->shift = deal.scratch.shift;
    job->records_at = deal.scratch.workers * deal.scratch.slots + worker * deal.scratch.stretch;
    job->records = deal.scratch.records;
    job->record_size = deal.scratch.record_size;
    job->stretch_end = job->records_at + deal.scratch.stretch;
    job->fuel = 1 + deal.turn.quota / ACCESSES_A_STEP;
    job->place = deal.window.from + worker;
}

// Returns whether the worker goes on from an earlier launch, so that the caller must load the rest of its state.
bool start_turn(deal_t deal, int worker, job_t *job) {
    lay_out_job(deal, worker, job);
    return deal.turn.resuming && keep_job(deal, worker, job);
}

// Returns whether the worker will go on in a later launch, so that the caller must save the rest of its state.
bool end_turn(deal_t deal, int worker, job_t *job) {
    if (deal.turn.reporting && job->finished > 0) combine_add(deal.turn.signals, FINISHED, job->finished);
    job->saving = true;
    if (!keep_job(deal, worker, job)) return false;
    deal.turn.signals[PAUSED] = deal.turn.number;
    return true;
}

bool can_go_on(root_window_t window, job_t *job) {
    return job->place < window.to && job->fuel > 0;
}

void enter_phase(job_t *job, int phase) {
    job->phase = phase;
    job->scanned = 0;
}

void take_root(root_order_t order, job_t *job, int root, long limit, long least) {
    job->root = root;
    job->root_rank = order.kind == BY_RANK ? order.rank[root] : 0;
    job->limit = limit;
    job->least = least;
    job->found = NO_CYCLE;
    job->full = false;
    job->cut_short = false;
    enter_phase(job, STARTING);
}

void hand_back_if_full(root_window_t window, job_t *job) {
    window.unfinished[job->place] = job->full ? job->root : NONE;
}

void move_on(root_window_t window, job_t *job) {
    job->finished += !job->full;
    job->place += min(window.workers, window.to - job->place);
    job->phase = IDLE;
    job->fuel--;
}

void leave_root(root_window_t window, job_t *job) {
    hand_back_if_full(window, job);
    move_on(window, job);
}

// All ones if the search may enter v, else 0. Under an order that is a toss-up, so hot loops do not branch on it.
long entry_mask(root_order_t order, job_t *job, int v) {
    if (order.kind == BY_RANK) return (pair(job->root_rank, job->root) - pair(order.rank[v], v)) >> 63;
    return order.kind == BY_NUMBER ? (job->root - v) >> 31 : -(v != job->root);
}

bool may_enter(root_order_t order, job_t *job, int v) {
    return entry_mask(order, job, v) != 0;
}

// Pays for as much of a row as the fuel allows, from `arc` on, and returns where that ends. Afterwards job->scanned is
// 0 if it is the row's end.
int take_arcs(job_t *job, int arc, int row_end) {
    int allowed = max(job->fuel, 1);
    job->fuel = allowed - (row_end - arc) - 1;
    if (row_end - arc <= allowed) {
        job->scanned = 0;
        return row_end;
    }
    job->scanned += allowed;
    return arc + allowed;
}

// For a loop over short rows that keeps its fuel in a local, takes off each row's arcs and 1, and lets the last row end
// early by what is lacking. Notes how much of that row is taken, and returns whether any is left.
bool stopped_in_row(job_t *job, int fuel, int degree) {
    job->fuel = fuel;
    job->scanned = fuel < -1 ? degree + fuel + 1 : 0;
    return fuel < -1;
}

// The cell that holds pair(v, something), or the empty one that would. The table is never full.
int cell_of(global const long *cells, int table, int mask, uint scatter, int shift, int v) {
    int slot = (int) ((uint) v * scatter >> shift);
    long entry = cells[table + slot];
    while (entry != EMPTY && high_of(entry) != v) {
        slot = (slot + 1) & mask;
        entry = cells[table + slot];
    }
    return table + slot;
}

int cell_for(global const long *cells, job_t *job, int v) {
    return cell_of(cells, job->table_at, job->mask, job->scatter, job->shift, v);
}

// Empties the table, and returns whether that is over. The low half of a record's first field is its cell.
bool forget_all(global long *cells, job_t *job) {
    int count = min(job->reached, max(job->fuel, 1));
    int size = job->record_size;
    int end = job->records_at + size * job->reached;
    for (int at = end - size * count; at < end; at += size) cells[low_of(cells[at])] = EMPTY;
    job->fuel -= count;
    job->reached -= count;
    job->events = 0;
    return job->reached == 0;
}
