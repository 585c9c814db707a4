// A driver may map a buffer's pages when they are first touched. Left to the first launch of a search, whose workers
// all start at once, that takes time which no quota counts. The machine can cut up this step's many short processors.

#include "deal.h"

#define CELLS_A_PAGE 512

// Writes to the first `pages` of each worker's stretch.
kernel void touch_stretches(scratch_t scratch, int pages) {
    int worker = get_global_id(0) / pages;
    int page = get_global_id(0) % pages;
    scratch.cells[scratch.workers * scratch.slots + worker * scratch.stretch + page * CELLS_A_PAGE] = 0;
}
