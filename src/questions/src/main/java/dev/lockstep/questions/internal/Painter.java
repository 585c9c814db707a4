package dev.lockstep.questions.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.trapezoids.TrapezoidForest;
import java.math.BigDecimal;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntFunction;

/** The kinds of picture that an answer can ask for. Each method returns a document, which only its painter reads. */
public interface Painter {
    /** Where a string lies in its superstring. */
    record Piece(String name, long offset, int length, boolean flipped) {}

    /** Gives each path a colour of its own. A path may be a single vertex. */
    String paths(Graph graph, Iterable<int[]> paths, String caption);

    /** Marks one path, and of a large graph shows as much of that path as fits. */
    String route(Graph graph, int[] path, String caption);

    /** Highlights edges, given as two ends after two. */
    String edges(Graph graph, int[] ends, String caption);

    String vertices(Graph graph, int[] members, String caption);

    /** Highlights cycles in a small graph. Of a large one, shows the first cycle as a ring with its neighbourhood. */
    String cycles(Graph graph, List<int[]> cycles, String caption);

    /** Draws a bar for each value, or for each range of values if they are many. The values increase. */
    String histogram(long[] values, long[] counts, String valueName, String countName, String caption);

    /** Draws a histogram of decimals in the same way. */
    String histogram(List<BigDecimal> values, long[] counts, String valueName, String countName, String caption);

    /** Draws a bar for each length that has cycles, on a logarithmic scale. */
    String spectrum(SortedMap<Integer, Long> counts, String caption);

    /** Aligns the pieces numbered from 0 under their superstring. */
    String superstring(CharSequence text, int count, IntFunction<Piece> piece, String caption);

    String trapezoids(TrapezoidDiagram diagram, TrapezoidForest forest, String caption);
}
