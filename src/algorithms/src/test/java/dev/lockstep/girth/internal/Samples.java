package dev.lockstep.girth.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.GraphReader;
import dev.lockstep.formats.Graphs;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.girth.Cycle;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthAlgorithm;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.internal.check.GirthChecker;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Graphs and options that the tests of this package share. */
final class Samples {
    static final GirthOptions FAST = GirthOptions.defaults();
    static final GirthOptions MATRIX = FAST.withAlgorithm(GirthAlgorithm.MATRIX);

    /** Treats any graph as large: a forest, peeling, hubs as roots, and searches that outgrow their room. */
    static final Thresholds AS_IF_LARGE = new Thresholds(0, 0, 1, 2);

    private Samples() {}

    /** A sparse random graph of under 64 shuffled vertices, whose edges are subdivided at random. */
    static CsrGraph subdivided(long seed, boolean directed, boolean weighted) {
        Random random = new Random(seed);
        int corners = 3 + random.nextInt(12);
        int edges = corners + random.nextInt(directed ? corners + 4 : 8);
        int mostInner = random.nextInt(4);
        int heaviest = new int[] {2, 5, 30, 1_000_000_000}[random.nextInt(4)];
        List<int[]> pieces = new ArrayList<>();
        int vertices = corners;
        for (int edge = 0; edge < edges; edge++) {
            int from = random.nextInt(corners);
            for (int inner = random.nextInt(mostInner + 1); inner > 0 && vertices < 60; inner--) {
                pieces.add(new int[] {from, vertices});
                from = vertices++;
            }
            pieces.add(new int[] {from, random.nextInt(corners)});
        }
        List<Integer> label =
                new ArrayList<>(IntStream.range(0, vertices).boxed().toList());
        Collections.shuffle(label, random);
        Graph.Builder builder = (directed ? Graph.directed() : Graph.undirected()).vertices(vertices);
        for (int[] piece : pieces) {
            if (weighted) {
                builder.edge(label.get(piece[0]), label.get(piece[1]), 1L + random.nextInt(heaviest));
            } else {
                builder.edge(label.get(piece[0]), label.get(piece[1]));
            }
        }
        return CsrGraph.of(builder.build());
    }

    /** Arcs, if directed, lead right and down. The vertices are numbered out of order. */
    static CsrGraph grid(int side, boolean directed) {
        int n = side * side;
        Graph.Builder builder = (directed ? Graph.directed() : Graph.undirected()).vertices(n);
        for (int cell = 0; cell < n; cell++) {
            if (cell % side + 1 < side) {
                builder.edge(scattered(cell, n), scattered(cell + 1, n));
            }
            if (cell + side < n) {
                builder.edge(scattered(cell, n), scattered(cell + side, n));
            }
        }
        return CsrGraph.of(builder.build());
    }

    static CsrGraph ring(int n, boolean directed) {
        Graph.Builder builder = directed ? Graph.directed() : Graph.undirected();
        for (int i = 0; i < n; i++) {
            builder.edge(scattered(i, n), scattered((i + 1) % n, n));
        }
        return CsrGraph.of(builder.build());
    }

    static CsrGraph binaryTree(int n) {
        Graph.Builder builder = Graph.undirected();
        for (int i = 1; i < n; i++) {
            builder.edge(scattered(i, n), scattered((i - 1) / 2, n));
        }
        return CsrGraph.of(builder.build());
    }

    static List<CsrGraph> graph6(String text) {
        List<CsrGraph> graphs = new ArrayList<>();
        InputStream lines = new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII));
        try (GraphReader reader =
                Graphs.open(lines, "text", ReadOptions.defaults().withFormat(Format.GRAPH6))) {
            reader.forEachRemaining(loaded -> graphs.add(CsrGraph.of(loaded.graph())));
        }
        return graphs;
    }

    /** Returns the cycle's length, or 0. */
    static long length(Girth girth) {
        return girth.cycle().map(Cycle::length).orElse(0L);
    }

    /** Asserts that an answer has the figures of brute force, and that the checker proves it. */
    static void assertRight(CsrGraph graph, BruteForce expected, GirthOptions options, Girth answer) {
        String question = options.algorithm() + " " + options.parity() + " through " + options.through();
        assertThat(length(answer)).as(question).isEqualTo(expected.length(options));
        if (options.count()) {
            assertThat(answer.count()).as(question).hasValue(expected.count(options));
        }
        if (options.localGirths()) {
            long[] lengths = IntStream.range(0, graph.vertexCount())
                    .mapToLong(vertex -> expected.length(options.withThrough(vertex)))
                    .toArray();
            assertThat(answer.localGirths().orElseThrow()).as(question).isEqualTo(lengths);
        }
        assertThat(GirthChecker.check(graph, answer, options)).as(question).isTrue();
    }

    /** A permutation, as the factor is a prime above every size used. */
    private static int scattered(int i, int n) {
        return (int) (i * 1_000_000_007L % n);
    }
}
