package dev.lockstep.trapezoids.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.trapezoids.Channels;
import dev.lockstep.trapezoids.TrapezoidForest;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Checks a spanning forest in O(n log n), on the input's own coordinates. Connected trapezoids cover a path from one
 * line to the other, so two trees share no edge of the graph exactly if one lies wholly to the left of the other.
 */
public final class ForestChecker {
    private final Channels diagram;
    private final TrapezoidForest forest;

    private ForestChecker(Channels diagram, TrapezoidForest forest) {
        this.diagram = diagram;
        this.forest = forest;
    }

    public static void check(TrapezoidDiagram diagram, TrapezoidForest forest) {
        if (forest.trapezoidCount() != diagram.size()) {
            throw new CheckFailedException(
                    "the forest has " + forest.trapezoidCount() + " trapezoids, but the diagram " + diagram.size());
        }
        ForestChecker checker = new ForestChecker((Channels) diagram, forest);
        checker.checkEdges();
        checker.checkSeparation(checker.firstOfEachComponent());
    }

    private void checkEdges() {
        int[] parent = new int[diagram.size()];
        Arrays.setAll(parent, trapezoid -> trapezoid);
        for (int index = 0; index < forest.edgeCount(); index++) {
            Interrupts.check();
            int[] edge = forest.edge(index);
            if (Math.min(edge[0], edge[1]) < 0 || Math.max(edge[0], edge[1]) >= parent.length) {
                throw new CheckFailedException("edge " + (index + 1) + " joins a trapezoid that does not exist");
            }
            if (!diagram.meet(edge[0], edge[1])) {
                throw fault(edge[0], edge[1], "are joined, but do not meet");
            }
            int one = root(parent, edge[0]);
            int other = root(parent, edge[1]);
            if (one == other) {
                throw fault(edge[0], edge[1], "are joined by an edge that closes a cycle");
            }
            parent[one] = other;
            if (forest.component(edge[0]) != forest.component(edge[1])) {
                throw fault(edge[0], edge[1], "are joined, but said to be in different components");
            }
        }
    }

    /** Each tree has one number, so if there are as many numbers as trees, each number is one tree's. */
    private int[] firstOfEachComponent() {
        int[] first = new int[forest.componentCount()];
        Arrays.fill(first, -1);
        int numbers = 0;
        for (int trapezoid = 0; trapezoid < diagram.size(); trapezoid++) {
            Interrupts.check();
            int component = forest.component(trapezoid);
            if (component < 0 || component >= first.length) {
                throw new CheckFailedException("the component of trapezoid " + diagram.name(trapezoid)
                        + " is not among the forest's " + first.length);
            }
            if (first[component] < 0) {
                first[component] = trapezoid;
                numbers++;
            }
        }
        if (numbers < first.length) {
            throw new CheckFailedException(
                    "the edges make " + first.length + " trees, but the components number " + numbers);
        }
        return first;
    }

    private void checkSeparation(int[] first) {
        int[] byLeft = new int[first.length];
        Arrays.setAll(byLeft, component -> component);
        IntArrays.unstableSort(byLeft, (x, y) -> Long.compare(diagram.a(first[x]), diagram.a(first[y])));
        long[] topReach = new long[first.length];
        long[] bottomReach = new long[first.length];
        Arrays.fill(topReach, Long.MIN_VALUE);
        Arrays.fill(bottomReach, Long.MIN_VALUE);
        for (int trapezoid = 0; trapezoid < diagram.size(); trapezoid++) {
            Interrupts.check();
            int component = forest.component(trapezoid);
            topReach[component] = Math.max(topReach[component], diagram.b(trapezoid));
            bottomReach[component] = Math.max(bottomReach[component], diagram.d(trapezoid));
        }
        int[] leftNeighbour = new int[first.length];
        for (int place = 0; place < byLeft.length; place++) {
            leftNeighbour[byLeft[place]] = place > 0 ? byLeft[place - 1] : -1;
        }
        for (int trapezoid = 0; trapezoid < diagram.size(); trapezoid++) {
            Interrupts.check();
            int left = leftNeighbour[forest.component(trapezoid)];
            if (left >= 0 && (topReach[left] >= diagram.a(trapezoid) || bottomReach[left] >= diagram.c(trapezoid))) {
                throw fault(first[left], trapezoid, "are connected in the graph, but lie in different trees");
            }
        }
    }

    private static int root(int[] parent, int from) {
        int node = from;
        while (parent[node] != node) {
            parent[node] = parent[parent[node]];
            node = parent[node];
        }
        return node;
    }

    private CheckFailedException fault(int one, int other, String what) {
        return new CheckFailedException("trapezoids " + diagram.name(one) + " and " + diagram.name(other) + " " + what);
    }
}
