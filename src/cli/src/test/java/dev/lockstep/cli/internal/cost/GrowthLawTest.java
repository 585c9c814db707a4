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
        return GrowthLaw.of(sizes, counts).orElseThrow().term();
    }
}
