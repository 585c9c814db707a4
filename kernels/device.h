// What only an OpenCL driver sees: the built-ins that stepc translates by name, and the loop around a step.
// The machine defines CPU_TUNING, or else GROUP_SIZE (a power of two) and LOCAL_BYTES for the group forms.

#ifdef CPU_TUNING
#define FOR_EACH_PROCESSOR                                      \
    int _from = _first + (int) get_global_id(0) * _span;        \
    int _to = _from + min(_span, _end - _from);                 \
    for (int _processor = _from; _processor < _to; _processor++)

// A locked instruction stalls a CPU, so look first. A stale value only costs an atomic that changes nothing.
#define WOULD_CHANGE(test) (test)
#else
#define FOR_EACH_PROCESSOR                            \
    int _processor = _first + (int) get_global_id(0); \
    if (_processor < _end)

#define WOULD_CHANGE(test) true
#endif

#if defined(CPU_TUNING) && defined(__clang__)
#define fetch_early(array, index) __builtin_prefetch((const void *) (size_t) ((array) + (index)))
#else
#define fetch_early(array, index) ((void) (index))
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
