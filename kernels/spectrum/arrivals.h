// Records of the non-backtracking walks that arrive at a vertex. The walks start at the root's neighbours, one branch
// after another, and never pass the root; a walk's level is its number of edges. The table holds pair(vertex, its
// newest record), and a record is named by its first cell.

#include "tally.h"

// pair(level, cell) comes first.
#define LINKS 1      // pair(the vertex's next older record, the next record in its level of the current branch)
#define STAMP 2      // pair(the last branch to arrive, a number of the search's own)
#define BY_BRANCH 3  // The walks of that branch.
#define BY_ALL 4

typedef struct {
    int branch;    // The root's arc after the one that starts the current branch.
    int level;
    int record;    // The one that is being extended, or NONE.
    int upcoming;  // The first record of the next level, or NONE.
    int degree;    // The arcs that it may take, as far as its row has been scanned.
} branch_t;

void keep_branch(global long *saved, job_t *job, branch_t *branch) {
    branch->branch = (int) keep(saved, job, branch->branch);
    branch->level = (int) keep(saved, job, branch->level);
    branch->record = (int) keep(saved, job, branch->record);
    branch->upcoming = (int) keep(saved, job, branch->upcoming);
    branch->degree = (int) keep(saved, job, branch->degree);
}

int vertex_at(global const long *cells, int record) {
    return high_of(cells[low_of(cells[record])]);
}

int older_than(global const long *cells, int record) {
    return high_of(cells[record + LINKS]);
}

bool is_current(global const long *cells, branch_t *branch, int record) {
    return high_of(cells[record + STAMP]) == branch->branch;
}

long earlier_walks(global const long *cells, branch_t *branch, int record) {
    return cells[record + BY_ALL] - (is_current(cells, branch, record) ? cells[record + BY_BRANCH] : 0);
}

// Makes a record for v in the next level, which the caller must open. Returns NONE if there is no room.
int new_record(global long *cells, job_t *job, branch_t *branch, int cell, int v) {
    job->full = job->reached == job->records;
    if (job->full) return NONE;
    int record = job->records_at + job->record_size * job->reached;
    job->reached++;
    cells[record] = pair(branch->level + 1, cell);
    cells[record + LINKS] = pair(low_of(cells[cell]), NONE);
    cells[record + STAMP] = EMPTY;
    cells[record + BY_ALL] = 0;
    cells[cell] = pair(v, record);
    return record;
}

// For the first arrival of the current branch.
void open_record(global long *cells, branch_t *branch, int record, int own_number) {
    cells[record + LINKS] = pair(older_than(cells, record), branch->upcoming);
    cells[record + STAMP] = pair(branch->branch, own_number);
    cells[record + BY_BRANCH] = 0;
    branch->upcoming = record;
}

void add_walks(global long *cells, int record, long walks) {
    cells[record + BY_BRANCH] += walks;
    cells[record + BY_ALL] += walks;
}
