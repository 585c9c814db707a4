// A worker's share of the scratch memory. It searches from one root after another in a stretch of `cells`: a hash
// table of the vertices reached, then a record for each, then a heap. A search that outgrows the stretch gives up,
// and the driver repeats it with more room and fewer workers. Between searches the table is empty.

#define NO_CYCLE (LONG_MAX)
#define OUT_OF_ROOM (-2L)
#define EMPTY (-1L)

// What the length of a cycle must be.
#define ANY 0
#define ODD 1
#define EVEN 2

// Which vertices a root's search may enter. With an order, each cycle is found from its first vertex only.
#define EVERY_VERTEX 0
#define BY_NUMBER 1
#define BY_RANK 2

// What a launch is for: the least length of all roots, the length at each root, the vertices, or their number.
#define TO_COMPETE 0
#define TO_SURVEY 1
#define TO_TRACE 2
#define TO_COUNT 3

// The plan, which the driver writes and each worker copies into its job.
#define SLOTS 0
#define SCATTER 1
#define SHIFT 2
#define RECORDS 3
#define STRETCH 4
#define PARITY 5
#define ORDER 6
#define PURPOSE 7
#define WEIGHTED 8
#define DIRECTED 9
#define PLAN_SIZE 10

// The rest of a job.
#define TABLE_AT 10
#define RECORDS_AT 11
#define CYCLE_AT 12
#define ROOT 13
#define ROOT_RANK 14
#define REACHED 15
#define EVENTS 16
#define FULL 17
#define CUT_SHORT 18
#define JOB_SIZE 19

void take_job(global const int *plan, int worker, int *job) {
    for (int i = 0; i < JOB_SIZE; i++) job[i] = i < PLAN_SIZE ? plan[i] : 0;
    job[TABLE_AT] = worker * job[STRETCH];
    job[RECORDS_AT] = job[TABLE_AT] + job[SLOTS];
}

void take_root(global const int *rank, int *job, int root) {
    job[ROOT] = root;
    job[ROOT_RANK] = job[ORDER] == BY_RANK ? rank[root] : 0;
    job[FULL] = 0;
    job[CUT_SHORT] = 0;
}

bool may_enter(global const int *rank, int *job, int v) {
    if (job[ORDER] == BY_RANK) {
        int other = rank[v];
        return other > job[ROOT_RANK] || (other == job[ROOT_RANK] && v > job[ROOT]);
    }
    return job[ORDER] == BY_NUMBER ? v > job[ROOT] : v != job[ROOT];
}

bool has_parity(long total, int parity) {
    return parity == ANY || (int) (total & 1) == (parity & 1);
}

// The greatest length of that parity up to `limit`.
long rounded_down(long limit, int parity) {
    return has_parity(limit, parity) ? limit : limit - 1;
}

long pair(int high, int low) {
    return (long) ((ulong) (uint) high << 32 | (ulong) (uint) low);
}

int high_of(long both) {
    return (int) (both >> 32);
}

int low_of(long both) {
    return (int) both;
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
