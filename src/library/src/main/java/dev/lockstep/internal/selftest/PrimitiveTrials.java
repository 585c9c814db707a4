package dev.lockstep.internal.selftest;

import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.ListRanking;
import dev.lockstep.internal.primitives.RadixSort;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The primitives, on inputs that span several blocks on every machine. */
final class PrimitiveTrials {
    private static final int SIZE = 33_001;
    /** Has no factor in common with the size, so that stepping by it visits every node. */
    private static final int STRIDE = 7919;

    private PrimitiveTrials() {}

    static List<Trial> all() {
        return List.of(
                trial("scan", PrimitiveTrials::scan),
                trial("compaction", PrimitiveTrials::compact),
                trial("sort", PrimitiveTrials::sort),
                trial("list ranking", PrimitiveTrials::rank));
    }

    private static Trial trial(String name, Function<Machine, Object[]> job) {
        return new Trial(name, (lockstep, runner) -> runner.run(name, Workload.NONE, job));
    }

    private static Object[] scan(Machine machine) {
        Ints ints = Buffers.copy(machine, signedInts(machine));
        Longs longs = machine.longs(SIZE);
        longs.write(0, new Random(0).longs(SIZE, 0, 1L << 40).toArray());
        Scan.inclusive(machine, ints, SIZE, Scan.Operation.GREATEST);
        return new Object[] {ints.toArray(), Scan.offsets(machine, longs, SIZE), longs.toArray()};
    }

    private static Object[] compact(Machine machine) {
        return new Object[] {
            Compaction.positions(machine, signedInts(machine), SIZE).toArray()
        };
    }

    private static Object[] sort(Machine machine) {
        Longs keys = machine.longs(SIZE);
        keys.write(0, new Random(0).longs(SIZE).toArray());
        Ints order = Buffers.numbered(machine, SIZE);
        RadixSort.sort(machine, keys, order, SIZE, 12);
        return new Object[] {keys.toArray(), order.toArray()};
    }

    private static Object[] rank(Machine machine) {
        int[] next = IntStream.range(0, SIZE)
                .map(v -> v % 1000 == 0 ? -1 : (v + STRIDE) % SIZE)
                .toArray();
        ListRanking ranks = ListRanking.of(machine, machine.upload(next));
        return new Object[] {ranks.tail().toArray(), ranks.distance().toArray()};
    }

    private static Ints signedInts(Machine machine) {
        return machine.upload(new Random(0).ints(SIZE).toArray());
    }
}
