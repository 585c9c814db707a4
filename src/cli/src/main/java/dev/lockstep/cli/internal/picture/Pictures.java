package dev.lockstep.cli.internal.picture;

import dev.lockstep.core.Graph;
import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.trapezoids.TrapezoidForest;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntFunction;

/** Draws answers as SVG documents. Of a large input, a picture shows a part and says which. */
public final class Pictures implements Painter {
    private static final int EXCERPT = 80;
    private static final int NEIGHBOURS_EACH = 4;
    private static final int LONGEST_RING = 60;
    private static final int SMALL_AROUND_CYCLE = 64;

    @Override
    public String paths(Graph graph, Iterable<int[]> paths, String caption) {
        int[] longest = {};
        for (int[] path : paths) {
            longest = path.length > longest.length ? path : longest;
        }
        Excerpt excerpt = around(graph, longest, 12);
        GraphPicture picture = new GraphPicture(excerpt);
        int colour = 0;
        for (int[] path : paths) {
            boolean shown = false;
            for (int i = 0; i < path.length; i++) {
                shown |= picture.mark(path[i], colour);
                if (i > 0) {
                    picture.mark(path[i - 1], path[i], colour);
                }
            }
            colour += shown ? 1 : 0;
        }
        return picture.draw(caption);
    }

    @Override
    public String route(Graph graph, int[] path, String caption) {
        int[] shown = Arrays.copyOf(path, Math.min(path.length, LONGEST_RING));
        GraphPicture picture = new GraphPicture(
                graph.vertexCount() <= Excerpt.WHOLE ? Excerpt.whole(graph) : neighbourhood(graph, shown));
        for (int i = 0; i < path.length; i++) {
            picture.mark(path[i], 0);
            if (i > 0) {
                picture.mark(path[i - 1], path[i], 0);
            }
        }
        return picture.draw(caption);
    }

    @Override
    public String edges(Graph graph, int[] ends, String caption) {
        Excerpt excerpt = around(graph, ends, 2);
        GraphPicture picture = new GraphPicture(excerpt);
        for (int i = 0; i < ends.length; i += 2) {
            picture.mark(ends[i], ends[i + 1], 0);
        }
        return picture.draw(caption);
    }

    @Override
    public String vertices(Graph graph, int[] members, String caption) {
        int best = 0;
        for (int i = 1; i < members.length; i++) {
            best = graph.degree(members[i]) > graph.degree(members[best]) ? i : best;
        }
        Excerpt excerpt = around(graph, members.length == 0 ? members : new int[] {members[best]}, 1);
        GraphPicture picture = new GraphPicture(excerpt);
        for (int member : members) {
            picture.mark(member, 0);
        }
        return picture.draw(caption);
    }

    @Override
    public String cycles(Graph graph, List<int[]> cycles, String caption) {
        int[] first = cycles.isEmpty() ? new int[0] : cycles.get(0);
        boolean ring = graph.vertexCount() > SMALL_AROUND_CYCLE && first.length > 0 && first.length <= LONGEST_RING;
        Excerpt excerpt = ring ? neighbourhood(graph, first) : around(graph, first, LONGEST_RING / 2);
        GraphPicture picture = new GraphPicture(excerpt);
        // Backwards, so that the first cycle stays whole where others cross it.
        for (int index = ring ? 0 : cycles.size() - 1; index >= 0; index--) {
            int[] cycle = cycles.get(index);
            for (int i = 0; i < cycle.length; i++) {
                picture.mark(cycle[i], cycle[(i + 1) % cycle.length], index + 1);
            }
        }
        return ring ? picture.draw(Layouts.ring(excerpt, first.length), caption) : picture.draw(caption);
    }

    @Override
    public String histogram(long[] values, long[] counts, String valueName, String countName, String caption) {
        return histogram(
                Arrays.stream(values).mapToObj(BigDecimal::valueOf).toList(), counts, valueName, countName, caption);
    }

    @Override
    public String histogram(
            List<BigDecimal> values, long[] counts, String valueName, String countName, String caption) {
        return HistogramPicture.draw(values, counts, valueName, countName, caption);
    }

    @Override
    public String spectrum(SortedMap<Integer, Long> counts, String caption) {
        return HistogramPicture.spectrum(counts, caption);
    }

    @Override
    public String superstring(CharSequence text, int count, IntFunction<Piece> piece, String caption) {
        return SuperstringPicture.draw(text, count, piece, caption);
    }

    @Override
    public String trapezoids(TrapezoidDiagram diagram, TrapezoidForest forest, String caption) {
        return new TrapezoidPicture(diagram, forest).draw(caption);
    }

    /** Returns the whole graph if it is small, or else the first few of some vertices and what lies near them. */
    private static Excerpt around(Graph graph, int[] centre, int few) {
        if (graph.vertexCount() <= Excerpt.WHOLE) {
            return Excerpt.whole(graph);
        }
        Excerpt excerpt = new Excerpt(graph);
        excerpt.add(centre.length > 0 ? centre[0] : 0);
        for (int i = 1; i < Math.min(few, centre.length); i++) {
            excerpt.add(centre[i]);
        }
        excerpt.grow(0, EXCERPT, NEIGHBOURS_EACH, EXCERPT);
        return excerpt;
    }

    private static Excerpt neighbourhood(Graph graph, int[] cycle) {
        Excerpt excerpt = new Excerpt(graph);
        for (int vertex : cycle) {
            excerpt.add(vertex);
        }
        excerpt.grow(0, cycle.length, cycle.length <= 8 ? NEIGHBOURS_EACH : 2, Excerpt.WHOLE);
        if (excerpt.size() <= 24) {
            excerpt.grow(cycle.length, excerpt.size(), 2, Excerpt.WHOLE);
        }
        return excerpt;
    }
}
