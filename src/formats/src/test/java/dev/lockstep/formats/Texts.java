package dev.lockstep.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.Graph;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads graphs from text, and spells them so that they compare by name. */
final class Texts {
    static final ReadOptions PLAIN = ReadOptions.defaults();
    static final ReadOptions WEIGHTED = PLAIN.withWeighted(true);
    static final ReadOptions DIRECTED = PLAIN.withDirected(true);

    private Texts() {}

    static List<LoadedGraph> readAll(byte[] bytes, String name, ReadOptions options) {
        List<LoadedGraph> graphs = new ArrayList<>();
        try (GraphReader reader = Graphs.open(new ByteArrayInputStream(bytes), name, options)) {
            reader.forEachRemaining(graphs::add);
        }
        return graphs;
    }

    static LoadedGraph read(byte[] bytes, ReadOptions options) {
        List<LoadedGraph> graphs = readAll(bytes, "in", options);
        assertThat(graphs).hasSize(1);
        return graphs.get(0);
    }

    static LoadedGraph read(String text, ReadOptions options) {
        return read(text.getBytes(UTF_8), options);
    }

    static LoadedGraph read(String text) {
        return read(text, PLAIN);
    }

    static byte[] written(Graph graph, Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            Graphs.write(graph, out, format);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    static List<String> names(Graph graph) {
        return IntStream.range(0, graph.vertexCount()).mapToObj(graph::name).toList();
    }

    /** Returns the edges in order, as "a-b", "a>b" or "a-b:3", with a space between. */
    static String edges(Graph graph) {
        List<String> edges = new ArrayList<>();
        for (int from = 0; from < graph.vertexCount(); from++) {
            for (int to : graph.neighbours(from)) {
                if (graph.isDirected() || graph.name(from).compareTo(graph.name(to)) < 0) {
                    edges.add(graph.name(from)
                            + (graph.isDirected() ? ">" : "-")
                            + graph.name(to)
                            + (graph.isWeighted()
                                    ? ":"
                                            + graph.decimal(graph.weight(from, to))
                                                    .toPlainString()
                                    : ""));
                }
            }
        }
        edges.sort(null);
        return String.join(" ", edges);
    }

    static String edges(String text, ReadOptions options) {
        return edges(read(text, options).graph());
    }

    static String edges(String text) {
        return edges(text, PLAIN);
    }

    static void assertRefused(String text, ReadOptions options, long line, String reason) {
        assertThatThrownBy(() -> read(text, options)).isInstanceOfSatisfying(BadInputException.class, fault -> {
            assertThat(fault.reason()).contains(reason);
            assertThat(fault.line()).as(fault.reason()).isEqualTo(line);
        });
    }

    static void assertRefused(String text, long line, String reason) {
        assertRefused(text, PLAIN, line, reason);
    }
}
