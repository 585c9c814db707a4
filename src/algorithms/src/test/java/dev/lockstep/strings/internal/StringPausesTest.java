package dev.lockstep.strings.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.StringSet;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.strings.Superstring;
import dev.lockstep.strings.SuperstringAlgorithm;
import dev.lockstep.strings.SuperstringOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StringPausesTest {
    @ParameterizedTest
    @CsvSource({"FAST, 1", "FAST, 40", "GREEDY, 1", "GREEDY, 112", "GREEDY, 4000"})
    void aSmallQuotaTakesMoreLaunchesToTheSameAnswer(SuperstringAlgorithm algorithm, int quota) {
        Random random = new Random(quota);
        StringBuilder genome = new StringBuilder("ACACACACACACACACACACACAC");
        random.ints(150, 0, 4).forEach(base -> genome.append("ACGT".charAt(base)));
        List<String> reads = new ArrayList<>();
        random.ints(30, 0, 150).forEach(start -> reads.add(genome.substring(start, start + 20)));
        SuperstringOptions options = SuperstringOptions.defaults().withAlgorithm(algorithm);

        List<Long> launches = new ArrayList<>();
        List<String> answers = new ArrayList<>();
        for (int limit : new int[] {Backend.NO_QUOTA, quota}) {
            answers.add(Machines.onSimulator(machine -> {
                Backend.of(machine).limitQuota(limit);
                Superstring answer = Superstrings.ofStrings(machine, StringSet.ofSequences(reads), options, 0);
                launches.add(Backend.of(machine).meter().launches());
                return answer.text() + " " + answer.lowerBound();
            }));
        }
        assertThat(answers.get(1)).isEqualTo(answers.get(0));
        assertThat(launches.get(1)).isGreaterThan(launches.get(0));
    }
}
