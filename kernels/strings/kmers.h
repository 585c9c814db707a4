// Hashing and comparing the k-mers of a text of bases. A k-mer and its flip are the same, unless `sided`.

#include "text.h"

#define BASE_BITS 2
#define WORD_BASES 32

// Hashes the marked k-mers of a block of 64 positions to below `cells`, and returns their number. Touching the cells
// in a loop of its own lets their cache misses overlap.
int hash_block(global const ulong *text, int mirror, int sided, int k, int round, int cells, int block, ulong marks,
               int *cell) {
    int count = 0;
    for (; marks != 0; marks &= marks - 1) {
        int position = 64 * block + lowest_bit(marks);
        int head = min(WORD_BASES, k);
        ulong forward = symbols(text, BASE_BITS, position, head);
        ulong flipped = symbols(text, BASE_BITS, mirror - position - k, head);
        for (int done = head; done < k; done += WORD_BASES) {
            int more = min(WORD_BASES, k - done);
            forward = hash64(forward + round) + symbols(text, BASE_BITS, position + done, more);
            flipped = hash64(flipped + round) + symbols(text, BASE_BITS, mirror - position - k + done, more);
        }
        ulong either = sided != 0 ? forward : (ulong) min((long) forward, (long) flipped);
        cell[count] = (int) ((hash64(either + round * 0x9e3779b97f4a7c15UL) >> 32) * (ulong) cells >> 32);
        count++;
    }
    return count;
}

bool same_kmer(global const ulong *text, int mirror, int sided, int k, int a, int b) {
    return compare_runs(text, BASE_BITS, a, b, k) == 0
           || (sided == 0 && compare_runs(text, BASE_BITS, a, mirror - b - k, k) == 0);
}
