// Hashing and comparing the k-mers of a text of bases. A k-mer and its flip are the same, unless `sided`.

#include "text.h"

#define BASE_BITS 2
#define WORD_BASES 32

typedef struct {
    global const ulong *words;
    int mirror;
    int sided;
    int k;
} kmer_text_t;

// If `wanted`, counts how often each k-mer occurs again, at the position of its first occurrence.
typedef struct {
    bool wanted;
    global int *repeats;
} kmer_tally_t;

// Hashes the marked k-mers of a block of 64 positions to below `cells`, and returns their number. Touching the cells
// in a loop of its own lets their cache misses overlap.
int hash_block(kmer_text_t text, int round, int cells, int block, ulong marks, int *cell) {
    text_t bases = {.words = text.words, .bits = BASE_BITS};
    int k = text.k;
    int count = 0;
    for (; marks != 0; marks &= marks - 1) {
        int position = 64 * block + lowest_bit(marks);
        int head = min(WORD_BASES, k);
        ulong forward = symbols(bases, position, head);
        ulong flipped = symbols(bases, text.mirror - position - k, head);
        for (int done = head; done < k; done += WORD_BASES) {
            int more = min(WORD_BASES, k - done);
            forward = hash64(forward + round) + symbols(bases, position + done, more);
            flipped = hash64(flipped + round) + symbols(bases, text.mirror - position - k + done, more);
        }
        ulong either = text.sided != 0 ? forward : (ulong) min((long) forward, (long) flipped);
        cell[count] = (int) ((hash64(either + round * 0x9e3779b97f4a7c15UL) >> 32) * (ulong) cells >> 32);
        count++;
    }
    return count;
}

bool same_kmer(kmer_text_t text, int a, int b) {
    text_t bases = {.words = text.words, .bits = BASE_BITS};
    int k = text.k;
    return compare_runs(bases, a, b, k) == 0
           || (text.sided == 0 && compare_runs(bases, a, text.mirror - b - k, k) == 0);
}
