package dev.lockstep.cycles.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.graph.Csr;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Visits the cycles of a length on the host, for the checkers. It starts each at its highest vertex, and drops a path
 * that has strayed too far to return. It knows nothing of walks, the girth or circulants.
 */
public final class CycleEnumerator {
    private static final long STEPS = 300_000_000;
    private static final int STEPS_AN_ITEM = 20;
    private static final int FAR = Integer.MAX_VALUE;

    private final int[] offsets;
    private final int[] targets;
    private final int[] distance;
    private final int[] near;
    private final boolean[] onPath;
    private long stepsLeft;

    /** All calls together try at most about so many arcs. */
    public CycleEnumerator(Csr rows, long steps) {
        offsets = rows.offsets();
        targets = rows.targets();
        distance = new int[rows.rows()];
        near = new int[rows.rows()];
        onPath = new boolean[rows.rows()];
        stepsLeft = steps;
        Arrays.fill(distance, FAR);
    }

    /** Returns the steps of a few seconds. */
    public static long usualSteps(Graph graph) {
        return STEPS + STEPS_AN_ITEM * (graph.vertexCount() + graph.edgeCount());
    }

    /** Shows each cycle once, in an array that it reuses. Returns false if the steps ran out first. */
    public boolean forEach(int length, Consumer<int[]> visitor) {
        if (length > distance.length) {
            return true;
        }
        int[] path = new int[length];
        int[] nextArc = new int[length];
        for (int top = length - 1; top < distance.length && stepsLeft >= 0; top++) {
            Interrupts.check();
            int reached = measureFrom(top, length / 2);
            path[0] = top;
            closePaths(path, nextArc, visitor);
            for (int i = 0; i < reached; i++) {
                distance[near[i]] = FAR;
            }
        }
        return stepsLeft >= 0;
    }

    private int measureFrom(int top, int radius) {
        near[0] = top;
        distance[top] = 0;
        int reached = 1;
        for (int i = 0; i < reached && distance[near[i]] < radius; i++) {
            for (int arc = offsets[near[i]]; arc < offsets[near[i] + 1] && targets[arc] < top; arc++, stepsLeft--) {
                if (distance[targets[arc]] == FAR) {
                    distance[targets[arc]] = distance[near[i]] + 1;
                    near[reached++] = targets[arc];
                }
            }
        }
        stepsLeft -= reached;
        return reached;
    }

    private void closePaths(int[] path, int[] nextArc, Consumer<int[]> visitor) {
        int last = path.length - 1;
        nextArc[0] = offsets[path[0]];
        for (int size = 1; size > 0 && stepsLeft >= 0; stepsLeft--) {
            int from = path[size - 1];
            int arc = nextArc[size - 1]++;
            if (arc == offsets[from + 1] || targets[arc] >= path[0]) {
                onPath[from] = false;
                size--;
                Interrupts.check();
            } else if (!onPath[targets[arc]] && distance[targets[arc]] <= path.length - size) {
                path[size] = targets[arc];
                if (size < last) {
                    onPath[path[size]] = true;
                    nextArc[size] = offsets[path[size]];
                    size++;
                } else if (path[last] < path[1]) {
                    visitor.accept(path);
                }
            }
        }
    }
}
