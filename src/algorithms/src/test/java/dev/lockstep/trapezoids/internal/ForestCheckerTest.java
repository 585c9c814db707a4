package dev.lockstep.trapezoids.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.trapezoids.TrapezoidForest;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForestCheckerTest {
    /** A triangle x, y, z, whose z touches u on the bottom line only; v meets nobody. */
    private static final TrapezoidDiagram DIAGRAM = Diagrams.rows(
                    1, 4, 1, 4, 2, 5, 2, 5, 3, 6, 3, 7, 8, 9, 7, 9, 10, 10, 10, 10)
            .withNames(List.of("x", "y", "z", "u", "v"));

    @Test
    void namesWhatIsWrong() {
        ForestChecker.check(DIAGRAM, TrapezoidForest.of(of(0, 1, 2, 1, 2, 3), of(1, 1, 1, 1, 0)));
        assertRejected(of(0, 1, 1, 2, 1, 3), of(0, 0, 0, 0, 1), "y and u are joined, but do not meet");
        assertRejected(of(0, 1, 1, 2, 0, 2), of(0, 0, 0, 1, 2), "x and z are joined by an edge that closes a cycle");
        assertRejected(of(0, 0), of(0, 1, 2, 3, 4), "closes a cycle");
        assertRejected(of(0, 1, 1, 2), of(0, 0, 0, 1, 2), "x and u are connected in the graph");
        assertRejected(of(0, 1, 1, 2, 2, 3), of(0, 0, 0, 1, 1), "z and u are joined, but said to be in different");
        assertRejected(of(0, 1, 1, 2, 2, 3), of(0, 0, 0, 0, 0), "make 2 trees, but the components number 1");
        assertRejected(of(0, 1, 1, 2, 2, 3), of(0, 0, 0, 0, 2), "the component of trapezoid v is not among");
        assertRejected(of(0, 5), of(0, 1, 2, 3, 4), "does not exist");
        assertRejected(of(), of(0), "the forest has 1 trapezoids, but the diagram 5");
    }

    @Test
    void agreesWithBruteForceOnForestsThatMayLackEdges() {
        Random random = new Random(1);
        int rejected = 0;
        for (int trial = 0; trial < 3000; trial++) {
            TrapezoidDiagram diagram = Diagrams.random(6, 2 + random.nextInt(14), trial);
            TrapezoidForest forest = forgetfulForest(diagram, random);
            CheckFailedException failure =
                    catchThrowableOfType(CheckFailedException.class, () -> ForestChecker.check(diagram, forest));
            assertThat(failure == null).isEqualTo(BruteForce.isSpanningForest(diagram, forest));
            rejected += failure == null ? 0 : 1;
        }
        assertThat(rejected).isBetween(500, 2500);
    }

    private static TrapezoidForest forgetfulForest(TrapezoidDiagram diagram, Random random) {
        int[] tree = IntStream.range(0, diagram.size()).toArray();
        IntArrayList ends = new IntArrayList();
        for (int i = 0; i < tree.length; i++) {
            for (int j = 0; j < i; j++) {
                int kept = tree[j];
                int merged = tree[i];
                if (kept != merged && diagram.meet(i, j) && random.nextInt(4) > 0) {
                    ends.addElements(ends.size(), of(i, j));
                    Arrays.setAll(tree, k -> tree[k] == merged ? kept : tree[k]);
                }
            }
        }
        List<Integer> trees = Arrays.stream(tree).distinct().boxed().toList();
        return TrapezoidForest.of(
                ends.toIntArray(), Arrays.stream(tree).map(trees::indexOf).toArray());
    }

    private static void assertRejected(int[] ends, int[] component, String message) {
        assertThatThrownBy(() -> ForestChecker.check(DIAGRAM, TrapezoidForest.of(ends, component)))
                .isInstanceOf(CheckFailedException.class)
                .hasMessageContaining(message);
    }

    private static int[] of(int... values) {
        return values;
    }
}
