package dev.lockstep.cli.internal.cost;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.input.Source;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Inputs of every size. They are written as text, so that each command reads them with its own options. */
public enum InputFamily {
    /** Random graphs, hypergraphs, reads or ranked trapezoids, whichever the command takes. */
    UNIFORM,
    REGULAR,
    RMAT,
    GRID,
    PATH,
    STAR,
    CLIQUE,
    /** A path that first visits the vertices which list ranking does not sample. */
    SKEWED_PATH,
    /** A clique on the vertices that Luby's search marks last, among isolated ones. */
    LATE_CLIQUE,
    /** Two strings of n letters that overlap by n - 1. */
    LONG_STRINGS,
    /** Two strings of about n letters that overlap in n / 2 ways. */
    PERIODIC_STRINGS,
    /** About n strings, which are copies of two. */
    EQUAL_STRINGS;

    private static final int DEGREE = 8;

    /** Returns an input of about {@code n} vertices, strings or trapezoids. */
    Source input(Question<?, ?> question, int n) {
        return source(text(question, n), n);
    }

    Source source(String text, int n) {
        return Source.ofStream(
                this + "-" + n, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), note -> {});
    }

    String text(Question<?, ?> question, int n) {
        Random random = new Random(question.devices().seed());
        if (this == LONG_STRINGS || this == PERIODIC_STRINGS || this == EQUAL_STRINGS) {
            if (!question.name().equals("superstring")) {
                throw new UsageException("--family " + this + " is for superstring");
            }
            return switch (this) {
                case PERIODIC_STRINGS -> "ac".repeat(n / 2) + "g\nt" + "ac".repeat(n / 2) + "\n";
                case EQUAL_STRINGS -> "lockst\nckstep\n".repeat(Sizes.ceilDiv(n, 2));
                default -> HardInputs.longStrings(n, random);
            };
        }
        Optional<String> own = question.randomInput(n, random);
        if (own.isPresent() && this != UNIFORM) {
            throw new UsageException("--family " + this + " is for commands that take a graph");
        }
        boolean directed = question.shapingOptions().contains("--directed");
        return own.orElseGet(() -> switch (this) {
            case SKEWED_PATH -> HardInputs.skewedPath(n, directed);
            case LATE_CLIQUE -> HardInputs.lateClique(n, directed);
            default ->
                edges(graph(GraphGenerator.seeded(question.devices().seed()), n), question.shapingOptions(), random);
        });
    }

    /** Returns the name as an option's value. */
    @Override
    public String toString() {
        return CostReport.lowerCase(this).replace('_', '-');
    }

    /** Returns a graph for a user's program. The other families are aimed at Lockstep's own steps. */
    Graph graph(long seed, int n) {
        if (compareTo(CLIQUE) > 0) {
            throw new UsageException("a program's --family is uniform, regular, rmat, grid, path, star or clique");
        }
        return graph(GraphGenerator.seeded(seed), n);
    }

    private Graph graph(GraphGenerator generator, int n) {
        int side = (int) Math.sqrt(n);
        return switch (this) {
            case REGULAR -> generator.regular(n, DEGREE);
            case RMAT -> generator.rmat(Sizes.ceilLog2(n), DEGREE / 2);
            case GRID -> generator.grid(side, n / side);
            case PATH -> generator.path(n);
            case STAR -> generator.star(n);
            case CLIQUE -> generator.clique(n);
            default -> generator.uniform(n, (long) n * DEGREE / 2);
        };
    }

    /** Gives each edge a random direction and, if asked, weight. Every graph gets the arc from 0 to 1. */
    private static String edges(Graph graph, List<String> options, Random random) {
        boolean weighted = options.contains("--weighted");
        StringBuilder text = new StringBuilder("# generated\n" + (weighted ? "0 1 1\n" : "0 1\n"));
        for (int from = 0; from < graph.vertexCount(); from++) {
            for (int to : graph.neighbours(from)) {
                if (to > Math.max(1, from)) {
                    text.append(random.nextBoolean() ? from + " " + to : to + " " + from);
                    text.append(weighted ? " " + (1 + random.nextInt(9)) + "\n" : "\n");
                }
            }
        }
        return text.toString();
    }
}
