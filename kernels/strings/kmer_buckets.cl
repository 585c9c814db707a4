// Finds the first occurrence of each k-mer as kmer_claims.cl does, in the form that suits a CPU: the k-mers are dealt
// into buckets by their hash, in the order of the text, and each bucket goes through a table that fits the cache.
// An entry is a hash above a position. Equal hashes are confirmed on the text.

#include "kmers.h"

#define BUCKETS 256
#define BUCKET_SHIFT 23

// Where the buckets lie among `kmers` entries: each has a start for every dealer.
typedef struct {
    int kmers;
    int dealers;
    global const int *starts;
} bucket_ranges_t;

// A table for each worker, of `cells` cells, a power of two. A cell holds the place of an entry.
typedef struct {
    int workers;
    int cells;
    global int *places;
} bucket_tables_t;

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

int bucket_start(bucket_ranges_t buckets, int bucket) {
    return bucket < BUCKETS ? buckets.starts[bucket * buckets.dealers] : buckets.kmers;
}

kernel void measure_buckets(bucket_ranges_t buckets, global int *size) {
    int bucket = get_global_id(0);
    size[bucket] = bucket_start(buckets, bucket + 1) - bucket_start(buckets, bucket);
}

// Looks the i-th entry up among those from `first`. Returns where its k-mer first occurs, or enters it and returns NONE.
int earlier_position(kmer_text_t text, global const long *entries, int i, int first, bucket_tables_t tables,
                     int table) {
    long entry = entries[i];
    int cell = (int) (entry >> 32) & (tables.cells - 1);
    for (; tables.places[table + cell] >= first; cell = (cell + 1) & (tables.cells - 1)) {
        long earlier = entries[tables.places[table + cell]];
        if (earlier >> 32 == entry >> 32 && same_kmer(text, (int) (entry & INT_MAX), (int) (earlier & INT_MAX))) {
            return (int) (earlier & INT_MAX);
        }
    }
    tables.places[table + cell] = i;
    return NONE;
}

// A worker's buckets come in increasing order, so a place before the current bucket marks an empty cell and the table
// is cleared only once.
kernel void mark_repeats(kmer_text_t text, global const long *entries, bucket_ranges_t buckets, bucket_tables_t tables,
                         global uint *repeats, kmer_tally_t tally) {
    int worker = get_global_id(0);
    int table = worker * tables.cells;
    for (int cell = 0; cell < tables.cells; cell++) tables.places[table + cell] = NONE;
    for (int bucket = worker; bucket < BUCKETS; bucket += tables.workers) {
        int first = bucket_start(buckets, bucket);
        int end = bucket_start(buckets, bucket + 1);
        for (int i = first; i < end; i++) {
            int earlier = earlier_position(text, entries, i, first, tables, table);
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
