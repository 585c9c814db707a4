// Records and a binary heap of events, for the searches that grow like Dijkstra's. The table holds pair(vertex,
// record), the root has record 0, and a record's first field is its cell. An event is a time and a subject.

#include "job.h"

#define RECORD_SIZE 8
#define UNREACHED (LONG_MAX)

// The fuel for an event's way through the heap.
#define STEPS_AN_EVENT 6

int field(job_t *job, int record, int which) {
    return job->records_at + RECORD_SIZE * record + which;
}

int vertex_of(global const long *cells, job_t *job, int record) {
    return high_of(cells[(int) cells[field(job, record, 0)]]);
}

// An empty cell gives NONE.
int record_in(global const long *cells, int cell) {
    return low_of(cells[cell]);
}

// Returns NONE if there is no room.
int new_record(global long *cells, job_t *job, int cell, int v) {
    int record = job->reached;
    if (record == job->records) {
        job->full = true;
        return NONE;
    }
    job->reached = record + 1;
    cells[cell] = pair(v, record);
    cells[field(job, record, 0)] = cell;
    return record;
}

int heap_at(job_t *job) {
    return field(job, job->records, 0);
}

void put_event(global long *cells, int heap, int place, long time, long subject) {
    cells[heap + 2 * place] = time;
    cells[heap + 2 * place + 1] = subject;
}

void push_event(global long *cells, job_t *job, long time, long subject) {
    int heap = heap_at(job);
    int place = job->events;
    if (heap + 2 * place == job->stretch_end) {
        job->full = true;
        return;
    }
    job->events = place + 1;
    while (place > 0) {
        int above = (place - 1) >> 1;
        long other = cells[heap + 2 * above];
        if (other <= time) break;
        put_event(cells, heap, place, other, cells[heap + 2 * above + 1]);
        place = above;
    }
    put_event(cells, heap, place, time, subject);
}

long next_time(global const long *cells, job_t *job) {
    return job->events == 0 || job->full ? UNREACHED : cells[heap_at(job)];
}

// Returns the subject of the earliest event.
long pop_event(global long *cells, job_t *job) {
    int heap = heap_at(job);
    long subject = cells[heap + 1];
    int size = job->events - 1;
    job->events = size;
    job->fuel -= STEPS_AN_EVENT;
    long time = cells[heap + 2 * size];
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
        if (child + 1 < size && cells[heap + 2 * child + 2] < cells[heap + 2 * child]) child++;
        long other = cells[heap + 2 * child];
        if (other >= time) break;
        put_event(cells, heap, place, other, cells[heap + 2 * child + 1]);
        place = child;
    }
    put_event(cells, heap, place, time, cells[heap + 2 * size + 1]);
    return subject;
}
