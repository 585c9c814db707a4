// Records and a binary heap of events, for the searches that grow like Dijkstra's. The table holds pair(vertex,
// record), the root has record 0, and a record's first field is its cell. An event is a time and a subject.

#include "scratch.h"

#define RECORD_SIZE 8
#define UNREACHED (LONG_MAX)

long weight_of(global const long *weights, int *job, int arc) {
    return job[WEIGHTED] ? weights[arc] : 1L;
}

int field(int *job, int record, int which) {
    return job[RECORDS_AT] + RECORD_SIZE * record + which;
}

int vertex_of(global const long *cells, int *job, int record) {
    return high_of(cells[(int) cells[field(job, record, 0)]]);
}

int cell_for(global const long *cells, int *job, int v) {
    return cell_of(cells, job[TABLE_AT], job[SLOTS] - 1, job[SCATTER], job[SHIFT], v);
}

// An empty cell gives NONE.
int record_in(global const long *cells, int cell) {
    return low_of(cells[cell]);
}

// Returns NONE if there is no room.
int new_record(global long *cells, int *job, int cell, int v) {
    int record = job[REACHED];
    if (record == job[RECORDS]) {
        job[FULL] = 1;
        return NONE;
    }
    job[REACHED] = record + 1;
    cells[cell] = pair(v, record);
    cells[field(job, record, 0)] = cell;
    return record;
}

void forget_all(global long *cells, int *job) {
    for (int record = 0; record < job[REACHED]; record++) cells[(int) cells[field(job, record, 0)]] = EMPTY;
    job[REACHED] = 0;
    job[EVENTS] = 0;
}

int heap_at(int *job) {
    return field(job, job[RECORDS], 0);
}

void put_event(global long *cells, int heap, int place, long time, long subject) {
    cells[heap + 2 * place] = time;
    cells[heap + 2 * place + 1] = subject;
}

void push_event(global long *cells, int *job, long time, long subject) {
    int heap = heap_at(job);
    int place = job[EVENTS];
    if (heap + 2 * place == job[TABLE_AT] + job[STRETCH]) {
        job[FULL] = 1;
        return;
    }
    job[EVENTS] = place + 1;
    while (place > 0) {
        int above = (place - 1) >> 1;
        long other = cells[heap + 2 * above];
        if (other <= time) break;
        put_event(cells, heap, place, other, cells[heap + 2 * above + 1]);
        place = above;
    }
    put_event(cells, heap, place, time, subject);
}

long next_time(global const long *cells, int *job) {
    return job[EVENTS] == 0 || job[FULL] ? UNREACHED : cells[heap_at(job)];
}

// Returns the subject of the earliest event.
long pop_event(global long *cells, int *job) {
    int heap = heap_at(job);
    long subject = cells[heap + 1];
    int size = job[EVENTS] - 1;
    job[EVENTS] = size;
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
