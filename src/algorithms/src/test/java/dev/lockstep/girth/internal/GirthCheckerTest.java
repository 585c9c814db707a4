package dev.lockstep.girth.internal;

import static dev.lockstep.girth.internal.Samples.FAST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.girth.Cycle;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.girth.internal.check.GirthChecker;
import dev.lockstep.internal.testkit.TestGraphs;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class GirthCheckerTest {
    /** A square 0-1-2-3 with the roof 4 over 0 and 1, and a leaf 5. */
    private static final CsrGraph HOUSE = TestGraphs.of(6, 0, 1, 1, 2, 2, 3, 3, 0, 0, 4, 4, 1, 3, 5);

    private static final Girth ROOF = claim(3, 0, 1, 4);
    private static final Girth NONE = Girth.of(Optional.empty());

    @Test
    void whatIsNoCycleOfTheKindIsRejected() {
        assertRejected(HOUSE, claim(2, 0, 1), FAST, "too few");
        assertRejected(HOUSE, claim(4, 0, 1, 0, 4), FAST, "passes 0 twice");
        assertRejected(HOUSE, claim(3, 0, 1, 2), FAST, "no edge leads from 2 to 0");
        assertRejected(HOUSE, claim(3, 0, 1, 6), FAST, "no vertex 6");
        assertRejected(HOUSE, claim(3, 0, 1, 2, 3), FAST, "length 4, not 3");
        assertRejected(HOUSE, ROOF, FAST.withParity(Parity.EVEN), "not even");
        assertRejected(HOUSE, ROOF, FAST.withThrough(2), "misses 2");
        assertRejected(TestGraphs.directed(3, 0, 1, 1, 2, 2, 0), claim(3, 0, 2, 1), FAST, "no edge leads from 0 to 2");
    }

    @Test
    void aCycleThatIsNotShortestIsRejected() {
        assertRejected(HOUSE, claim(4, 0, 1, 2, 3), FAST, "shorter cycle, of length 3");
        assertRejected(HOUSE, claim(5, 0, 4, 1, 2, 3), FAST.withParity(Parity.ODD), "length 3");
        assertRejected(HOUSE, claim(5, 0, 4, 1, 2, 3), FAST.withThrough(2), "length 4");
    }

    @Test
    void wrongCountsAndLocalGirthsAreRejected() {
        assertThat(GirthChecker.check(HOUSE, ROOF.withCount(1).withLocalGirths(3, 3, 4, 4, 3, 0), FAST))
                .isTrue();
        assertRejected(HOUSE, ROOF.withCount(2), FAST, "1 shortest cycles, not 2");
        assertRejected(HOUSE, ROOF.withCount(0), FAST, "not 0");
        assertRejected(TestGraphs.path(3), NONE.withCount(1), FAST, "not 1");
        assertRejected(HOUSE, ROOF.withLocalGirths(3, 3, 5, 4, 3, 0), FAST, "of 2 is at most 4");
        assertRejected(HOUSE, ROOF.withLocalGirths(3, 3, 0, 4, 3, 0), FAST, "of 2 is at most");
        assertRejected(HOUSE, ROOF.withLocalGirths(3, 3, 3, 4, 3, 0), FAST, "length 3 passes 2");
        assertRejected(HOUSE, ROOF.withLocalGirths(3, 3, 4, 4, 3, 6), FAST, "passes 5");
        assertRejected(HOUSE, ROOF.withLocalGirths(3, 3), FAST, "2 local girths");
    }

    @Property(tries = 1000, seed = "5", shrinking = ShrinkingMode.OFF)
    void noCycleIsAcceptedOnlyWhereThereIsNone(
            @ForAll long seed, @ForAll boolean directed, @ForAll boolean weighted, @ForAll Parity parity) {
        CsrGraph graph = Samples.subdivided(seed, directed, weighted);
        GirthOptions options = FAST.withParity(parity);
        if (new BruteForce(graph).length(options) == 0) {
            assertThat(GirthChecker.check(graph, NONE, options)).isTrue();
        } else {
            assertRejected(graph, NONE, options, "there is a cycle");
        }
    }

    @Test
    void runningOutOfStepsIsNotAProof() {
        assertThat(GirthChecker.check(HOUSE, claim(4, 0, 1, 2, 3), FAST, 2)).isFalse();
    }

    private static Girth claim(long length, int... vertices) {
        return Girth.of(Optional.of(Cycle.of(length, vertices)));
    }

    private static void assertRejected(CsrGraph graph, Girth answer, GirthOptions options, String reason) {
        assertThatThrownBy(() -> GirthChecker.check(graph, answer, options))
                .isInstanceOf(CheckFailedException.class)
                .hasMessageContaining(reason);
    }
}
