// Tests one overlap after another of a string with itself, without comparing a periodic start again for each.
//
// For each power of two, `misses` keeps where the last comparison of about that length failed: as a position in the
// text, and as an offset in the slot. Two such comparisons within half their length share a period, and fail where it
// ends in the text or in the slot. One look there refutes the rest, so all n lengths take O(n log n) time. A miss is
// only a place to look first, so any contents give the right answer.

#define MISS_CLASSES 32

// Each end of the string is compared with both ends.
#define MISS_CELLS (4 * 2 * MISS_CLASSES)

bool differs_at(text_t text, int start, int position, int length, int offset) {
    return offset > 0 && offset < length && symbols(text, start + offset, 1) != symbols(text, position + offset, 1);
}

// Whether the runs at `start` and `position` are equal. `pair`, from 0 to 3, names the two ends and is one processor's.
bool overlaps_itself(text_t text, int start, int position, int length, global int *misses, int pair) {
    int base = 2 * MISS_CLASSES * pair;
    for (int cell = base + 2 * (31 - (int) clz(length)); cell >= base; cell -= 2) {
        if (misses[cell] == 0) continue;
        if (differs_at(text, start, position, length, misses[cell] - position)) return false;
        if (differs_at(text, start, position, length, misses[cell + 1])) return false;
    }
    int same = common_length(text, start, position, length);
    if (same == length) return true;
    int latest = base + 2 * (31 - (int) clz(same | 1));
    misses[latest] = position + same;
    misses[latest + 1] = same;
    return false;
}
