package dev.lockstep.cli.internal.cost;

import dev.lockstep.cli.internal.ProblemCommand;
import dev.lockstep.cli.internal.Source;
import dev.lockstep.cli.internal.UsageException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.formats.GraphGenerator;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Inputs of every size. They are written as text, so that each command reads them with its own options. */
public enum Family {
    /** Random graphs, hypergraphs, reads or ranked trapezoids, whichever the command takes. */
    UNIFORM,
    REGULAR,
    RMAT,
    GRID,
    PATH,
    STAR,
    CLIQUE;

    private static final int DEGREE = 8;
    private static final int READ_LENGTH = 24;

    /** Returns an input of about {@code n} vertices, strings or trapezoids. */
    Source input(ProblemCommand<?, ?> problem, int n) {
        Random random = new Random(problem.devices().seed());
        String text;
        if (problem.name().equals("superstring")) {
            text = onlyUniform(reads(n, random));
        } else if (problem.name().equals("trapezoid-forest")) {
            text = onlyUniform(trapezoids(n, random));
        } else if (problem.question().contains("--hypergraph")) {
            text = onlyUniform(triples(n, random));
        } else {
            text = edges(graph(GraphGenerator.seeded(problem.devices().seed()), n), problem.question(), random);
        }
        return Source.ofStream(
                Account.lowerCase(this) + "-" + n,
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                note -> {});
    }

    private String onlyUniform(String text) {
        if (this != UNIFORM) {
            throw new UsageException("--family " + Account.lowerCase(this) + " is for commands that take a graph");
        }
        return text;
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
    private static String edges(Graph graph, List<String> question, Random random) {
        boolean weighted = question.contains("--weighted");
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

    private static String triples(int n, Random random) {
        StringBuilder text = new StringBuilder();
        for (int edge = 0; edge < 2 * n; edge++) {
            random.ints(0, n)
                    .distinct()
                    .limit(3)
                    .forEach(vertex -> text.append(vertex).append(' '));
            text.append('\n');
        }
        return text.toString();
    }

    /** The reads cover a random genome three times. */
    private static String reads(int n, Random random) {
        StringBuilder genome = new StringBuilder();
        random.ints((long) n * READ_LENGTH / 3 + READ_LENGTH, 0, 4).forEach(base -> genome.append("acgt".charAt(base)));
        StringBuilder text = new StringBuilder();
        random.ints(n, 0, genome.length() - READ_LENGTH)
                .forEach(
                        start -> text.append(genome, start, start + READ_LENGTH).append('\n'));
        return text.toString();
    }

    private static String trapezoids(int n, Random random) {
        List<int[]> top = sides(n, random);
        List<int[]> bottom = sides(n, random);
        top.sort(Comparator.comparingInt(side -> side[1]));
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < n; i++) {
            text.append(top.get(i)[0] + " " + top.get(i)[1] + " " + bottom.get(i)[0] + " " + bottom.get(i)[1] + "\n");
        }
        return text.toString();
    }

    /** Pairs the ranks up after shuffling them in short runs of random lengths. */
    private static List<int[]> sides(int n, Random random) {
        List<Integer> ranks =
                new ArrayList<>(IntStream.rangeClosed(1, 2 * n).boxed().toList());
        int from = 0;
        while (from < ranks.size()) {
            int to = Math.min(ranks.size(), from + 1 + random.nextInt(DEGREE));
            Collections.shuffle(ranks.subList(from, to), random);
            from = to;
        }
        List<int[]> sides = new ArrayList<>();
        for (int i = 0; i < 2 * n; i += 2) {
            sides.add(new int[] {Math.min(ranks.get(i), ranks.get(i + 1)), Math.max(ranks.get(i), ranks.get(i + 1))});
        }
        return sides;
    }
}
