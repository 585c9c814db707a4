package dev.lockstep.diameter.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.diameter.DiameterResult;
import dev.lockstep.distances.internal.DistanceMatrix;
import dev.lockstep.distances.internal.DistanceOracle;
import dev.lockstep.internal.testkit.TestGraphs;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DiameterCheckerTest {
    /** A path of five vertices, and an edge apart from it. */
    private static final CsrGraph GRAPH = TestGraphs.of(7, 0, 1, 1, 2, 2, 3, 3, 4, 5, 6);

    private static final DiameterResult RIGHT = result(4, 0, 4, 2, 2, 2, 0);

    @Test
    void rejectsWrongFigures() {
        DiameterChecker.check(GRAPH, RIGHT);
        assertRejected(result(5, 0, 4, 2, 2, 2, 0), "from 0 to 4 is 4, not 5");
        assertRejected(result(4, 0, 5, 2, 2, 2, 0), "no path from 0 to 5");
        assertRejected(result(3, 0, 3, 2, 2, 2, 0), "do not prove the diameter");
        assertRejected(result(4, 0, 4, 1, 2, 2, 0), "eccentricity is 2, not 1");
        assertRejected(result(4, 0, 4, 3, 1, 2, 0, 1), "do not prove the radius");
        assertRejected(result(4, 0, 4, 1, 5, 2, 0, 5), "not in the largest component");
    }

    @Test
    void rejectsBadListsOfSources() {
        assertRejected(result(4, 0, 4, 2, 2, 0), "among the sources");
        assertRejected(result(4, 0, 4, 2, 2, 2, 0, 2), "twice");
        assertRejected(result(4, 0, 4, 2, 2, 2, 0, 7), "does not have");
        assertThatThrownBy(() -> DiameterChecker.check(TestGraphs.cycle(9), result(4, 0, 4, 4, 0, 0)))
                .hasMessageContaining("do not prove the diameter");
    }

    @Test
    void rejectsWrongEccentricitiesAndPaths() {
        long[] right = {4, 3, 2, 3, 4, 1, 1};
        DiameterResult whole = result(4, 0, 4, 2, 2, 2, 0, 4, 5, 6);
        DiameterChecker.check(GRAPH, whole.withEccentricities(right).withPath(new int[] {0, 1, 2, 3, 4}));
        assertRejected(RIGHT.withEccentricities(right), "do not prove the eccentricity");
        assertRejected(whole.withEccentricities(new long[] {4, 3, 2, 4, 4, 1, 1}), "of 3 is 3, not 4");
        assertRejected(whole.withEccentricities(new long[] {4}), "for each vertex");
        assertRejected(whole.withPath(new int[] {0, 1, 2}), "does not join");
        assertRejected(whole.withPath(new int[] {0, 1, 2, 1, 4}), "takes an edge");
        assertRejected(whole.withPath(new int[] {0, 1, 0, 1, 2, 3, 4}), "not as short");
    }

    /** A true distance below the diameter must fail on the bounds alone, whichever sources come with it. */
    @Test
    void noSourcesProveTooSmallADiameter() {
        int tried = 0;
        for (int seed = 0; seed < 1500; seed++) {
            CsrGraph graph = DistanceOracle.random(9, 6 + seed % 11, seed % 2 == 0, seed % 3 * 2, seed);
            long[] distance = DistanceOracle.distances(graph);
            long diameter = LongStream.of(distance)
                    .filter(d -> d < DistanceMatrix.UNREACHABLE)
                    .max()
                    .orElseThrow();
            int cell = IntStream.range(0, 81)
                    .filter(at -> distance[at] == diameter - 1)
                    .findFirst()
                    .orElse(-1);
            if (cell >= 0) {
                int[] sources = IntStream.concat(new Random(seed).ints(seed % 5, 0, 9), IntStream.of(cell / 9))
                        .distinct()
                        .toArray();
                DiameterResult low = result(diameter - 1, cell / 9, cell % 9, 0, cell / 9, sources);
                assertThatThrownBy(() -> DiameterChecker.check(graph, low)).hasMessageContaining("prove the diameter");
                tried++;
            }
        }
        assertThat(tried).isGreaterThan(1000);
    }

    private static DiameterResult result(long diameter, int from, int to, long radius, int centre, int... sources) {
        return DiameterResult.of(diameter, new int[] {from, to}, radius, OptionalInt.of(centre), sources);
    }

    private static void assertRejected(DiameterResult result, String reason) {
        assertThatThrownBy(() -> DiameterChecker.check(GRAPH, result))
                .isInstanceOf(CheckFailedException.class)
                .hasMessageContaining(reason);
    }
}
