package dev.lockstep.strings.internal;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.strings.Characters;
import dev.lockstep.core.internal.strings.FlatStrings;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.strings.KmerCountsSteps;
import dev.lockstep.internal.steps.strings.KmerTally;
import dev.lockstep.internal.steps.strings.KmerText;
import dev.lockstep.internal.steps.strings.KmersSteps;
import dev.lockstep.internal.steps.strings.Pieces;
import dev.lockstep.internal.steps.strings.Text;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import dev.lockstep.strings.Flip;

/** Runs of a set's text that hold each of its frequent enough k-mers once, found as {@code kernels/strings/kmers.cl} describes. */
record DistinctKmers(Pieces pieces, int kmers, int skipped, int rare) {
    /** Overlaps are summed from both sides, in an {@code int}. */
    private static final long MOST_UNPACKED = 1 << 30;

    /** Returns the total length of the runs, or refuses them if they are too long to pack. */
    static int totalLength(int kmers, int runs, int k) {
        long total = kmers + (long) runs * (k - 1);
        if (total > MOST_UNPACKED) {
            throw new ResourceLimitException("the " + runs + " runs of distinct k-mers have " + total
                    + " characters, and the limit is " + MOST_UNPACKED + "; pack the input in parts");
        }
        return (int) total;
    }

    /** Estimates the peak: the input, its packed and marked forms, the table, and any counts. */
    static double bytesNeeded(int length, int minCount) {
        return (minCount > 1 ? 6.0 : 2.0) * length + (double) Integer.BYTES * FirstOccurrences.cellsFor(length);
    }

    static DistinctKmers of(Machine machine, FlatStrings strings, int k, Flip flip, int minCount) {
        Nucleotides.require(strings);
        int length = (int) strings.totalLength();
        int blocks = Sizes.ceilDiv(length, Long.SIZE);
        Bytes input = machine.upload(strings.characters().bytes(), length);
        Text text = TextPacking.pack(
                machine, input, Characters.NARROW, Alphabet.ofBases(flip, Alphabet.isRna(strings)), flip);
        try (Scope scope = machine.scope()) {
            Longs marked = machine.longs(blocks);
            Ints counts = machine.ints(blocks);
            Ints offsets = machine.upload(strings.offsets());
            Ints plain = machine.upload(plainBases());
            KmersSteps.markKmers(machine, blocks, input, length, offsets, strings.size(), plain, k, marked, counts);
            input.close();
            int skipped = Scan.reduce(machine, counts, blocks, Scan.Operation.SUM);
            KmerTally tally =
                    new KmerTally(minCount > 1, minCount > 1 ? Buffers.ints(machine, length, 0) : machine.ints(0));
            Longs firsts = FirstOccurrences.among(
                    machine, new KmerText(text.words(), text.mirror(), text.sided(), k), marked, tally);
            int rare = 0;
            if (tally.wanted()) {
                KmerCountsSteps.dropRare(machine, blocks, tally.repeats(), minCount, firsts, counts);
                rare = Scan.reduce(machine, counts, blocks, Scan.Operation.SUM);
            }

            Ints kmerCounts = machine.ints(blocks);
            KmersSteps.countRuns(machine, blocks, firsts, kmerCounts, counts);
            int kmers = Scan.reduce(machine, kmerCounts, blocks, Scan.Operation.SUM);
            int runs = Scan.offsets(machine, counts, blocks);
            Ints start = scope.keep(machine.ints(runs));
            Ints runLength = scope.keep(machine.ints(runs));
            KmersSteps.listRuns(machine, blocks, firsts, blocks, counts, start, runLength);
            KmersSteps.measureRuns(machine, runs, start, k, runLength);
            return new DistinctKmers(new Pieces(text, runs, start, runLength), kmers, skipped, rare);
        }
    }

    private static int[] plainBases() {
        int[] plain = new int[Byte.MAX_VALUE + 1];
        for (int character = 0; character < plain.length; character++) {
            plain[character] = Alphabet.base(character) >= 0 ? 1 : 0;
        }
        return plain;
    }
}
