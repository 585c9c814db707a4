// What only an OpenCL driver sees: the built-ins that stepc translates by name, and the loop around a step.
// The machine defines CPU_TUNING (with POCL_CPU on PoCL's CPU device), or else GROUP_SIZE (a power of two) and
// LOCAL_BYTES for the group forms. A launch runs the processors from _first up to _end.

#ifdef CPU_TUNING
// One work-item a thread draws spans of processors until none is left, which balances skewed work whatever the
// driver's scheduler does. Each work-item draws one ticket too many, and the last to do so resets the counter.
int _draw_span(global int *tickets, int spans) {
    int workers = (int) get_global_size(0);
    int ticket = atomic_inc(tickets);
    if (ticket == spans + workers - 1) atomic_xchg(tickets, 0);
    return ticket;
}

#define LAUNCH_PARAMETERS int _first, int _end, int _span, global int *_tickets
#define FOR_EACH_PROCESSOR                                                                                        \
    for (int _spans = (_end - _first - 1) / _span + 1, _drawn; (_drawn = _draw_span(_tickets, _spans)) < _spans;) \
        for (int _processor = _first + _drawn * _span, _to = _processor + min(_span, _end - _processor);          \
             _processor < _to; _processor++)

// A locked instruction stalls a CPU, so look first. A stale value only costs an atomic that changes nothing.
#define WOULD_CHANGE(test) (test)
#else
#define LAUNCH_PARAMETERS int _first, int _end
#define FOR_EACH_PROCESSOR                            \
    int _processor = _first + (int) get_global_id(0); \
    if (_processor < _end)

#define WOULD_CHANGE(test) true
#endif

// A step's helpers take many arguments, so on a CPU a call can cost as much as the body. Other drivers built on
// Clang accept __builtin_prefetch too, and then end the process when they translate it.
#ifdef POCL_CPU
#define _HELPER static __attribute__((always_inline))
#define fetch_early(array, index) __builtin_prefetch((const void *) (size_t) ((array) + (index)))
#define fetch_to_write(array, index) __builtin_prefetch((const void *) (size_t) ((array) + (index)), 1)
#else
#define _HELPER
#define fetch_early(array, index) ((void) (index))
#define fetch_to_write(array, index) ((void) (index))
#endif

void combine_min(global int *cells, int index, int value) {
    if (WOULD_CHANGE(value < cells[index])) atomic_min(cells + index, value);
}

void combine_max(global int *cells, int index, int value) {
    if (WOULD_CHANGE(value > cells[index])) atomic_max(cells + index, value);
}

void combine_add(global int *cells, int index, int value) {
    atomic_add(cells + index, value);
}

void combine_or_bits(global uint *cells, int index, uint value) {
    if (WOULD_CHANGE((cells[index] & value) != value)) atomic_or(cells + index, value);
}
#define combine_or(cells, index, value) combine_or_bits((global uint *) (cells), index, value)

// 64-bit atomics are an extension. Nobody reads the cell during the launch, so two halves and a carry will do.
void combine_add_long(global long *cells, int index, long value) {
    global uint *halves = (global uint *) (cells + index);
#ifdef __ENDIAN_LITTLE__
    int low_half = 0;
#else
    int low_half = 1;
#endif
    uint low = (uint) value;
    uint before = atomic_add(halves + low_half, low);
    uint high = (uint) ((ulong) value >> 32) + (before + low < before);
    if (high != 0) atomic_add(halves + (1 - low_half), high);
}
