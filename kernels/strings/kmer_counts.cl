// Leaves out the k-mers that occur too seldom. `repeats` is what kmer_tally_t counted, and a processor takes 64
// positions.

kernel void drop_rare(global const int *repeats, int min_count, global ulong *firsts, global int *dropped) {
    int block = get_global_id(0);
    ulong rare = 0;
    for (ulong marks = firsts[block]; marks != 0; marks &= marks - 1) {
        int bit = lowest_bit(marks);
        if (repeats[64 * block + bit] < min_count - 1) rare |= 1UL << bit;
    }
    firsts[block] &= ~rare;
    dropped[block] = (int) popcount(rare);
}
