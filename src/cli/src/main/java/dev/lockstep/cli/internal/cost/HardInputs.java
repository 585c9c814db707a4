package dev.lockstep.cli.internal.cost;

import dev.lockstep.internal.primitives.SampleSpace;
import dev.lockstep.internal.steps.primitives.SampleRun;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Inputs that are aimed at a step's weak spot. Graphs are in Matrix Market form, which keeps their numbering. */
final class HardInputs {
    private HardInputs() {}

    static String longStrings(int length, Random random) {
        StringBuilder text = new StringBuilder();
        random.ints(length + 1L, 0, 4).forEach(base -> text.append("acgt".charAt(base)));
        return text.substring(0, length) + "\n" + text.substring(1) + "\n";
    }

    /** List ranking samples the ports whose hash ends in zeros. */
    static String skewedPath(int n, boolean directed) {
        List<Integer> order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparing(v -> (HashCommon.murmurHash3(2 * v) & 1) == 0))
                .toList();
        return matrix(
                n,
                directed,
                IntStream.range(1, n)
                        .mapToObj(i -> entry(order.get(i - 1), order.get(i), directed))
                        .toList());
    }

    /** An eighth of the vertices are isolated: too few for settling them alone to reach a round's goal. */
    static String lateClique(int n, boolean directed) {
        int size = n - n / 8;
        SampleSpace space = SampleSpace.atLeast(8L * size);
        int[] firstMarked = IntStream.range(0, n)
                .map(v -> firstMarked(space.points(0, Integer.MAX_VALUE), v, size - 1))
                .toArray();
        List<Integer> latest = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparing(v -> -firstMarked[v]))
                .toList();
        List<String> entries = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                entries.add(entry(latest.get(j), latest.get(i), directed));
            }
        }
        return matrix(n, directed, entries);
    }

    /** Returns a large path set in a generated graph: paths among the first half of its edges, listed in no order. */
    static String startSet(String graph) {
        List<String> edges =
                graph.lines().filter(line -> line.matches("\\d+ \\d+")).toList();
        Map<String, String> lastOf = new HashMap<>();
        Map<String, String> firstOf = new HashMap<>();
        for (String edge : edges) {
            for (String vertex : edge.split(" ", -1)) {
                lastOf.put(vertex, vertex);
                firstOf.put(vertex, vertex);
            }
        }
        List<String> chosen = new ArrayList<>();
        for (String edge : edges.subList(0, (edges.size() + 1) / 2)) {
            String[] ends = edge.split(" ", -1);
            String first = firstOf.get(ends[0]);
            String last = lastOf.get(ends[1]);
            if (first != null && last != null && !first.equals(ends[1])) {
                firstOf.remove(ends[0]);
                lastOf.remove(ends[1]);
                firstOf.put(last, first);
                lastOf.put(first, last);
                chosen.add(edge + "\n");
            }
        }
        Collections.shuffle(chosen, new Random(0));
        return String.join("", chosen);
    }

    private static int firstMarked(SampleRun points, int vertex, int degree) {
        long q = points.q();
        long point = points.start();
        int index = 0;
        while ((point / q + vertex * (point % q)) % q >= q / 2 / degree) {
            point = (point + points.stride()) % (q * q);
            index++;
        }
        return index;
    }

    /** A symmetric matrix lists its lower triangle. */
    private static String entry(int from, int to, boolean directed) {
        return directed || from > to ? (from + 1) + " " + (to + 1) : (to + 1) + " " + (from + 1);
    }

    private static String matrix(int n, boolean directed, List<String> entries) {
        return "%%MatrixMarket matrix coordinate pattern " + (directed ? "general" : "symmetric") + "\n" + n + " " + n
                + " " + entries.size() + "\n" + String.join("\n", entries) + "\n";
    }
}
