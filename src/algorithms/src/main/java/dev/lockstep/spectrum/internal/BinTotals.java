package dev.lockstep.spectrum.internal;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.girth.internal.CountingRoots;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.spectrum.BinCounts;
import dev.lockstep.internal.steps.spectrum.Bins;
import dev.lockstep.internal.steps.spectrum.WalksSteps;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;

/** What the roots have counted, as kernels/spectrum/tally.h leaves it, and the cycles of the graph that this stands for. */
final class BinTotals {
    private final Machine machine;
    private final CountingRoots roots;
    private final Bins bins;
    private final long[] parts;
    private final int[] firstRoots;

    BinTotals(Machine machine, CountingRoots roots, Bins bins, BinCounts counts) {
        this.machine = machine;
        this.roots = roots;
        this.bins = bins;
        parts = counts.total().toArray();
        firstRoots = counts.firstRoot().toArray();
    }

    static int size(Bins bins) {
        return (bins.longest() - bins.shortest() + 1) * bins.aces();
    }

    /** Returns counts of zero. Unless {@code byRoot} is empty, it gets each root's count in the last bin. */
    static BinCounts allocate(Machine machine, Bins bins, Longs byRoot) {
        return new BinCounts(
                Buffers.longs(machine, (long) WalksSteps.TOTAL_PARTS * size(bins), 0),
                Buffers.ints(machine, size(bins), Integer.MAX_VALUE),
                byRoot.length() > 0,
                byRoot);
    }

    long count(int length) {
        BigInteger sum = BigInteger.ZERO;
        for (int ace = 0; ace < bins.aces(); ace++) {
            sum = sum.add(cycles(length, ace));
        }
        if (sum.bitLength() >= Long.SIZE) {
            // Another machine would count as many, so nobody should try one.
            Backend.of(machine).meter().delivered();
            throw new ResourceLimitException(
                    "the number of cycles of length " + length + " is " + sum + ", which does not fit 64 bits");
        }
        return sum.longValue();
    }

    /** Returns the counts of a length that are not zero, by their bin within that length. */
    SortedMap<Integer, Long> histogram(int length) {
        SortedMap<Integer, Long> histogram = new TreeMap<>();
        for (int ace = 0; ace < bins.aces(); ace++) {
            if (firstRoot(length, ace).isPresent()) {
                histogram.put(ace, cycles(length, ace).longValueExact());
            }
        }
        return histogram;
    }

    /** Returns the least root that has found a cycle for a bin. */
    OptionalInt firstRoot(int length, int ace) {
        int root = firstRoots[bin(length, ace)];
        return root == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(root);
    }

    private BigInteger cycles(int length, int ace) {
        if (firstRoot(length, ace).isEmpty()) {
            return BigInteger.ZERO;
        }
        BigInteger found = BigInteger.ZERO;
        for (int part = 0; part < WalksSteps.TOTAL_PARTS; part++) {
            long value = parts[WalksSteps.TOTAL_PARTS * bin(length, ace) + part];
            found = found.add(BigInteger.valueOf(value).shiftLeft(Integer.SIZE * part));
        }
        return roots.cycles(found, length);
    }

    private int bin(int length, int ace) {
        return (length - bins.shortest()) * bins.aces() + ace;
    }
}
