package dev.lockstep.bench.internal.framework;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.formats.GraphGenerator;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The benchmark graphs, in memory or as files that are written once into a folder. */
public record Inputs(Path folder) {
    public static final List<String> GRAPHS = List.of("rmat", "uniform", "grid");

    private static final Map<String, CsrGraph> LATEST = new HashMap<>();

    /** Generates a graph, unless it was also the last one asked for. */
    public static CsrGraph graph(String name) {
        LATEST.keySet().retainAll(List.of(name));
        return LATEST.computeIfAbsent(name, Inputs::generate);
    }

    private static CsrGraph generate(String name) {
        GraphGenerator generator = GraphGenerator.seeded(0);
        return CsrGraph.of(
                switch (name) {
                    case "rmat" -> generator.rmat(20, 16);
                    case "uniform" -> generator.uniform(1 << 21, 1 << 24);
                    case "grid" -> generator.grid(2048, 2048);
                    default -> throw new IllegalArgumentException("no benchmark graph is called " + name);
                });
    }

    /** Returns where a generated file belongs. It may not exist yet. */
    public Path file(String name) throws IOException {
        return Files.createDirectories(folder).resolve(name);
    }

    /** Returns a benchmark graph as an edge list, two numbers a line. */
    public Path text(String name) throws IOException {
        Path file = file(name + ".txt");
        return Files.exists(file) ? file : writeText(graph(name).out(), file);
    }

    /** Writes each edge of an undirected graph once. */
    public static Path writeText(Csr arcs, Path file) throws IOException {
        Path partial = Path.of(file + ".partial");
        try (BufferedWriter out = Files.newBufferedWriter(partial)) {
            for (int from = 0; from < arcs.rows(); from++) {
                for (int arc = arcs.offsets()[from]; arc < arcs.offsets()[from + 1]; arc++) {
                    if (from < arcs.targets()[arc]) {
                        out.write(from + " " + arcs.targets()[arc] + "\n");
                    }
                }
            }
        }
        return Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
    }
}
