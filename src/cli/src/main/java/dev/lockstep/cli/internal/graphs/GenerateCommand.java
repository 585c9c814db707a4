package dev.lockstep.cli.internal.graphs;

import dev.lockstep.cli.internal.terminal.Subcommand;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrBuilder;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.formats.internal.write.GraphWriter;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a random or named graph.",
        footerHeading = "%nKinds, with their sizes:%n",
        footer = {
            "  rmat [SCALE [EDGES_PER_VERTEX]]   default 20 16",
            "  uniform [VERTICES [EDGES]]        default 2097152, and 8 edges a vertex",
            "  grid [ROWS [COLUMNS]]             default 2048, and square",
            "  regular VERTICES DEGREE",
            "  path|cycle|star|clique|tree VERTICES",
            "  bipartite LEFT RIGHT",
            "  hypercube DIMENSION",
            "  petersen"
        })
public final class GenerateCommand extends Subcommand {
    private static final String KINDS =
            "rmat, uniform, grid, regular, path, cycle, star, clique, tree, bipartite, hypercube or petersen";

    @Parameters(index = "0", paramLabel = "KIND", description = "The kind of graph; see below.")
    private String kind = "";

    @Parameters(index = "1..*", paramLabel = "SIZE", description = "Its sizes.")
    private List<Long> sizes = new ArrayList<>();

    @Option(
            names = {"--to", "--format"},
            paramLabel = "F",
            description = GraphOutput.FORMATS)
    private @Nullable String format;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of a random graph (default 0).")
    private long seed;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use (default: one a core).")
    private @Nullable Integer threads;

    @Override
    protected int run() throws IOException {
        Format chosen = GraphOutput.format(format, outputFile());
        GraphGenerator generator = GraphGenerator.seeded(seed);
        Graph graph = generate(threads == null ? generator : generator.withThreads(threads));
        output(file -> GraphOutput.compressed(outputFile(), file, out -> {
            GraphWriter writer = new GraphWriter(out, chosen, false);
            writer.write(graph);
            writer.losses().forEach(this::note);
        }));
        tell(kind + ": " + Plurals.size(graph));
        return 0;
    }

    private Graph generate(GraphGenerator generator) {
        return switch (kind.toLowerCase(Locale.ROOT)) {
            case "rmat" -> {
                expect(0, "SCALE", "EDGES_PER_VERTEX");
                yield generator.rmat(size(0, 20), size(1, 16));
            }
            case "uniform" -> {
                expect(0, "VERTICES", "EDGES");
                yield generator.uniform(size(0, 1 << 21), sizes.size() > 1 ? sizes.get(1) : 8L * size(0, 1 << 21));
            }
            case "grid" -> {
                expect(0, "ROWS", "COLUMNS");
                yield generator.grid(size(0, 2048), size(1, size(0, 2048)));
            }
            case "regular" -> generator.regular(first("VERTICES", "DEGREE"), size(1, 0));
            case "bipartite" -> generator.completeBipartite(first("LEFT", "RIGHT"), size(1, 0));
            case "path" -> generator.path(first("VERTICES"));
            case "cycle" -> generator.cycle(first("VERTICES"));
            case "star" -> generator.star(first("VERTICES"));
            case "clique", "complete" -> generator.clique(first("VERTICES"));
            case "tree" -> generator.tree(first("VERTICES"));
            case "hypercube" -> generator.hypercube(first("DIMENSION"));
            case "petersen" -> {
                expect(0);
                yield generator.petersen();
            }
            default -> throw new UsageException("unknown kind '" + kind + "'; choose " + KINDS);
        };
    }

    private void expect(int fewest, String... names) {
        if (sizes.size() < fewest || sizes.size() > names.length) {
            throw new UsageException("usage: lockstep generate " + (kind + " " + String.join(" ", names)).strip());
        }
    }

    /** Requires all these sizes, and returns the first. */
    private int first(String... names) {
        expect(names.length, names);
        return size(0, 0);
    }

    private int size(int index, int otherwise) {
        long size = index < sizes.size() ? sizes.get(index) : otherwise;
        if (size < 0) {
            throw new UsageException("a size cannot be negative");
        }
        CsrBuilder.requireSize(size, 0);
        return (int) size;
    }
}
