package dev.lockstep.internal.primitives;

import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Sizes and inputs for the primitives' tests. */
final class Samples {
    private static final int MOST_SIMULATED = 2100;

    private Samples() {}

    /** Every small size, since the simulator's blocks are tiny, and each side of every power of two up to 2^16. */
    static IntStream sizes() {
        IntStream powers = IntStream.rangeClosed(6, 16).map(exponent -> 1 << exponent);
        return IntStream.concat(
                IntStream.rangeClosed(0, 41), powers.flatMap(power -> IntStream.of(power - 1, power, power + 1)));
    }

    static <R> R agreed(int size, Function<Machine, R> job) {
        return size <= MOST_SIMULATED ? Machines.agreed(job) : Machines.agreedOnRealMachines(job);
    }

    static int[] ints(int size, int least, int bound) {
        return new Random(size).ints(size, least, bound).toArray();
    }

    static int[] permutation(int size) {
        Random random = new Random(size);
        int[] order = new int[size];
        for (int i = 0; i < size; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    static Ints writable(Machine machine, int[] values) {
        Ints cells = machine.ints(values.length);
        cells.write(0, values);
        return cells;
    }

    static Longs writable(Machine machine, long[] values) {
        Longs cells = machine.longs(values.length);
        cells.write(0, values);
        return cells;
    }
}
