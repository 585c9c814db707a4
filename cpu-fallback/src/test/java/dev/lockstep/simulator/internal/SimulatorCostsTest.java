package dev.lockstep.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.CrcwRule;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.cost.Accounting;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.core.internal.machine.Step;
import dev.lockstep.internal.steps.probes.CostsSteps;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tally reads: launches, time, work, processors, most readers, most writers, rule, EREW time, CREW time. */
class SimulatorCostsTest {
    private Simulator machine = new Simulator(PramModel.CRCW);

    @Test
    void aTreeSumOfSixteenTakesFourLevelsOfThreeTicks() {
        machine = new Simulator(PramModel.EREW);
        Ints items = upTo(16);
        for (int length = 8; length >= 1; length /= 2) {
            Ints sums = machine.ints(length);
            CostsSteps.addPairs(machine, length, items, sums);
            items = sums;
        }
        assertThat(items.get(0)).isEqualTo(120);
        assertThat(total()).isEqualTo(tally(4, 12, 3 * 15, 8, 1, 1, WriteRule.EXCLUSIVE, 12, 12));
        assertThat(total().model()).isEqualTo(PramModel.EREW);
        assertThat(total().brentBound(4)).isEqualTo(45 / 4 + 12);
    }

    @Test
    void aBroadcastToNineIsEmulatedInFourTicksOnErew() {
        machine = new Simulator(PramModel.CREW);
        CostsSteps.broadcast(machine, 9, upTo(1), machine.ints(9));
        assertThat(total()).isEqualTo(tally(1, 2, 18, 9, 9, 1, WriteRule.EXCLUSIVE, 4 + 1, 2));
        assertThat(total().model()).isEqualTo(PramModel.CREW);
        assertThat(total().timeOn(PramModel.EREW)).isEqualTo(5);
        assertThat(total().timeOn(PramModel.CREW)).isEqualTo(2);
    }

    @Test
    void oneCellInDifferentTicksIsExclusiveAndALoopCostsItsLength() {
        machine = new Simulator(PramModel.EREW);
        CostsSteps.sumBackwards(machine, 5, upTo(5), machine.ints(5));
        assertThat(total()).isEqualTo(tally(1, 6, 2 + 3 + 4 + 5 + 6, 5, 1, 1, WriteRule.EXCLUSIVE, 6, 6));
    }

    @Test
    void writesOfOneValueAreCommon() {
        Bytes flag = machine.bytes(1);
        CostsSteps.raiseFlag(machine, 8, flag);
        assertThat(flag.toArray()).containsExactly(200);
        assertThat(total()).isEqualTo(tally(1, 1, 8, 8, 0, 8, WriteRule.COMMON, 3, 3));
        assertThat(total().model()).isEqualTo(PramModel.CRCW);
    }

    @Test
    void aMinimumFromAHigherProcessorIsACombiningWrite() {
        Ints least = machine.ints(1);
        least.write(0, 100);
        CostsSteps.keepLeast(machine, 16, least);
        assertThat(least.get(0)).isEqualTo(-10);
        assertThat(total()).isEqualTo(tally(1, 1, 16, 16, 0, 16, WriteRule.COMBINING, 4, 4));
    }

    @ParameterizedTest
    @CsvSource({"1,PRIORITY,COMBINING", "0,COMMON,COMMON", "-1,COMBINING,PRIORITY"})
    void aMinimumOrMaximumIsAPriorityWriteOnlyIfTheLowestProcessorHasIt(int step, WriteRule least, WriteRule greatest) {
        Ints cell = machine.ints(1);
        cell.write(0, 0);
        CostsSteps.keepLeastMultiple(machine, 16, step, cell);
        assertThat(total()).isEqualTo(tally(1, 1, 16, 16, 0, 16, least, 4, 4));
        machine.startRun();
        CostsSteps.keepGreatestMultiple(machine, 16, step, cell);
        assertThat(total()).isEqualTo(tally(1, 1, 16, 16, 0, 16, greatest, 4, 4));
    }

    @Test
    void priorityRefusesAWriteThatAHigherProcessorWouldWin() {
        machine = new Simulator(NamedModel.CRCW_PRIORITY);
        Ints least = machine.ints(1);
        least.write(0, 100);
        assertThatThrownBy(() -> CostsSteps.keepLeast(machine, 16, least))
                .hasMessageContainingAll("not CRCW (priority): processors 0 and 1", "higher processor's value");
    }

    @Test
    void sumsAreCombiningWrites() {
        Ints count = machine.ints(1);
        Longs sum = machine.longs(1);
        count.write(0, 0);
        sum.write(0, 1L << 40);
        CostsSteps.addUp(machine, 32, upTo(32), count, sum);
        assertThat(count.get(0)).isEqualTo(32);
        assertThat(sum.get(0)).isEqualTo((1L << 40) + 496);
        assertThat(total()).isEqualTo(tally(1, 3, 96, 32, 1, 32, WriteRule.COMBINING, 1 + 5 + 5, 1 + 5 + 5));
    }

