package dev.lockstep.cli.internal.picture;

import dev.lockstep.core.Graph;
import dev.lockstep.questions.internal.records.Lengths;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** An excerpt of a graph in grey, with some vertices and edges in colour. */
final class GraphPicture {
    private static final int PLAIN = -1;
    private static final int LONGEST_NAME = 14;
    private static final double FONT = 11;
    private static final double HALF_HEIGHT = 11;

    private final Excerpt excerpt;
    private final Graph graph;
    private final int[] vertexColour;
    private final int[][] edgeColour;
    private final String[] labels;
    private final double[] halfWidth;
    private final Svg svg = new Svg();

    GraphPicture(Excerpt excerpt) {
        this.excerpt = excerpt;
        this.graph = excerpt.graph();
        int size = excerpt.size();
        vertexColour = new int[size];
        Arrays.fill(vertexColour, PLAIN);
        edgeColour = new int[size][];
        Arrays.setAll(edgeColour, place -> vertexColour.clone());
        labels = new String[size];
        Arrays.setAll(labels, place -> Svg.shortened(graph.name(excerpt.vertex(place)), LONGEST_NAME));
        halfWidth = new double[size];
        Arrays.setAll(halfWidth, place -> Math.max(HALF_HEIGHT, Svg.width(labels[place], FONT) / 2 + 6));
    }

    /** Colours a vertex, and returns whether it is shown. */
    boolean mark(int vertex, int colour) {
        int place = excerpt.place(vertex);
        if (place >= 0) {
            vertexColour[place] = colour;
        }
        return place >= 0;
    }

    /** Colours an edge and its ends. */
    void mark(int from, int to, int colour) {
        boolean fromShown = mark(from, colour);
        if (mark(to, colour) && fromShown) {
            edgeColour[excerpt.place(from)][excerpt.place(to)] = colour;
            if (!graph.isDirected()) {
                edgeColour[excerpt.place(to)][excerpt.place(from)] = colour;
            }
        }
    }

    /** Coloured edges are kept short, so that the answer shapes the picture. */
    String draw(String caption) {
        boolean anyColour = excerpt.edges().stream().anyMatch(this::isColoured);
        return draw(Layouts.free(excerpt, edge -> anyColour && !isColoured(edge) ? 1.6 : 1), caption);
    }

    String draw(double[][] at, String caption) {
        double widest = Arrays.stream(halfWidth).max().orElse(0);
        Layouts.moveToOrigin(at);
        double unit = Math.max(excerpt.size() <= 50 ? 80 : 56, 1.4 * widest + 30) * roomForCrowding(at);
        for (double[] point : at) {
            point[0] *= unit;
            point[1] *= unit;
        }
        separate(at);
        double[] extent = Layouts.moveToOrigin(at);
        for (double[] point : at) {
            point[0] += widest;
            point[1] += HALF_HEIGHT;
        }
        List<int[]> edges = excerpt.edges();
        edges.sort(Comparator.comparing(this::isColoured));
        edges.forEach(edge -> drawEdge(edge[0], edge[1], at));
        if (graph.isWeighted()) {
            edges.forEach(edge -> drawWeight(edge[0], edge[1], at));
        }
        IntStream.range(0, at.length).forEach(place -> drawVertex(place, at[place]));
        String note = excerpt.size() == graph.vertexCount()
                ? ""
                : String.format(
                        Locale.ROOT,
                        "Shown: %d of %,d vertices, with the edges among them",
                        excerpt.size(),
                        graph.vertexCount());
        return svg.finish(extent[0] + 2 * widest, extent[1] + 2 * HALF_HEIGHT, caption, note);
    }

    /** A dense graph has many vertices within a few hops, so it needs longer edges. */
    private static double roomForCrowding(double[][] at) {
        double[] extent = Layouts.moveToOrigin(at);
        return Math.max(1, Math.sqrt(at.length / ((extent[0] + 1) * (extent[1] + 1))));
    }

    private boolean isColoured(int[] edge) {
        return edgeColour[edge[0]][edge[1]] != PLAIN;
    }

    /** Moves a vertex off an edge that only passes by, where it would look like one of its ends. */
    private static void avoid(double[] vertex, double[] from, double[] to) {
        double length = Math.hypot(to[0] - from[0], to[1] - from[1]);
        double dx = (to[0] - from[0]) / length;
        double dy = (to[1] - from[1]) / length;
        double along = (vertex[0] - from[0]) * dx + (vertex[1] - from[1]) * dy;
        double beside = (vertex[1] - from[1]) * dx - (vertex[0] - from[0]) * dy;
        double lack = 2 * HALF_HEIGHT - Math.abs(beside);
        if (along > HALF_HEIGHT && along < length - HALF_HEIGHT && lack > 0) {
            vertex[0] -= Math.copySign(lack / 4, beside) * dy;
            vertex[1] += Math.copySign(lack / 4, beside) * dx;
        }
    }

