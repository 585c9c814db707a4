package dev.lockstep.cycles.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.cycles.CycleCount;
import dev.lockstep.internal.testkit.TestGraphs;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CycleCheckerTest {
    private static final CsrGraph K4 = TestGraphs.clique(4);
    private static final int[] FIRST = {0, 1, 2, 3};
    private static final int[] SECOND = {0, 1, 3, 2};

    @Test
    void rejectsWrongCounts() {
        CycleChecker.check(K4, CycleCount.of(3, 4, new long[] {3, 3, 3, 3}));
        assertRejected(() -> CycleChecker.check(K4, CycleCount.of(3, 5)), "has 4 cycles of length 3, not 5");
        assertRejected(() -> CycleChecker.check(K4, CycleCount.of(4, 0)), "has 3 cycles of length 4, not 0");
        assertRejected(() -> CycleChecker.check(K4, CycleCount.of(4, 3, new long[] {3, 4, 2, 3})), "vertex 1 is on 3");
        assertRejected(() -> CycleChecker.check(K4, CycleCount.of(4, 3, new long[3])), "3 counts for 4 vertices");
    }

    @Test
    void rejectsWhatIsNoCycle() {
        assertRejected(() -> checkList(TestGraphs.path(4), FIRST), "no edge joins 3 and 0");
        assertRejected(() -> checkList(K4, new int[] {0, 1, 2, 1}), "visits 1 twice");
        assertRejected(() -> checkList(K4, new int[] {0, 1, 2}), "3 vertices, not 4");
        assertRejected(() -> checkList(K4, new int[] {0, 1, 2, 9}), "no vertex 9");
    }

    @Test
    void rejectsMissingAndRepeatedCycles() {
        checkList(K4, FIRST, SECOND, new int[] {3, 1, 2, 0});
        assertRejected(() -> checkList(K4, FIRST, SECOND), "2 are listed");
        assertRejected(() -> checkList(K4, FIRST, SECOND, new int[] {2, 1, 0, 3}), "repeats one cycle");
    }

    private static void checkList(CsrGraph graph, int[]... cycles) {
        CycleChecker checker = new CycleChecker(graph, 4);
        Stream.of(cycles).forEach(checker::accept);
        checker.finish();
    }

    private static void assertRejected(Runnable check, String reason) {
        assertThatThrownBy(check::run).isInstanceOf(CheckFailedException.class).hasMessageContaining(reason);
    }
}
