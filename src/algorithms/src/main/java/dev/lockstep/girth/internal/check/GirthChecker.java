package dev.lockstep.girth.internal.check;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.girth.Cycle;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthOptions;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;

/**
 * Checks an answer sequentially on the host. That the cycle is one, of the length and kind claimed, is always checked.
 * That none is shorter, the count and the local girths have no short proof, so they are worked out again by a {@link
 * CycleCensus} for as long as its steps last.
 */
public final class GirthChecker {
    /** Longer than every cycle, and far from overflow. */
    private static final long ANY_LENGTH = 1L << 62;

    private static final long STEPS = 300_000_000;
    private static final int STEPS_PER_ITEM = 20;

    private GirthChecker() {}

    /** Returns whether everything was proved, and false if the steps ran out before anything wrong was found. */
    public static boolean check(CsrGraph graph, Girth answer, GirthOptions options) {
        return check(graph, answer, options, STEPS + STEPS_PER_ITEM * (graph.vertexCount() + graph.edgeCount()));
    }

    public static boolean check(CsrGraph graph, Girth answer, GirthOptions options, long steps) {
        int through = options.through().orElse(-1);
        if (through >= graph.vertexCount()) {
            throw new IllegalArgumentException("there is no vertex " + through);
        }
        answer.cycle().ifPresent(cycle -> checkEdges(graph, cycle, options));
        long length = answer.cycle().map(Cycle::length).orElse(Long.MAX_VALUE);
        CycleCensus census = new CycleCensus(graph, options.parity(), steps);

        if (census.count(through, Math.min(length - 1, ANY_LENGTH), 1) > 0) {
            throw new CheckFailedException(
                    "there is a " + (answer.cycle().isPresent() ? "shorter " : "") + "cycle, of length "
                            + graph.decimal(census.lastLength()) + " through " + graph.name(census.lastRoot()));
        }
        if (answer.count().isPresent()) {
            long claimed = answer.count().getAsLong();
            long counted = answer.cycle().isPresent() ? census.count(through, length, Long.MAX_VALUE) : 0;
            if (counted > claimed || (counted < claimed && (answer.cycle().isEmpty() || census.isComplete()))) {
                throw new CheckFailedException("there are " + (census.isComplete() ? "" : "at least ") + counted
                        + " shortest cycles, not " + claimed);
            }
        }
        Optional<long[]> localGirths = answer.localGirths();
        if (localGirths.isPresent()) {
            checkLocalGirths(graph, localGirths.get(), census);
        }
        return census.isComplete();
    }

    private static void checkEdges(CsrGraph graph, Cycle cycle, GirthOptions options) {
        int[] vertices = cycle.vertices();
        if (vertices.length < (graph.isDirected() ? 2 : 3)) {
            throw new CheckFailedException(vertices.length + " vertices are too few for a cycle");
        }
        BitSet seen = new BitSet();
        for (int vertex : vertices) {
            if (vertex < 0 || vertex >= graph.vertexCount()) {
                throw new CheckFailedException("the graph has no vertex " + vertex);
            }
            if (seen.get(vertex)) {
                throw new CheckFailedException("the cycle passes " + graph.name(vertex) + " twice");
            }
            seen.set(vertex);
        }
        long sum = 0;
        for (int i = 0; i < vertices.length; i++) {
            int next = vertices[(i + 1) % vertices.length];
            if (!graph.hasEdge(vertices[i], next)) {
                throw new CheckFailedException(
                        "no edge leads from " + graph.name(vertices[i]) + " to " + graph.name(next));
            }
            sum += graph.weight(vertices[i], next);
        }
        if (sum != cycle.length()) {
            throw new CheckFailedException(
                    "the cycle has length " + graph.decimal(sum) + ", not " + graph.decimal(cycle.length()));
        }
        if (!CycleCensus.allows(options.parity(), sum)) {
            throw new CheckFailedException(
                    "the length " + sum + " is not " + options.parity().name().toLowerCase(Locale.ROOT));
        }
        if (options.through().isPresent() && !seen.get(options.through().getAsInt())) {
            throw new CheckFailedException(
                    "the cycle misses " + graph.name(options.through().getAsInt()));
        }
    }

    private static void checkLocalGirths(CsrGraph graph, long[] lengths, CycleCensus census) {
        if (lengths.length != graph.vertexCount()) {
            throw new CheckFailedException(
                    "there are " + lengths.length + " local girths for " + graph.vertexCount() + " vertices");
        }
        for (int vertex = 0; vertex < lengths.length && census.isComplete(); vertex++) {
            long claimed = Math.min(lengths[vertex], ANY_LENGTH);
            if (claimed >= 0 && census.count(vertex, claimed == 0 ? ANY_LENGTH : claimed - 1, 1) > 0) {
                throw new CheckFailedException("the local girth of " + graph.name(vertex) + " is at most "
                        + graph.decimal(census.lastLength()));
            }
            if (claimed < 0 || (claimed > 0 && census.count(vertex, claimed, 1) == 0 && census.isComplete())) {
                throw new CheckFailedException(
                        "no cycle of length " + graph.decimal(lengths[vertex]) + " passes " + graph.name(vertex));
            }
        }
    }
}
