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
    CLIQUE;

    private static final int DEGREE = 8;

    /** Returns an input of about {@code n} vertices, strings or trapezoids. */
    Source input(Question<?, ?> question, int n) {
        Random random = new Random(question.devices().seed());
        Optional<String> own = question.randomInput(n, random);
        if (own.isPresent() && this != UNIFORM) {
            throw new UsageException("--family " + CostReport.lowerCase(this) + " is for commands that take a graph");
        }
        GraphGenerator generator = GraphGenerator.seeded(question.devices().seed());
        String text = own.orElseGet(() -> edges(graph(generator, n), question.shapingOptions(), random));
        return Source.ofStream(
                CostReport.lowerCase(this) + "-" + n,
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                note -> {});
    }

    private Graph graph(GraphGenerator generator, int n) {
        int side = (int) Math.sqrt(n);
        return switch (this) {
            case UNIFORM -> generator.uniform(n, (long) n * DEGREE / 2);
            case REGULAR -> generator.regular(n, DEGREE);
            case RMAT -> generator.rmat(Sizes.ceilLog2(n), DEGREE / 2);
            case GRID -> generator.grid(side, n / side);
            case PATH -> generator.path(n);
            case STAR -> generator.star(n);
            case CLIQUE -> generator.clique(n);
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
