package dev.lockstep.internal.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleSpaceTest {
    @ParameterizedTest
    @CsvSource({"0,2", "3,3", "4,5", "24,29"})
    void visitsEveryPointOnceAndTakesTheBestIfNoneReachesTheGoal(int bound, int prime) {
        List<Long> visited = new ArrayList<>();
        SampleSpace.Choice best = SampleSpace.atLeast(bound).search(3, 100, points -> {
            Arrays.stream(points).forEach(visited::add);
            return Arrays.stream(points)
                    .flatMap(point -> Arrays.stream(new long[] {0, point == 2 ? 7 : 1}))
                    .toArray();
        });
        assertThat(new TreeSet<>(visited))
                .hasSameSizeAs(visited)
                .hasSize(prime * prime)
                .endsWith(prime * prime - 1L);
        assertThat(List.of(best.point(), (long) best.candidate(), best.gain())).containsExactly(2L, 1L, 7L);
    }

    @Test
    void stopsAtTheFirstBatchThatReachesTheGoal() {
        long[] calls = {0};
        SampleSpace.Choice best = SampleSpace.atLeast(100).search(2, 3, points -> new long[] {0, ++calls[0]});
        assertThat(calls[0]).isEqualTo(3);
        assertThat(best.gain()).isEqualTo(3);
    }
}
