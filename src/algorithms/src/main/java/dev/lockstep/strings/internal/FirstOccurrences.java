package dev.lockstep.strings.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.primitives.ArraysSteps;
import dev.lockstep.internal.steps.strings.BucketRanges;
import dev.lockstep.internal.steps.strings.BucketTables;
import dev.lockstep.internal.steps.strings.KmerBucketsSteps;
import dev.lockstep.internal.steps.strings.KmerClaimsSteps;
import dev.lockstep.internal.steps.strings.KmerTally;
import dev.lockstep.internal.steps.strings.KmerText;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Finds where each distinct k-mer first occurs. Positions are bits, 64 to a block. */
final class FirstOccurrences {
    private static final int MOST_CELLS = 1 << 28;
    private static final int MOST_DEALT = MOST_CELLS / 2;
    private static final int BLOCKS_PER_DEALER = 1024;
    private static final int SMALL_TABLES = 1 << 20;

    private FirstOccurrences() {}

    /** Uses up {@code marked}, which has the positions of all k-mers, and counts the repeats if the tally wants them. */
    static Longs among(Machine machine, KmerText text, Longs marked, KmerTally tally) {
        boolean suitsBuckets = Backend.of(machine).tuning() == Tuning.CPU
                && !Backend.of(machine).isPram()
                && text.mirror() / 2 <= MOST_DEALT;
        return suitsBuckets && droppedRepeatsByBuckets(machine, text, marked, tally)
                ? marked
                : byClaims(machine, text, marked, tally);
    }

    static int cellsFor(int kmers) {
        return (int) Math.min(MOST_CELLS, 2L * kmers);
    }

    static Longs byClaims(Machine machine, KmerText text, Longs pending, KmerTally tally) {
        int blocks = pending.length();
        Longs firsts = Buffers.longs(machine, blocks, 0);
        int left = text.mirror() / 2;
        try (Ints winner = machine.ints(cellsFor(left));
                Ints counts = machine.ints(blocks)) {
            for (int round = 0; left > 0; round++) {
                int cells = cellsFor(left);
                ArraysSteps.fillInts(machine, cells, winner, Integer.MAX_VALUE);
                KmerClaimsSteps.claimCells(machine, blocks, text, round, cells, pending, winner);
                KmerClaimsSteps.confirmClaims(
                        machine, blocks, text, round, cells, winner, pending, firsts, counts, tally);
                left = Scan.reduce(machine, counts, blocks, Scan.Operation.SUM);
            }
        }
        return firsts;
    }

    /** Gives up, having changed nothing, if a much repeated k-mer makes one bucket far larger than the others. */
    static boolean droppedRepeatsByBuckets(Machine machine, KmerText text, Longs marked, KmerTally tally) {
        int blocks = marked.length();
        int dealers = Math.max(1, Sizes.ceilDiv(blocks, BLOCKS_PER_DEALER));
        int workers = Math.min(Backend.of(machine).width(), KmerBucketsSteps.BUCKETS / 8);
        try (Scope scope = machine.scope()) {
            Ints starts = machine.ints((long) KmerBucketsSteps.BUCKETS * dealers);
            KmerBucketsSteps.countKmers(machine, dealers, text, marked, blocks, BLOCKS_PER_DEALER, dealers, starts);
            int kmers = Scan.offsets(machine, starts, starts.length());
            BucketRanges buckets = new BucketRanges(kmers, dealers, starts);
            Ints sizes = machine.ints(KmerBucketsSteps.BUCKETS);
            KmerBucketsSteps.measureBuckets(machine, sizes.length(), buckets, sizes);
            long cells = 2L << Sizes.ceilLog2(Scan.reduce(machine, sizes, sizes.length(), Scan.Operation.GREATEST));
            if (cells * workers > Math.max(SMALL_TABLES, kmers)) {
                return false;
            }
            Longs entries = machine.longs(kmers);
            KmerBucketsSteps.dealKmers(
                    machine, dealers, text, marked, blocks, BLOCKS_PER_DEALER, dealers, starts, entries);
            Ints repeats = Buffers.ints(machine, 2L * blocks, 0);
            BucketTables tables = new BucketTables(workers, (int) cells, machine.ints(cells * workers));
            KmerBucketsSteps.markRepeats(machine, workers, text, entries, buckets, tables, repeats, tally);
            KmerBucketsSteps.dropRepeats(machine, blocks, repeats, marked);
            return true;
        }
    }
}
