package dev.lockstep.cycles.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.cycles.CycleCount;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Checks short cycles on the host, with none of the steps' logic. It recounts as Chiba and Nishizeki do: it takes the
 * vertex of greatest degree, walks two edges from it, and then deletes it. Longer cycles are enumerated,
 * for a limited number of steps.
 */
public final class CycleChecker {
    private final CsrGraph graph;
    private final int length;
    private long listed;
    private long fingerprint;

    /** Starts checking a list of cycles, in constant memory however long it is. */
    public CycleChecker(CsrGraph graph, int length) {
        ShortCycles.requireUndirected(graph);
        this.graph = graph;
        this.length = length;
    }

    /** Returns whether the count is proved. If the steps run out first, it is only not shown to be too low. */
    public static boolean check(CsrGraph graph, CycleCount count) {
        return check(graph, count, CycleEnumerator.usualSteps(graph));
    }

    public static boolean check(CsrGraph graph, CycleCount count, long steps) {
        ShortCycles.requireUndirected(graph);
        Census census = new Census(graph.out(), count.length(), steps);
        if (census.contradicts(count.total())) {
            throw new CheckFailedException("the graph has " + census.spelledTotal() + " cycles of length "
                    + count.length() + ", not " + count.total());
        }
        long[] claimed = count.perVertex().orElse(census.through);
        if (claimed.length != graph.vertexCount()) {
            throw new CheckFailedException(
                    "there are " + claimed.length + " counts for " + graph.vertexCount() + " vertices");
        }
        int vertex = IntStream.range(0, claimed.length)
                .filter(v -> census.complete ? claimed[v] != census.through[v] : claimed[v] < census.through[v])
                .findFirst()
                .orElse(-1);
        if (vertex >= 0) {
            throw new CheckFailedException("vertex " + graph.name(vertex) + " is on "
                    + (census.complete ? "" : "at least ") + census.through[vertex] + " cycles of length "
                    + count.length() + ", not " + claimed[vertex]);
        }
        return census.complete;
    }

    /** Checks one cycle of the list, edge by edge. */
    public void accept(int[] cycle) {
        Interrupts.check();
        if (cycle.length != length) {
            throw new CheckFailedException("a cycle has " + cycle.length + " vertices, not " + length);
        }
        for (int vertex : cycle) {
            if (vertex < 0 || vertex >= graph.vertexCount()) {
                throw new CheckFailedException("the graph has no vertex " + vertex);
            }
        }
        long product = 1;
        for (int i = 0; i < length; i++) {
            int from = cycle[i];
            int to = cycle[(i + 1) % length];
            if (!graph.hasEdge(from, to)) {
                throw new CheckFailedException("no edge joins " + graph.name(from) + " and " + graph.name(to));
            }
            product *= token(from, to);
        }
        int[] sorted = cycle.clone();
        Arrays.sort(sorted);
        for (int i = 1; i < length; i++) {
            if (sorted[i] == sorted[i - 1]) {
                throw new CheckFailedException("a cycle visits " + graph.name(sorted[i]) + " twice");
            }
        }
        listed++;
        fingerprint += product;
    }

    /**
     * Checks that the list had every cycle once. Each cycle stands for the product of pseudo-random tokens of its
     * edges, and the list's sum of products must be the graph's.
     *
     * @return whether the recount came to its end, as it always does for the lengths 3 and 4
     */
    public boolean finish() {
        Census census = new Census(graph.out(), length, CycleEnumerator.usualSteps(graph));
        if (census.contradicts(listed)) {
            throw new CheckFailedException("the graph has " + census.spelledTotal() + " cycles of length " + length
                    + ", but " + listed + " are listed");
        }
        if (census.complete && census.fingerprint != fingerprint) {
            throw new CheckFailedException("the list repeats one cycle and lacks another");
        }
        return census.complete;
    }

    /** Odd, so that products lose no bits. */
    private static long token(int one, int other) {
        return HashCommon.murmurHash3((long) Math.min(one, other) << 32 | Math.max(one, other)) | 1;
    }

    private static final class Census {
        private final Csr rows;
        private final boolean[] deleted;
        private final int[] paths;
        private final long[] tokens;
        private final long[] through;
        private final boolean complete;
        private long total;
        private long fingerprint;

        Census(Csr rows, int length, long steps) {
            this.rows = rows;
            int n = rows.rows();
            deleted = new boolean[n];
            paths = new int[n];
            tokens = new long[n];
            through = new long[n];
            if (length <= 4) {
                addByDegree(length);
            }
            complete = length <= 4 || new CycleEnumerator(rows, steps).forEach(length, this::add);
        }

        boolean contradicts(long claimed) {
            return complete ? claimed != total : claimed < total;
        }

        String spelledTotal() {
            return (complete ? "" : "at least ") + total;
        }

        private void add(int[] cycle) {
            long product = 1;
            for (int i = 0; i < cycle.length; i++) {
                through[cycle[i]]++;
                product *= token(cycle[i], cycle[(i + 1) % cycle.length]);
            }
            total++;
            fingerprint += product;
        }

        private void addByDegree(int length) {
            int n = rows.rows();
            long[] byDegree = new long[n];
            Arrays.setAll(byDegree, vertex -> (long) rows.degree(vertex) << 32 | vertex);
            Arrays.sort(byDegree);
            for (int i = n - 1; i >= 0; i--) {
                int start = (int) byDegree[i];
                deleted[start] = true;
                if (length == 3) {
                    addTriangles(start);
                } else {
                    addSquares(start);
                }
            }
        }

        private void addTriangles(int start) {
            int[] neighbours = Arrays.copyOfRange(rows.targets(), rows.offsets()[start], rows.offsets()[start + 1]);
            for (int neighbour : neighbours) {
                tokens[neighbour] = token(start, neighbour);
            }
            walk(start, (middle, end) -> {
                if (middle < end && tokens[end] != 0) {
                    total++;
                    through[start]++;
                    through[middle]++;
                    through[end]++;
                    fingerprint += tokens[middle] * token(middle, end) * tokens[end];
                }
            });
            for (int neighbour : neighbours) {
                tokens[neighbour] = 0;
            }
        }

        private void addSquares(int start) {
            walk(start, (middle, end) -> {
                long product = token(start, middle) * token(middle, end);
                total += paths[end];
                through[start] += paths[end];
                through[end] += paths[end];
                through[middle] += paths[end];
                fingerprint += product * tokens[end];
                paths[end]++;
                tokens[end] += product;
            });
            walk(start, (middle, end) -> {
                through[middle] += --paths[end];
                tokens[end] = 0;
            });
        }

        private void walk(int start, PathVisitor visitor) {
            int[] offsets = rows.offsets();
            int[] targets = rows.targets();
            for (int first = offsets[start]; first < offsets[start + 1]; first++) {
                Interrupts.check();
                int middle = targets[first];
                for (int second = offsets[middle]; !deleted[middle] && second < offsets[middle + 1]; second++) {
                    if (!deleted[targets[second]]) {
                        visitor.visit(middle, targets[second]);
                    }
                }
            }
        }
    }

    private interface PathVisitor {
        void visit(int middle, int end);
    }
}
