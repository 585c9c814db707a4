// Finds the first occurrence of each k-mer, with a processor for every 64 positions.
//
// In a round every pending k-mer claims a hashed cell, which goes to the lowest position. The winner is a first
// occurrence, a loser whose text equals the winner's is a repeat, and the other losers try again with another hash.

#include "kmers.h"

kernel void claim_cells(kmer_text_t text, int round, int cells, global const ulong *pending, global int *winner) {
    int block = get_global_id(0);
    ulong marks = pending[block];
    if (marks == 0) return;
    int cell[64];
    int count = hash_block(text, round, cells, block, marks, cell);
    for (int i = 0; i < count; i++) {
        combine_min(winner, cell[i], 64 * block + lowest_bit(marks));
        marks &= marks - 1;
    }
}

kernel void confirm_claims(kmer_text_t text, int round, int cells, global const int *winner, global ulong *pending,
                           global ulong *firsts, global int *pending_count, kmer_tally_t tally) {
    int block = get_global_id(0);
    ulong marks = pending[block];
    if (marks == 0) {
        pending_count[block] = 0;
        return;
    }
    int rival[64];
    int count = hash_block(text, round, cells, block, marks, rival);
    for (int i = 0; i < count; i++) rival[i] = winner[rival[i]];
    ulong won = 0;
    ulong collided = 0;
    for (int i = 0; i < count; i++) {
        int bit = lowest_bit(marks);
        int position = 64 * block + bit;
        if (rival[i] == position) {
            won |= 1UL << bit;
        } else if (!same_kmer(text, position, rival[i])) {
            collided |= 1UL << bit;
        } else if (tally.wanted) {
            combine_add(tally.repeats, rival[i], 1);
        }
        marks &= marks - 1;
    }
    firsts[block] |= won;
    pending[block] = collided;
    pending_count[block] = (int) popcount(collided);
}
