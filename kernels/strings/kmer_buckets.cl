// Finds the first occurrence of each k-mer as kmer_claims.cl does, in the form that suits a CPU: the k-mers are dealt
// into buckets by their hash, in the order of the text, and each bucket goes through a table that fits the cache.
// An entry is a hash above a position. Equal hashes are confirmed on the text.

#include "kmers.h"

#define BUCKETS 256
#define BUCKET_SHIFT 23

// A processor takes `grain` blocks of 64 positions. Counts are stored bucket by bucket, for one scan to place them.
kernel void count_kmers(kmer_text_t text, global const ulong *marked, int blocks, int grain, int dealers,
                        global int *counts) {
    int dealer = get_global_id(0);
    int seen[BUCKETS];
    int hash[64];
    for (int bucket = 0; bucket < BUCKETS; bucket++) seen[bucket] = 0;
    for (int block = dealer * grain; block < block_end(dealer, grain, blocks); block++) {
        int count = hash_block(text, 0, INT_MAX, block, marked[block], hash);
        for (int i = 0; i < count; i++) seen[hash[i] >> BUCKET_SHIFT]++;
    }
    for (int bucket = 0; bucket < BUCKETS; bucket++) counts[bucket * dealers + dealer] = seen[bucket];
}

kernel void deal_kmers(kmer_text_t text, global const ulong *marked, int blocks, int grain, int dealers,
                       global const int *starts, global long *entries) {
    int dealer = get_global_id(0);
    int next[BUCKETS];
    int hash[64];
    for (int bucket = 0; bucket < BUCKETS; bucket++) next[bucket] = starts[bucket * dealers + dealer];
    for (int block = dealer * grain; block < block_end(dealer, grain, blocks); block++) {
        ulong marks = marked[block];
        int count = hash_block(text, 0, INT_MAX, block, marks, hash);
        for (int i = 0; i < count; i++) {
            int bucket = hash[i] >> BUCKET_SHIFT;
            entries[next[bucket]] = (long) hash[i] << 32 | (64 * block + lowest_bit(marks));
            next[bucket]++;
            marks &= marks - 1;
        }
    }
}

int bucket_end(global const int *starts, int dealers, int kmers, int bucket) {
    return bucket + 1 < BUCKETS ? starts[(bucket + 1) * dealers] : kmers;
}

kernel void measure_buckets(global const int *starts, int dealers, int kmers, global int *size) {
    int bucket = get_global_id(0);
    size[bucket] = bucket_end(starts, dealers, kmers, bucket) - starts[bucket * dealers];
}

// Looks the i-th entry up among those from `first`. Returns where its k-mer first occurs, or enters it and returns NONE.
int earlier_position(kmer_text_t text, global const long *entries, int i, int first, global int *tables, int table,
                     int cells) {
    long entry = entries[i];
    int cell = (int) (entry >> 32) & (cells - 1);
    for (; tables[table + cell] >= first; cell = (cell + 1) & (cells - 1)) {
        long earlier = entries[tables[table + cell]];
        if (earlier >> 32 == entry >> 32 && same_kmer(text, (int) (entry & INT_MAX), (int) (earlier & INT_MAX))) {
            return (int) (earlier & INT_MAX);
        }
    }
    tables[table + cell] = i;
    return NONE;
}

// A processor's table has `cells` cells, a power of two, and holds places in `entries`. Its buckets come in increasing
// order, so a place before the current bucket marks an empty cell and the table is cleared only once.
kernel void mark_repeats(kmer_text_t text, global const long *entries, int kmers, global const int *starts, int dealers,
                         int workers, int cells, global int *tables, global uint *repeats, kmer_tally_t tally) {
    int worker = get_global_id(0);
    int table = worker * cells;
    for (int cell = 0; cell < cells; cell++) tables[table + cell] = NONE;
    for (int bucket = worker; bucket < BUCKETS; bucket += workers) {
        int first = starts[bucket * dealers];
        int end = bucket_end(starts, dealers, kmers, bucket);
        for (int i = first; i < end; i++) {
            int earlier = earlier_position(text, entries, i, first, tables, table, cells);
            if (earlier != NONE) {
                int position = (int) (entries[i] & INT_MAX);
                combine_or(repeats, position >> 5, 1U << (position & 31));
                if (tally.wanted) combine_add(tally.repeats, earlier, 1);
            }
        }
    }
}

kernel void drop_repeats(global const uint *repeats, global ulong *marked) {
    int block = get_global_id(0);
    marked[block] &= ~((ulong) repeats[2 * block + 1] << 32 | (ulong) repeats[2 * block]);
}
