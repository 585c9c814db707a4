package dev.lockstep.internal.primitives;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.steps.primitives.ArraysSteps;
import dev.lockstep.internal.steps.primitives.SortPairs;
import dev.lockstep.internal.steps.primitives.SortPass;
import dev.lockstep.internal.steps.primitives.SortSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** A stable sort of keys with values: EREW, O(log n) time and O(n) work for each digit. */
public final class RadixSort {
    private RadixSort() {}

    /** Sorts the first pairs in place by the low {@code bits} of their keys, taken as unsigned. */
    public static void sort(Machine machine, Longs keys, Ints values, int length, int bits) {
        if (length < 2 || bits == 0) {
            return;
        }
        int grain = grain(machine, length);
        int blocks = Sizes.ceilDiv(length, grain);
        int widestDigit = Sizes.ceilDiv(bits, Sizes.ceilDiv(bits, mostDigitBits(machine, grain, length)));
        try (Scope scope = machine.scope()) {
            SortPairs[] copies = {
                new SortPairs(keys, values), new SortPairs(machine.longs(length), machine.ints(length))
            };
            int from = 0;
            for (int shift = 0; shift < bits; shift += widestDigit, from ^= 1) {
                int digits = 1 << Math.min(widestDigit, bits - shift);
                SortPass pass = new SortPass(length, grain, blocks, shift, digits);
                try (Ints starts = machine.ints((long) digits * blocks)) {
                    SortSteps.countDigits(machine, blocks, pass, copies[from], starts);
                    Scan.exclusive(machine, starts, starts.length());
                    SortSteps.moveByDigit(machine, blocks, pass, copies[from], starts, copies[from ^ 1]);
                }
            }
            if (from == 1) {
                ArraysSteps.copyLongs(machine, length, copies[1].keys(), 0, keys, 0);
                Buffers.copy(machine, copies[1].values(), values, length);
            }
        }
    }

    /** A thread takes long blocks, so that each digit's run fills many cache lines. */
    private static int grain(Machine machine, int length) {
        int grain = Backend.of(machine).grain(length);
        boolean threads = !Backend.of(machine).isPram() && Backend.of(machine).tuning() == Tuning.CPU;
        return threads
                ? Math.max(grain, Sizes.ceilDiv(length, Backend.of(machine).width()))
                : grain;
    }

    /** A block has no more digits than keys, which keeps the work linear. */
    private static int mostDigitBits(Machine machine, int grain, int length) {
        int most = Backend.of(machine).tuning() == Tuning.GPU ? SortSteps.MOST_GROUP_DIGITS : SortSteps.MOST_DIGITS;
        return Sizes.ceilLog2(Integer.highestOneBit(Math.min(most, Math.min(grain, length))));
    }
}
