package dev.lockstep.cli.internal.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GrowthLawTest {
    @Test
    void seesThroughLowerTerms() {
        assertThat(term((n, log) -> 7)).isEqualTo("1");
        assertThat(term((n, log) -> 0)).isEqualTo("1");
        assertThat(term((n, log) -> 2 * log + 50)).isEqualTo("log n");
        assertThat(term((n, log) -> log * (log + 1) / 2)).isEqualTo("log² n");
        assertThat(term((n, log) -> Math.ceil(Math.sqrt(n)))).isEqualTo("√n");
        assertThat(term((n, log) -> 5 * n + 3 * log)).isEqualTo("n");
        assertThat(term((n, log) -> 3 * n * log + 4 * n)).isEqualTo("n log n");
        assertThat(term((n, log) -> n * n + 3 * n)).isEqualTo("n²");
    }

    @Test
    void namesARivalOnlyIfTheCountsLeaveADoubt() {
        double[] sizes = {64, 256, 1024, 4096};

        // A scan's time, whose blocks make it uneven.
        assertThat(GrowthLaw.of(sizes, new double[] {50, 65, 87, 108})
                        .orElseThrow()
                        .sentence("Time"))
                .contains("Θ(log n)", "Θ(log² n)", "is not ruled out");
        assertThat(GrowthLaw.of(sizes, new double[] {18, 24, 30, 36})
                        .orElseThrow()
                        .sentence("Time"))
                .isEqualTo("Time fits Θ(log n): 3 log n, exactly\n");
    }

    @Test
    void needsFourDifferentSizes() {
        assertThat(GrowthLaw.of(new double[] {16, 16, 32, 64}, new double[] {1, 1, 2, 3}))
                .isEmpty();
    }

    private static String term(DoubleBinaryOperator count) {
        double[] sizes =
                IntStream.rangeClosed(4, 14).mapToDouble(log -> 1 << log).toArray();
        double[] counts = Arrays.stream(sizes)
                .map(n -> count.applyAsDouble(n, InputSize.log((long) n)))
                .toArray();
        return GrowthLaw.of(sizes, counts).orElseThrow().law().term();
    }
}