    /** Pushes apart labels that overlap. */
    private void separate(double[][] at) {
        List<int[]> coloured = excerpt.edges().stream().filter(this::isColoured).toList();
        for (int sweep = 0; sweep < 100; sweep++) {
            for (int[] edge : sweep < 50 ? coloured : List.<int[]>of()) {
                Arrays.stream(at).forEach(vertex -> avoid(vertex, at[edge[0]], at[edge[1]]));
            }
            for (int i = 0; i < at.length; i++) {
                for (int j = 0; j < i; j++) {
                    double[] overlap = {
                        halfWidth[i] + halfWidth[j] + 6 - Math.abs(at[i][0] - at[j][0]),
                        2 * HALF_HEIGHT + 6 - Math.abs(at[i][1] - at[j][1])
                    };
                    int axis = overlap[0] < overlap[1] ? 0 : 1;
                    if (overlap[axis] > 0) {
                        double push = Math.copySign(overlap[axis] / 2, at[i][axis] - at[j][axis]);
                        at[i][axis] += push;
                        at[j][axis] -= push;
                    }
                }
            }
        }
    }

    private void drawEdge(int from, int to, double[][] at) {
        boolean plain = edgeColour[from][to] == PLAIN;
        String colour = plain ? Svg.FAINT : Svg.colour(edgeColour[from][to]);
        if (!graph.isDirected()) {
            svg.line(at[from][0], at[from][1], at[to][0], at[to][1], colour, plain ? 1.1 : 3.5);
            return;
        }
        double length = Math.hypot(at[to][0] - at[from][0], at[to][1] - at[from][1]);
        double dx = (at[to][0] - at[from][0]) / length;
        double dy = (at[to][1] - at[from][1]) / length;
        double toRoundEnd = HALF_HEIGHT + (halfWidth[to] - HALF_HEIGHT) * Math.abs(dx);
        double inset = Math.min(HALF_HEIGHT / Math.abs(dy), toRoundEnd) + 1;
        double tipX = at[to][0] - inset * dx;
        double tipY = at[to][1] - inset * dy;
        double head = plain ? 8 : 12;
        double baseX = tipX - head * dx;
        double baseY = tipY - head * dy;
        svg.line(at[from][0], at[from][1], baseX, baseY, colour, plain ? 1.2 : 3.5);
        double wing = 0.45 * head;
        String points =
                Svg.points(tipX, tipY, baseX - wing * dy, baseY + wing * dx, baseX + wing * dy, baseY - wing * dx);
        svg.shape("polygon", "points", points, "fill", colour);
    }

    private void drawWeight(int from, int to, double[][] at) {
        if (edgeColour[from][to] != PLAIN) {
            String weight = Lengths.spelled(graph, graph.weight(excerpt.vertex(from), excerpt.vertex(to)));
            double along = graph.isDirected() ? 0.4 : 0.5;
            double x = at[from][0] + along * (at[to][0] - at[from][0]);
            double y = at[from][1] + along * (at[to][1] - at[from][1]);
            double width = Svg.width(weight, 10) + 4;
            svg.box(x - width / 2, y - 6, width, 12, Svg.PAPER, 1).text(weight, x, y, 10, "middle", Svg.INK);
        }
    }

    private void drawVertex(int place, double[] at) {
        boolean plain = vertexColour[place] == PLAIN;
        String colour = plain ? Svg.FAINT : Svg.colour(vertexColour[place]);
        svg.withTip(
                graph.name(excerpt.vertex(place)),
                () -> svg.shape(
                                "rect",
                                "x",
                                at[0] - halfWidth[place],
                                "y",
                                at[1] - HALF_HEIGHT,
                                "width",
                                2 * halfWidth[place],
                                "height",
                                2 * HALF_HEIGHT,
                                "rx",
                                HALF_HEIGHT,
                                "fill",
                                plain ? Svg.PAPER : colour,
                                "stroke",
                                plain ? colour : Svg.PAPER)
                        .text(labels[place], at[0], at[1], FONT, "middle", plain ? Svg.MUTED : Svg.PAPER));
    }
}
