package dev.lockstep.cli.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Graph;
import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.trapezoids.TrapezoidForest;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class PicturesTest {
    private static final GraphGenerator GRAPHS = GraphGenerator.seeded(0);
    private static final String AWKWARD = "<b>&\"]]>\u0001\uD83D\uDE00 and a long tail";
    private static final String LEGAL = AWKWARD.replace('\u0001', '\uFFFD');

    @Test
    void coloursEachPathAndLeavesTheRestGrey() {
        String svg = new Pictures().paths(GRAPHS.cycle(6), List.of(new int[] {2, 1, 0}, new int[] {3, 4}), "Paths");
        Drawing drawing = Drawing.of(svg);
        assertThat(drawing.elements("line")).hasSize(6);
        assertThat(drawing.highlights()).containsExactly(Svg.colour(0), Svg.colour(0), Svg.colour(1));
        assertThat(new Pictures().paths(GRAPHS.cycle(6), List.of(new int[] {2, 1, 0}, new int[] {3, 4}), "Paths"))
                .isEqualTo(svg);
    }

    @Test
    void highlightsOneOfTwoOppositeArcs() {
        Graph both = Graph.directed().edge(0, 1, 7).edge(1, 0, 9).build();
        Drawing drawing = Drawing.of(new Pictures().edges(both, new int[] {1, 0}, "Arcs"));
        assertThat(drawing.elements("polygon")).hasSize(2);
        assertThat(drawing.highlights()).hasSize(1);
        assertThat(drawing.texts()).contains("9").doesNotContain("7");
    }

    @Test
    void showsACycleWithItsNeighbourhoodInALargeGraph() {
        Graph grid = GRAPHS.grid(100, 100);
        Drawing drawing = Drawing.of(new Pictures().cycles(grid, List.of(new int[] {505, 506, 606, 605}), "Cycle"));
        assertThat(drawing.highlights()).hasSize(4);
        assertThat(drawing.texts()).contains(grid.name(405), grid.name(706)).hasSizeLessThan(40);
        assertThat(drawing.texts().get(1)).contains("of 10,000 vertices");
    }

    @Test
    void staysSmallOnHubsAndLongCycles() {
        int[] around = IntStream.range(0, 50_000).toArray();
        assertThat(Drawing.of(new Pictures().cycles(GRAPHS.cycle(50_000), List.of(around), ""))
                        .highlights())
                .hasSizeBetween(10, Excerpt.WHOLE);
        assertThat(Drawing.of(new Pictures().vertices(GRAPHS.star(50_000), new int[] {0}, ""))
                        .elements("line"))
                .hasSizeBetween(4, Excerpt.WHOLE);
    }

    @Test
    void drawsEmptyAnswers() {
        Graph empty = Graph.undirected().build();
        for (String svg : List.of(
                new Pictures().paths(empty, List.of(), "None"),
                new Pictures().cycles(GRAPHS.path(200), List.of(), "None"),
                new Pictures().vertices(Graph.undirected().vertices(3).build(), new int[0], "None"),
                new Pictures().histogram(new long[0], new long[0], "distance", "pairs", "None"),
                new Pictures().superstring("", 0, index -> null, "None"),
                new Pictures()
                        .trapezoids(
                                TrapezoidDiagram.ofPermutation(),
                                TrapezoidForest.of(new int[0], new int[0]),
                                "None"))) {
            assertThat(Drawing.of(svg).texts()).startsWith("None");
        }
    }

    @Test
    void escapesNamesEverywhere() {
        TrapezoidDiagram diagram = TrapezoidDiagram.ofPermutation(2, 1).withNames(List.of(AWKWARD, "y"));
        for (String svg : List.of(
                new Pictures().edges(Graph.undirected().edge(AWKWARD, "y").build(), new int[] {0, 1}, AWKWARD),
                new Pictures()
                        .superstring(
                                AWKWARD, 1, index -> new Painter.Piece(AWKWARD, 0, AWKWARD.length(), false), AWKWARD),
                new Pictures().trapezoids(diagram, TrapezoidForest.of(new int[] {0, 1}, new int[2]), AWKWARD))) {
            Drawing drawing = Drawing.of(svg);
            assertThat(drawing.contents("title")).filteredOn(LEGAL::equals).hasSizeGreaterThan(1);
            assertThat(drawing.elements("b")).isEmpty();
        }
    }

    @Test
    void alignsStringsUnderTheirSuperstring() {
        List<Painter.Piece> pieces =
                List.of(new Painter.Piece("late", 1, 2, true), new Painter.Piece("early", 0, 2, false));
        Drawing drawing = Drawing.of(new Pictures().superstring("xyz", 2, pieces::get, "Strings"));
        assertThat(drawing.texts()).endsWith("x", "y", "z", "early", "x", "y", "late ←", "y", "z");
        assertThat(drawing.elements("text").stream()
                        .filter(text -> text.getTextContent().equals("y"))
                        .map(text -> text.getAttribute("x"))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void drawsTheLeftmostTrapezoidsWithTheirEdges() {
        int[] swapped = IntStream.range(0, 1000).map(i -> i ^ 1).toArray();
        TrapezoidForest pairs = TrapezoidForest.of(
                swapped, IntStream.range(0, 1000).map(i -> i / 2).toArray());
        Drawing drawing =
                Drawing.of(new Pictures().trapezoids(TrapezoidDiagram.ofPermutation(swapped), pairs, "Pairs"));
        assertThat(drawing.elements("polygon")).hasSize(60);
        assertThat(drawing.elements("path")).hasSize(30);
    }

    @Test
    void addsUpTheCountsOfARange() {
        Drawing drawing = Drawing.of(
                new Pictures().histogram(new long[] {1, 2, 100}, new long[] {600, 600, 5}, "distance", "pairs", ""));
        assertThat(drawing.texts()).containsSequence("1 to 3", "1,200");
        List<Element> bars = drawing.elements("rect");
        assertThat(bars.get(1).getAttribute("width")).isEqualTo("420");
    }
}
