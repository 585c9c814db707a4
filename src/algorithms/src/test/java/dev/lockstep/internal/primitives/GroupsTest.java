package dev.lockstep.internal.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.Machine;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupsTest {
    @ParameterizedTest
    @CsvSource({"0,1", "1,1", "70,1", "70,9", "300,200"})
    void spreadsAndCollectsAlikeOnEveryModel(int items, int cells) {
        check(items, cells, true);
    }

    @ParameterizedTest
    @CsvSource({"1,1", "70,1", "70,9", "300,200"})
    @Tag("oclgrind")
    void realMachinesAgreeByTheirOwnSteps(int items, int cells) {
        check(items, cells, false);
    }

    /** The emulator takes long over a PRAM's many launches. */
    @ParameterizedTest
    @CsvSource({"0,1", "5,2"})
    @Tag("oclgrind")
    void aFewItemsDoToo(int items, int cells) {
        check(items, cells, true);
    }

    private static void check(int items, int cells, boolean erewToo) {
        int[] keys = new Random(items).ints(items, -1, cells).toArray();
        int[] values = new Random(cells).ints(3L * items, -50, 50).toArray();
        for (Groups.Operation operation : Groups.Operation.values()) {
            int[] joined = new int[3 * cells];
            int[] cellOf = IntStream.range(0, values.length)
                    .map(i -> keys[i % items] < 0 ? -1 : i / items * cells + keys[i % items])
                    .toArray();
            IntStream.range(0, values.length)
                    .filter(i -> cellOf[i] >= 0)
                    .forEach(i -> joined[cellOf[i]] = switch (operation) {
                        case SUM -> joined[cellOf[i]] + values[i];
                        case LEAST -> Math.min(joined[cellOf[i]], values[i]);
                        case GREATEST -> Math.max(joined[cellOf[i]], values[i]);
                        case OR -> joined[cellOf[i]] | values[i];
                    });
            int[] expected = Arrays.stream(cellOf)
                    .map(cell -> cell < 0 ? -1 : joined[cell])
                    .toArray();
            Function<Machine, int[]> job = machine -> {
                Groups groups = Groups.of(machine, machine.upload(keys), cells, WriteRule.COMBINING)
                        .tiled(3, cells);
                return groups.spread(
                                groups.collect(machine.upload(values), operation, Buffers.ints(machine, 3L * cells, 0)))
                        .toArray();
            };
            assertThat(Machines.agreed(job)).isEqualTo(expected);
            if (erewToo) {
                assertThat(Machines.agreedOnModel(NamedModel.EREW, job)).isEqualTo(expected);
            }
        }
    }

    @Test
    void aBroadcastTakesLogarithmicTimeAndLinearWork() {
        for (int log = 8; log <= 14; log += 3) {
            int items = 1 << log;
            Tally cost = Machines.cost(
                    PramModel.EREW,
                    machine -> Groups.ofRuns(machine, machine.upload(new int[items]), WriteRule.EXCLUSIVE)
                            .spread(machine.upload(new int[1])));
            assertThat(cost.time()).isLessThan(12L * log);
            assertThat(cost.work()).isLessThan(13L * items);
        }
    }
}
