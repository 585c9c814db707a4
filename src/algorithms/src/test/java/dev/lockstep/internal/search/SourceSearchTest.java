package dev.lockstep.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.distances.internal.DistanceOracle;
import dev.lockstep.internal.steps.search.DijkstraSteps;
import dev.lockstep.internal.steps.search.Distances;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.steps.Machine;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SourceSearchTest {
    /** The quota is also the widest level that one processor takes, so small ones bring out the wide steps. */
    @Test
    @Tag("oclgrind")
    void everyStepAgreesOnAllMachines() {
        assertRight(TestGraphs.star(66), 1000, 1);
        assertRight(DistanceOracle.random(40, 90, true, 0, 1), 6, 1);
        assertRight(DistanceOracle.random(9, 30, true, 1L << 33, 1), 2, 1);
    }

    @Test
    void matchesFloydAndWarshallWhereverLevelsCountAsWide() {
        for (int quota : new int[] {1, 9, 60, Backend.NO_QUOTA}) {
            assertRight(DistanceOracle.random(130, 200, false, 0, quota), quota, 3);
            assertRight(DistanceOracle.random(97, 400, true, 0, quota), quota, 3);
            assertRight(DistanceOracle.random(40, 160, true, 1L << 40, quota), quota, 2);
            assertRight(DistanceOracle.withZeros(30, 60, false, quota), quota, 2);
        }
    }

    @Test
    void narrowLevelsCostNoRoundTripEach() {
        CsrGraph path = TestGraphs.path(3000);
        Machines.agreed(machine -> {
            assertThat(distances(machine, path, 1)[0][2999]).isEqualTo(2999);
            assertThat(Backend.of(machine).meter().launches()).isLessThan(10);
            return true;
        });
    }

    @Test
    void aHubsArcsAreSharedAmongProcessors() {
        IntFunction<Long> time =
                leaves -> Machines.cost(PramModel.CRCW, machine -> distances(machine, TestGraphs.star(leaves), 1))
                        .time();
        assertThat(time.apply(4096)).isLessThan(2 * time.apply(256));
    }

    private static void assertRight(CsrGraph graph, int quota, int sources) {
        int n = graph.vertexCount();
        long[] expected = DistanceOracle.distances(graph);
        long[][] found = Machines.agreed(machine -> {
            Backend.of(machine).limitQuota(quota);
            return distances(machine, graph, sources);
        });
        for (int source = 0; source < sources; source++) {
            assertThat(found[source]).isEqualTo(Arrays.copyOfRange(expected, source * n, (source + 1) * n));
        }
    }

    private static long[][] distances(Machine machine, CsrGraph graph, int sources) {
        SourceSearch search = SourceSearch.of(
                machine, WeightedGraphs.upload(machine, graph.out()), WeightedGraphs.upload(machine, graph.in()));
        long[][] rows = new long[sources][];
        for (int source = 0; source < sources; source++) {
            Distances found = search.from(source);
            rows[source] = found.weighted()
                    ? found.length().toArray()
                    : IntStream.of(found.level().toArray())
                            .mapToLong(level -> level < 0 ? DijkstraSteps.UNREACHABLE : level)
                            .toArray();
        }
        return rows;
    }
}
