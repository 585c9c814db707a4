package dev.lockstep.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.PramModel;
import dev.lockstep.internal.steps.probes.CostsSteps;
import dev.lockstep.internal.steps.probes.FaultsSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatorFaultsTest {
    private Simulator machine = new Simulator(PramModel.CRCW);

    @Test
    void catchesAReadOfWhatAnotherWrote() {
        assertFails(
                () -> FaultsSteps.readPrevious(machine, 4, zeros(4)),
                "faults.cl:5: step read_previous: race: processor 1 reads cells[0], which processor 0 writes");
    }

    @Test
    void catchesAWriteOfWhatAnotherRead() {
        assertFails(
                () -> FaultsSteps.readNext(machine, 3, zeros(4)),
                "faults.cl:12: step read_next: race: processor 1 writes cells[1], which processor 0 reads");
    }

    @Test
    void catchesWritesOfDifferentValues() {
        assertFails(
                () -> FaultsSteps.writeOwnIndex(machine, 2, zeros(4)),
                "faults.cl:16: step write_own_index: race: processor 1 writes cells[3],"
                        + " which processor 0 writes differently");
    }

    @Test
    void catchesDifferentAtomics() {
        assertFails(
                () -> FaultsSteps.combineTwoWays(machine, 2, zeros(1)),
                "faults.cl:21: step combine_two_ways: race: processor 1 takes the maximum into cells[0],"
                        + " which processor 0 writes differently");
    }

    @Test
    void catchesARaceOnOneBufferWithTwoNames() {
        Ints both = zeros(4);
        assertFails(
                () -> FaultsSteps.shift(machine, 3, both, both, 1),
                "faults.cl:27: step shift: race: processor 1 writes target[1], which processor 0 reads");
    }

    @Test
    void catchesAnIndexOutOfRange() {
        assertFails(
                () -> FaultsSteps.shift(machine, 4, zeros(4), zeros(4), 1),
                "faults.cl:26: step shift: out of range: processor 3 reads source[4], of 4 cells");
        assertFails(
                () -> FaultsSteps.shift(machine, 4, zeros(4), zeros(4), -1),
                "faults.cl:26: step shift: out of range: processor 0 reads source[-1], of 4 cells");
        assertFails(
                () -> FaultsSteps.shift(machine, 4, zeros(4), zeros(2), 0),
                "faults.cl:27: step shift: out of range: processor 2 writes target[2], of 2 cells");
        assertFails(
                () -> FaultsSteps.overrunPrivate(machine, 3, zeros(1)),
                "faults.cl: step overrun_private: out of range: processor 2 overruns a private array");
    }

    @Test
    void catchesAnUninitialisedRead() {
        Ints half = machine.ints(4);
        CostsSteps.number(machine, 2, half);
        assertFails(
                () -> FaultsSteps.shift(machine, 4, half, zeros(4), 0),
                "faults.cl:26: step shift: uninitialised read: processor 2 reads source[2], which nobody wrote");
        assertFails(
                () -> FaultsSteps.countInto(machine, 1, machine.ints(1)),
                "faults.cl:31: step count_into: uninitialised read: processor 0 adds to cells[0], which nobody wrote");
        assertThatThrownBy(half::toArray).hasMessage("uninitialised read: the host reads cell 2, which nobody wrote");
    }

    @Test
    void forgetsWhatAFreedBufferHeld() {
        zeros(4).close();
        assertThatThrownBy(() -> machine.ints(4).get(0)).hasMessageStartingWith("uninitialised read");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 2147483647, 1, signed overflow",
        "1, -2147483648, 1, signed overflow",
        "2, 65536, 32768, signed overflow",
        "3, 9223372036854775807, 1, signed overflow",
        "4, -9223372036854775808, 1, signed overflow",
        "5, 4294967296, 2147483648, signed overflow",
        "6, 1, 0, division by zero",
        "7, 1, 0, division by zero"
    })
    void catchesUndefinedArithmetic(int operation, long a, long b, String fault) {
        assertFails(
                () -> FaultsSteps.calculate(machine, 2, machine.longs(1), operation, a, b),
                "faults.cl:" + (36 + operation) + ": step calculate: " + fault + " on processor 1");
    }

    @ParameterizedTest
    @CsvSource({"0, 2147483646, 1, 2147483647", "5, -4294967296, 2147483648, -9223372036854775808", "8, -1, 2, 1"})
    void allowsArithmeticUpToTheLimit(int operation, long a, long b, long expected) {
        Longs result = machine.longs(1);
        FaultsSteps.calculate(machine, 2, result, operation, a, b);
        assertThat(result.get(0)).isEqualTo(expected);
    }

    @Test
    void erewRefusesAConcurrentRead() {
        machine = new Simulator(PramModel.EREW);
        assertFails(
                () -> CostsSteps.broadcast(machine, 4, zeros(1), zeros(4)),
                "costs.cl:14: step broadcast: not EREW: processors 0 and 1 both read source[0] in tick 1");
        Ints both = zeros(1);
        assertFails(
                () -> CostsSteps.readEither(machine, 2, both, both, zeros(2)),
                "costs.cl:27: step read_either: not EREW: processors 0 and 1 both read other[0] in tick 1");
    }

    @ParameterizedTest
    @CsvSource({"EREW", "CREW"})
    void weakerModelsRefuseEveryConcurrentWrite(PramModel model) {
        machine = new Simulator(model);
        String refusal = "not " + model + ": processors 0 and 1 both write ";
        assertFails(
                () -> CostsSteps.raiseFlag(machine, 2, machine.bytes(1)),
                "costs.cl:31: step raise_flag: " + refusal + "flag[0] in tick 1");
        assertFails(
                () -> CostsSteps.keepLeast(machine, 2, zeros(1)),
                "costs.cl:35: step keep_least: " + refusal + "least[0] in tick 1");
        assertFails(
                () -> CostsSteps.addUp(machine, 2, zeros(2), zeros(1), zeroLong()),
                "costs.cl:40: step add_up: " + refusal + "count[0] in tick 2");
    }

    @Test
    void worksOnAfterAFault() {
        Ints cells = zeros(4);
        assertThatThrownBy(() -> FaultsSteps.readNext(machine, 3, cells)).isInstanceOf(CheckFailedException.class);
        CostsSteps.number(machine, 4, cells);
        assertThat(cells.toArray()).containsExactly(0, 1, 2, 3);
    }

    private Ints zeros(int length) {
        Ints cells = machine.ints(length);
        cells.write(0, new int[length]);
        return cells;
    }

    private Longs zeroLong() {
        Longs cell = machine.longs(1);
        cell.write(0, 0L);
        return cell;
    }

    private static void assertFails(ThrowingCallable launch, String message) {
        assertThatThrownBy(launch).isInstanceOf(CheckFailedException.class).hasMessageEndingWith("probes/" + message);
    }
}
