package dev.lockstep.internal.primitives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.Machine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleSpaceTest {
    @ParameterizedTest
    @CsvSource({"0,2", "3,3", "4,5", "24,29"})
    void visitsEveryPointOnceAndTakesTheBestIfNoneReachesTheGoal(int bound, int prime) {
        Machines.agreed(machine -> {
            List<Long> visited = new ArrayList<>();
            SampleSpace.Choice best = search(machine, bound, 100, point -> {
                visited.add(point);
                return point == 2 ? 7 : 1;
            });
            // A PRAM's first batch comes before the whole space.
            List<Long> all = visited.subList(visited.size() - prime * prime, visited.size());
            assertThat(visited.size() - all.size()).isEqualTo(machine.isPram() ? 3 : 0);
            assertThat(new TreeSet<>(all)).hasSize(prime * prime).endsWith(prime * prime - 1L);
            assertThat(List.of(best.point().start(), (long) best.candidate(), best.gain()))
                    .containsExactly(2L, 1L, 7L);
            return all;
        });
    }

    @Test
    void takesTheBestOfTheFirstBatchThatReachesTheGoal() {
        SampleSpace.Choice best = Machines.agreed(machine -> {
            Map<Long, Long> place = new HashMap<>();
            return search(machine, 100, 1000, point -> place.computeIfAbsent(point, unused -> place.size() + 1L));
        });
        assertThat(best.gain()).isEqualTo(1002);
    }

    @Test
    void aPramScoresTheWholeSpaceAtOnceIfTheLikelyPointsFallShort() {
        List<Integer> widths = new ArrayList<>();
        Machines.onModel(
                NamedModel.EREW,
                machine -> SampleSpace.atLeast(101).search(machine, 4, 3, 1, 8, points -> {
                    widths.add(points.count());
                    return Buffers.longs(machine, points.count(), 0);
                }));
        assertThat(widths).containsExactly(4, 12, 101 * 101);
    }

    @Test
    void aSpaceThatDoesNotFitIsRefusedWithItsSize() {
        assertThatThrownBy(() -> Machines.onSimulator(machine -> SampleSpace.atLeast(101)
                        .search(machine, 4, 1, 1, 1e15, points -> Buffers.longs(machine, points.count(), 0))))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContainingAll("all 10201 sample points", "needs about");
    }

    /** Each point has two candidates, of which the first gains nothing. */
    private static SampleSpace.Choice search(Machine machine, int bound, long goal, LongUnaryOperator gain) {
        return SampleSpace.atLeast(bound)
                .search(
                        machine,
                        3,
                        1,
                        goal,
                        16,
                        points -> machine.upload(LongStream.range(0, points.count())
                                .map(i -> (points.start() + i * points.stride()) % ((long) points.q() * points.q()))
                                .flatMap(point -> LongStream.of(0, gain.applyAsLong(point)))
                                .toArray()));
    }
}
