package dev.lockstep.girth.internal;

import static dev.lockstep.girth.internal.Samples.FAST;
import static dev.lockstep.girth.internal.Samples.MATRIX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Graph;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.girth.internal.check.GirthChecker;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Where the paper goes wrong, and the budget of the search that this makes necessary. */
class GirthCorrectionsTest {
    private static final GirthOptions EVEN = FAST.withParity(Parity.EVEN);

    @Test
    void evenCyclesMadeOfTwoOddOnesAreFound() {
        assertEvenGirth(TestGraphs.clique(4), 4);
        assertEvenGirth(Samples.graph6("G?bBTg").get(0), 6);
    }

    @Test
    void anOddCycleTakenTwiceIsNotAnEvenCycle() {
        assertEvenGirth(TestGraphs.directed(3, 0, 1, 1, 2, 2, 0), 0);
        assertEvenGirth(TestGraphs.directed(5, 0, 1, 1, 2, 2, 0, 0, 3, 3, 4, 4, 0), 0);
        assertEvenGirth(TestGraphs.union(List.of(Samples.ring(3, true), Samples.ring(20, true))), 20);
    }

    @Test
    void parityIsThatOfTheWeights() {
        assertEvenGirth(
                CsrGraph.of(
                        Graph.undirected().edge(0, 1, 2).edge(1, 2).edge(2, 0).build()),
                4);
        assertEvenGirth(
                CsrGraph.of(Graph.undirected()
                        .edge(0, 1, 2)
                        .edge(1, 2)
                        .edge(2, 3)
                        .edge(3, 0)
                        .build()),
                0);
    }

    @Test
    void sumsMayNeedSixtyBits() {
        long heavy = 1L << 57;
        for (Graph.Builder builder : List.of(Graph.undirected(), Graph.directed())) {
            builder.edge(0, 1, heavy)
                    .edge(1, 2, heavy)
                    .edge(2, 0, heavy + 1)
                    .edge(2, 3, heavy)
                    .edge(3, 0, heavy);
            assertEvenGirth(CsrGraph.of(builder.build()), 4 * heavy);
        }
    }

    @Test
    void aSpentBudgetGivesTheSameBoundsOnEveryMachine() {
        CsrGraph graph = CsrGraph.of(diamonds(20).build());
        for (GirthOptions options : List.of(EVEN, MATRIX.withParity(Parity.EVEN))) {
            String message = Machines.agreedOnRealMachines(machine -> {
                try {
                    return Girths.of(machine, graph, options.withBudget(5000)).toString();
                } catch (ResourceLimitException spent) {
                    return spent.getMessage();
                }
            });
            assertThat(message).contains("budget of 5000 steps", "no even cycle is shorter than");
        }
    }

    @Test
    void aCycleThatIsNotProvedShortestIsOnlyAnUpperBound() {
        // The search goes backwards from vertex 0, and tries the heavy arc from vertex 1 before the diamonds.
        CsrGraph graph = CsrGraph.of(diamonds(16).edge(1, 0, 199).build());
        GirthOptions through = EVEN.withThrough(0);
        assertThatThrownBy(() -> solve(graph, through.withBudget(10_000)))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContaining("the shortest even cycle through that vertex has a length from 38 to 200");
        assertThat(Samples.length(solve(graph, through))).isEqualTo(200);
    }

    @Test
    void anUnfinishedCountIsNotReported() {
        assertThatThrownBy(
                        () -> solve(TestGraphs.clique(30), EVEN.withCount(true).withBudget(1000)))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContaining("has length 4, but not all such are counted");
    }

    /** A ring of diamonds with exponentially many odd cycles. A triangle on it makes walks even, but no cycle. */
    private static Graph.Builder diamonds(int count) {
        Graph.Builder builder = Graph.directed().edge(1, 2).edge(2, 3).edge(3, 1);
        int joint = 1;
        for (int first = 4; first < 4 + 3 * count; first += 3) {
            builder.edge(joint, first)
                    .edge(joint, first + 1)
                    .edge(first, first + 2)
                    .edge(first + 1, first + 2);
            joint = first + 2;
        }
        return builder.edge(joint, joint + 1).edge(joint + 1, 0).edge(0, 1);
    }

    private static void assertEvenGirth(CsrGraph graph, long expected) {
        for (GirthOptions options : List.of(EVEN, MATRIX.withParity(Parity.EVEN))) {
            Girth answer = solve(graph, options);
            assertThat(Samples.length(answer)).isEqualTo(expected);
            assertThat(GirthChecker.check(graph, answer, options)).isTrue();
        }
    }

    private static Girth solve(CsrGraph graph, GirthOptions options) {
        return Machines.onCpu(machine -> Girths.of(machine, graph, options));
    }
}
