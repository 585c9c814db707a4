package dev.lockstep.diameter.internal.check;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Strongly connected components by Kosaraju's two passes. They are numbered so that every arc between two leads to the
 * lower number.
 */
final class PlainComponents {
    private final int[] component;
    private final int[] root;
    private int count;
    private int largest;

    PlainComponents(CsrGraph graph) {
        int n = graph.vertexCount();
        component = new int[n];
        root = new int[n];
        Arrays.fill(component, -1);
        int[] finished = graph.isDirected()
                ? finishingOrder(graph.in())
                : IntStream.range(0, n).toArray();
        int[] queue = new int[n];
        int largestSize = 0;
        for (int i = n - 1; i >= 0; i--) {
            if (component[finished[i]] < 0) {
                int size = collect(graph.out(), finished[i], queue);
                if (size > largestSize || (size == largestSize && root[count] < root[largest])) {
                    largest = count;
                    largestSize = size;
                }
                count++;
            }
        }
    }

    int count() {
        return count;
    }

    int of(int vertex) {
        return component[vertex];
    }

    /** Returns a component's least vertex. */
    int root(int number) {
        return root[number];
    }

    /** Returns the largest component, and of equal ones that with the least vertex. */
    int largest() {
        return largest;
    }

    IntPredicate around(int vertex) {
        int own = component[vertex];
        return other -> component[other] == own;
    }

    private int collect(Csr out, int start, int[] queue) {
        component[start] = count;
        root[count] = start;
        queue[0] = start;
        int size = 1;
        for (int done = 0; done < size; done++) {
            for (int arc = out.offsets()[queue[done]]; arc < out.offsets()[queue[done] + 1]; arc++) {
                int head = out.targets()[arc];
                if (component[head] < 0) {
                    component[head] = count;
                    root[count] = Math.min(root[count], head);
                    queue[size++] = head;
                }
            }
        }
        return size;
    }

    private static int[] finishingOrder(Csr arcs) {
        int n = arcs.rows();
        int[] order = new int[n];
        int[] stack = new int[n];
        int[] nextArc = arcs.offsets().clone();
        BitSet entered = new BitSet(n);
        int finished = 0;
        for (int start = 0; start < n; start = entered.nextClearBit(start)) {
            entered.set(start);
            stack[0] = start;
            for (int depth = 0; depth >= 0; ) {
                int vertex = stack[depth];
                if (nextArc[vertex] == arcs.offsets()[vertex + 1]) {
                    order[finished++] = vertex;
                    depth--;
                    continue;
                }
                int head = arcs.targets()[nextArc[vertex]++];
                if (!entered.get(head)) {
                    entered.set(head);
                    stack[++depth] = head;
                }
            }
        }
        return order;
    }
}
