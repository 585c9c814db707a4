package dev.lockstep.internal.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.internal.steps.independent.LubySteps;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.Ints;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankOrdersTest {
    private static final long SEED = 5;

    @ParameterizedTest
    @CsvSource({"0,1", "1,2", "7,1"})
    @Tag("oclgrind")
    void listsTheIndicesByTheirRanksInEachRound(int count, int rounds) {
        int[] asked = {0, 1, 2, 3, 8};
        int[][] orders = Machines.agreedOnModel(NamedModel.CRCW_PRIORITY, machine -> {
            RankOrders sorted = new RankOrders(machine, count, rounds, SEED, LubySteps.RANK_DRAW);
            return IntStream.of(asked)
                    .mapToObj(round -> sorted.order().toArray(sorted.startOf(round), count))
                    .toArray(int[][]::new);
        });
        for (int i = 0; i < asked.length; i++) {
            int[] rank = ranks(count, asked[i]);
            assertThat(orders[i])
                    .containsExactly(IntStream.range(0, count)
                            .boxed()
                            .sorted(Comparator.comparingInt(index -> rank[index]))
                            .mapToInt(index -> index)
                            .toArray());
        }
    }

    @Test
    void listsSeveralRoundsOfMoreIndices() {
        listsTheIndicesByTheirRanksInEachRound(60, 3);
    }

    @Test
    void aRoundTakesConstantTimeAndLinearWork() {
        for (int log = 6; log <= 12; log += 3) {
            int count = 1 << log;
            int rounds = log;
            Tally cost = Machines.cost(
                    PramModel.CRCW, machine -> new RankOrders(machine, count, rounds, SEED, 0).startOf(0));
            assertThat(cost.time()).isLessThan(50L * rounds);
            assertThat(cost.work()).isLessThan(32L * rounds * count);
            assertThat(cost.processors()).isEqualTo(count);
        }
    }

    private static int[] ranks(int count, int round) {
        return Machines.onCpu(machine -> {
            Ints rank = machine.ints(count);
            LubySteps.drawRanks(
                    machine, count, Buffers.ints(machine, count, 0), SEED, round, rank, machine.ints(count));
            return rank.toArray();
        });
    }
}