    @Test
    void countsALaunchWhoseLogFillsManyPages() {
        CostsSteps.broadcast(machine, 100_000, upTo(1), machine.ints(100_000));
        assertThat(total()).isEqualTo(tally(1, 2, 200_000, 100_000, 100_000, 1, WriteRule.EXCLUSIVE, 17 + 1, 2));
    }

    @Test
    void keepsAnAccountByStepForEachRun() {
        Ints cells = machine.ints(4);
        CostsSteps.number(machine, 4, cells);
        CostsSteps.addPairs(machine, 2, cells, machine.ints(2));
        CostsSteps.number(machine, 3, cells);
        CostsSteps.number(machine, 0, cells);
        assertThat(machine.ledger().bySteps().keySet()).extracting(Step::name).containsExactly("number", "add_pairs");
        assertThat(machine.ledger().bySteps().values()).extracting(Tally::work).containsExactly(7L, 6L);
        machine.startRun();
        assertThat(total()).isEqualTo(Tally.ZERO);
    }

    @Test
    void aPhaseIsAccountedApartButStillChecked() {
        machine = new Simulator(PramModel.EREW);
        Ints cells = Accounting.apart(machine, "numbering", () -> numbered(4));
        CostsSteps.addPairs(machine, 2, cells, machine.ints(2));
        assertThat(total().work()).isEqualTo(6);
        assertThat(machine.ledger().apart().get("numbering").total().work()).isEqualTo(4);
        assertThatThrownBy(() -> Accounting.apart(machine, "sharing", () -> {
                    CostsSteps.broadcast(machine, 2, cells, machine.ints(2));
                    return cells;
                }))
                .hasMessageContaining("not EREW");
    }

    @Test
    void tracingRoundsCostsNothing() {
        machine.round(() -> {
            throw new AssertionError("asked for a state without tracing");
        });
        machine.traceRounds(true);
        numbered(3);
        for (int live : new int[] {8, 2}) {
            machine.round(() -> new RoundState(numbered(live).length(), RoundState.NONE, RoundState.NONE));
            numbered(live);
        }
        assertThat(machine.ledger().rounds())
                .extracting(RoundState::liveVertices)
                .containsExactly(RoundState.NONE, 8L, 2L);
        assertThat(machine.ledger().byRounds()).extracting(Tally::work).containsExactly(3L, 8L, 2L);
        assertThat(total().work()).isEqualTo(13);
    }

    @Test
    void aWriteRuleRefusesStrongerWritesAndIsChargedForThem() {
        Consumer<Backend> minimum = pram -> {
            Ints least = pram.ints(1);
            least.write(0, 100);
            CostsSteps.keepLeastMultiple(pram, 16, 1, least);
        };
        Consumer<Backend> sum = pram -> {
            Ints count = pram.ints(1);
            Longs sums = pram.longs(1);
            count.write(0, 0);
            sums.write(0, 0L);
            CostsSteps.addUp(pram, 32, pram.upload(new int[32]), count, sums);
        };
        minimum.andThen(sum).accept(machine);
        assertThat(Arrays.stream(CrcwRule.values()).map(total()::timeOnCrcw)).containsExactly(15L, 15L, 12L, 4L);

        machine = new Simulator(NamedModel.CRCW_COMMON);
        CostsSteps.raiseFlag(machine, 8, machine.bytes(1));
        minimum.accept(new Simulator(NamedModel.CRCW_PRIORITY));
        assertThatThrownBy(() -> minimum.accept(new Simulator(NamedModel.CRCW_ARBITRARY)))
                .hasMessageContainingAll("not CRCW (arbitrary)", "takes the minimum");
        assertThatThrownBy(() -> sum.accept(new Simulator(NamedModel.CRCW_PRIORITY)))
                .hasMessageContainingAll("not CRCW (priority)", "adds to");
    }

    @Test
    void whatFollowsTheLoopIsNotInItsLastRound() {
        machine.traceRounds(true);
        for (int live : new int[] {8, 2}) {
            machine.round();
            numbered(live);
            machine.endRounds();
            numbered(100);
        }
        assertThat(machine.ledger().byRounds()).extracting(Tally::work).containsExactly(8L, 102L);
        assertThat(machine.ledger().afterRounds().work()).isEqualTo(100);
    }

    /** In these probes all concurrent writes follow one rule. */
    private static Tally tally(
            int launches,
            int time,
            int work,
            int processors,
            int readers,
            int writers,
            WriteRule rule,
            int erewTime,
            int crewTime) {
        int commonTime = CrcwRule.COMMON.allows(rule) ? time : crewTime;
        int priorityTime = CrcwRule.PRIORITY.allows(rule) ? time : crewTime;
        return new Tally(
                launches, time, work, processors, readers, writers, rule, erewTime, crewTime, commonTime, priorityTime);
    }

    private Ints numbered(int length) {
        Ints cells = machine.ints(length);
        CostsSteps.number(machine, length, cells);
        return cells;
    }

    private Ints upTo(int length) {
        return machine.upload(IntStream.range(0, length).toArray());
    }

    private Tally total() {
        return machine.ledger().total();
    }
}
