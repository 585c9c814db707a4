package dev.lockstep.trapezoids.internal;

import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.trapezoids.TrapezoidForest;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The definition of a spanning forest, tried on every pair of trapezoids. */
final class BruteForce {
    private BruteForce() {}

    static boolean isSpanningForest(TrapezoidDiagram diagram, TrapezoidForest forest) {
        int[] tree = IntStream.range(0, diagram.size()).toArray();
        for (int edge = 0; edge < forest.edgeCount(); edge++) {
            int[] ends = forest.edge(edge);
            int kept = tree[ends[0]];
            int merged = tree[ends[1]];
            if (kept == merged || !diagram.meet(ends[0], ends[1])) {
                return false;
            }
            Arrays.setAll(tree, i -> tree[i] == merged ? kept : tree[i]);
        }
        for (int i = 0; i < tree.length; i++) {
            for (int j = 0; j < i; j++) {
                boolean together = tree[i] == tree[j];
                if (together != (forest.component(i) == forest.component(j)) || (!together && diagram.meet(i, j))) {
                    return false;
                }
            }
        }
        return true;
    }
}
