package dev.lockstep.strings.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.PramModel;
import dev.lockstep.core.StringSet;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.simulator.internal.Simulator;
import dev.lockstep.steps.Machine;
import dev.lockstep.strings.Flip;
import dev.lockstep.strings.SuperstringAlgorithm;
import dev.lockstep.strings.SuperstringOptions;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The overlap matrix of a PRAM gives the same superstrings as the dictionary of a real device. */
class StringModelsTest {
    @ParameterizedTest
    @CsvSource({"RANDOM,CRCW_PRIORITY", "DERANDOMIZED,EREW", "MATCHING,EREW", "MATCHING,CRCW_ARBITRARY"})
    void answersDoNotDependOnTheModel(SuperstringAlgorithm algorithm, NamedModel model) {
        Random random = new Random(1);
        List<List<String>> sets = List.of(
                List.of("ACGT"),
                Oracle.reads(random, 30, 12, 2, 7),
                Oracle.reads(random, 150, 8, 30, 70),
                List.of("A".repeat(70) + "C", "G" + "A".repeat(60), "A".repeat(20) + "T" + "A".repeat(50)));
        for (Flip flip : Flip.values()) {
            SuperstringOptions options = SuperstringsTest.options(algorithm, flip);
            for (List<String> words : sets) {
                StringSet set = StringSet.ofSequences(words);
                Function<Machine, List<String>> job = machine -> List.of(
                        Superstrings.ofStrings(machine, set, options, 5).text(),
                        Superstrings.ofKmers(machine, set, 3, options, 5).text());
                assertThat(Machines.onModel(model, job)).isEqualTo(Machines.onCpu(job));
            }
        }
    }

    static Stream<Named<IntFunction<List<String>>>> hardSets() {
        return Stream.of(
                Named.of("two long strings", n -> {
                    String text = Oracle.randomWord(new Random(2), "ACGT", n + 1);
                    return List.of(text.substring(1), text.substring(0, n));
                }),
                Named.of("periodic strings", n -> List.of("AC".repeat(n / 2) + "G", "T" + "AC".repeat(n / 2))),
                Named.of("a run in a run", n -> List.of("A".repeat(n / 2), "C" + "A".repeat(n) + "G", "GT")),
                Named.of("equal strings", n -> Collections.nCopies(3, "ACG".repeat(n / 3))));
    }

    @ParameterizedTest
    @Tag("slow")
    @MethodSource("hardSets")
    void allButTheLowerBoundTakesLogarithmicTimeOnErew(IntFunction<List<String>> family) {
        assertThat(timeOnErew(family.apply(1 << 10))).isLessThan(2 * timeOnErew(family.apply(1 << 6)));
    }

    private static long timeOnErew(List<String> words) {
        StringSet set = StringSet.of(words);
        SuperstringOptions options = SuperstringsTest.options(SuperstringAlgorithm.MATCHING, Flip.COMPLEMENT);
        try (Simulator simulator = new Simulator(NamedModel.EREW)) {
            SuperstringChecker.check(set, Superstrings.ofStrings(simulator, set, options, 0));
            assertThat(simulator.ledger().apart()).containsOnlyKeys("lower bound");
            return simulator.ledger().total().time();
        }
    }

    @Test
    void twoLongStringsTakeLogarithmicTime() {
        assertThat(time(1 << 12)).isLessThan(2 * time(1 << 8));
    }

    private static long time(int length) {
        String text = Oracle.randomWord(new Random(2), "ACGT", length + 1);
        StringSet set = StringSet.of(text.substring(1), text.substring(0, length));
        SuperstringOptions options = SuperstringsTest.options(SuperstringAlgorithm.RANDOM, Flip.NONE);
        return Machines.cost(
                        PramModel.CRCW,
                        machine -> assertThat(Superstrings.ofStrings(machine, set, options, 0)
                                        .text())
                                .isEqualTo(text))
                .time();
    }
}
