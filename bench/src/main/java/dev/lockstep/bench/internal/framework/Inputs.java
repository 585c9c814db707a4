package dev.lockstep.bench.internal.framework;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.formats.Graphs;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tukaani.xz.XZInputStream;

/** The benchmark graphs by name, in memory or as files that are written once into a folder. */
public record Inputs(Path folder, Path corpus) {
    public static final List<String> GENERATED = List.of("rmat", "uniform", "grid");
    /** The real networks of the corpus. */
    public static final List<String> NETWORKS = List.of("twitter-circles", "cnr-2000", "FLA");
    /** For a peer that would take too long on rmat. */
    public static final String SMALLER_RMAT = "rmat, scale 17";

    private static final Map<String, CsrGraph> LATEST = new HashMap<>();

    /** Fills a file. */
    public interface Writing {
        void write(Path file) throws IOException, InterruptedException;
    }

    /** Returns the networks that the corpus has. */
    public List<String> networks() {
        return NETWORKS.stream().filter(name -> Files.exists(packed(name))).toList();
    }

    /** Returns those networks, then the generated graphs. */
    public List<String> graphs() {
        return Stream.concat(networks().stream(), GENERATED.stream()).toList();
    }

    /** Loads a graph, unless it was also the last one asked for. */
    public CsrGraph graph(String name) throws IOException, InterruptedException {
        LATEST.keySet().retainAll(List.of(name));
        Path binary = cached(name + ".graph.lsg", file -> Graphs.write(make(name), file, Format.BINARY));
        return LATEST.computeIfAbsent(name, absent -> CsrGraph.of(Graphs.read(binary)));
    }

    /** Returns a graph as an edge list that has each edge once, by vertex numbers from 0. */
    public Path text(String name) throws IOException, InterruptedException {
        return cached(name + ".el", file -> writeText(graph(name).out(), file));
    }

    /** Returns the text that a user would have: a network's own file, unpacked, or a generated graph's edge list. */
    public Path original(String name) throws IOException, InterruptedException {
        if (!NETWORKS.contains(name)) {
            return text(name);
        }
        return cached(fileName(name), file -> {
            try (InputStream in = new XZInputStream(Files.newInputStream(packed(name)))) {
                Files.copy(in, file);
            }
        });
    }

    /** Returns a file of the folder, which is written first if it is missing. It appears whole or not at all. */
    public Path cached(String name, Writing writing) throws IOException, InterruptedException {
        Path file = file(name);
        if (!Files.exists(file)) {
            Path partial = file("partial." + name);
            Files.deleteIfExists(partial);
            writing.write(partial);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        }
        return file;
    }

    /** Returns a place in the folder. */
    public Path file(String name) throws IOException {
        return Files.createDirectories(folder).resolve(name);
    }

    public Path packed(String network) {
        return corpus.resolve("large/" + fileName(network) + ".xz");
    }

    /** Writes each edge of an undirected graph once. */
    public static Path writeText(Csr arcs, Path file) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            for (int from = 0; from < arcs.rows(); from++) {
                for (int arc = arcs.offsets()[from]; arc < arcs.offsets()[from + 1]; arc++) {
                    if (from < arcs.targets()[arc]) {
                        out.write(from + " " + arcs.targets()[arc] + "\n");
                    }
                }
            }
        }
        return file;
    }

    private static String fileName(String network) {
        return network + (network.equals("FLA") ? ".gr" : ".txt");
    }

    private Graph make(String name) {
        GraphGenerator generator = GraphGenerator.seeded(0);
        return switch (name) {
            case "rmat" -> generator.rmat(20, 16);
            case SMALLER_RMAT -> generator.rmat(17, 16);
            case "uniform" -> generator.uniform(1 << 21, 1 << 24);
            case "grid" -> generator.grid(2048, 2048);
            default -> Graphs.read(packed(name));
        };
    }
}
