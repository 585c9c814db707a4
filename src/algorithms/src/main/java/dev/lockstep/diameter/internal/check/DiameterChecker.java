package dev.lockstep.diameter.internal.check;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.diameter.DiameterResult;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;

/** Checks a result on the host by repeating the searches from its sources, with none of the steps' code. */
public final class DiameterChecker {
    private final CsrGraph graph;
    private final DiameterResult result;
    private final int[] sources;
    private final PlainComponents components;
    private final ProvedBounds bounds;

    private DiameterChecker(CsrGraph graph, DiameterResult result) {
        this.graph = graph;
        this.result = result;
        sources = result.sources();
        components = new PlainComponents(graph);
        bounds = new ProvedBounds(graph, components);
    }

    public static void check(CsrGraph graph, DiameterResult result) {
        checkShape(graph, result);
        if (graph.vertexCount() > 0) {
            new DiameterChecker(graph, result).checkFigures();
        }
    }

    private static void checkShape(CsrGraph graph, DiameterResult result) {
        int n = graph.vertexCount();
        require(
                result.ends().length == (n == 0 ? 0 : 2) && result.centre().isPresent() == (n > 0),
                "a graph has two ends and a centre, unless it has no vertices");
        require(n > 0 || (result.diameter() == 0 && result.radius() == 0), "a graph without vertices has no distances");
        int[] path = result.path().orElse(new int[0]);
        require(
                Stream.of(result.ends(), result.centre().stream().toArray(), result.sources(), path)
                        .flatMapToInt(Arrays::stream)
                        .allMatch(vertex -> vertex >= 0 && vertex < n),
                "the result names a vertex that the graph does not have");
        BitSet listed = new BitSet();
        Arrays.stream(result.sources()).forEach(listed::set);
        require(listed.cardinality() == result.searches(), "a source is listed twice");
        require(
                n == 0
                        || (listed.get(result.ends()[0])
                                && listed.get(result.centre().getAsInt())),
                "the first end and the centre must be among the sources");
        require(
                result.eccentricities().map(all -> all.length == n).orElse(true),
                "there must be one eccentricity for each vertex");
    }

    private void checkFigures() {
        int[] ends = result.ends();
        for (int source : sources) {
            bounds.addSource(source);
            if (source == ends[0]) {
                checkEnds(ends, bounds.distanceFromLast(ends[1]));
            }
        }
        bounds.addComponents();
        checkDiameter();
        checkRadius(result.centre().getAsInt());
        result.eccentricities().ifPresent(this::checkEccentricities);
        result.path().ifPresent(path -> checkPath(path, ends));
    }

    private void checkEnds(int[] ends, long distance) {
        String between = "from " + graph.name(ends[0]) + " to " + graph.name(ends[1]);
        require(distance != PlainSearch.NO_PATH, "there is no path " + between);
        require(
                distance == result.diameter(),
                "the distance " + between + " is " + spelled(distance) + ", not " + spelled(result.diameter()));
    }

    /** Of two vertices further apart than the diameter, one is more than half of it from any third. */
    private void checkDiameter() {
        long diameter = result.diameter();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (bounds.upper[vertex] > diameter && 2 * bounds.fromFirst[vertex] > diameter) {
                throw new CheckFailedException("the sources do not prove the diameter: " + graph.name(vertex)
                        + " may be further than " + spelled(diameter) + " from another vertex");
            }
        }
    }

    private void checkRadius(int centre) {
        require(components.of(centre) == components.largest(), "the centre is not in the largest component");
        require(
                bounds.innerLower[centre] == result.radius(),
                "the centre's eccentricity is " + spelled(bounds.innerLower[centre]) + ", not "
                        + spelled(result.radius()));
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (components.of(vertex) == components.largest() && bounds.innerLower[vertex] < result.radius()) {
                throw new CheckFailedException(
                        "the sources do not prove the radius: " + graph.name(vertex) + " may be more central");
            }
        }
    }

    private void checkEccentricities(long[] claimed) {
        BitSet open = new BitSet();
        for (int vertex = 0; vertex < claimed.length; vertex++) {
            open.set(vertex, bounds.lower[vertex] < bounds.upper[vertex]);
        }
        // Searching backwards beyond a source's component may cost far more than the source did, so it is done last.
        for (int i = 0; graph.isDirected() && i < sources.length && !open.isEmpty(); i++) {
            bounds.addPathsTo(sources[i], vertex -> open.set(vertex, bounds.lower[vertex] < bounds.upper[vertex]));
        }
        for (int vertex = 0; vertex < claimed.length; vertex++) {
            if (open.get(vertex)) {
                throw new CheckFailedException("the sources do not prove the eccentricity of " + graph.name(vertex));
            }
            if (claimed[vertex] != bounds.upper[vertex]) {
                throw new CheckFailedException("the eccentricity of " + graph.name(vertex) + " is "
                        + spelled(bounds.upper[vertex]) + ", not " + spelled(claimed[vertex]));
            }
        }
    }

    private void checkPath(int[] path, int[] ends) {
        require(
                path.length > 0 && path[0] == ends[0] && path[path.length - 1] == ends[1],
                "the path does not join the ends");
        long length = 0;
        for (int i = 1; i < path.length && length <= result.diameter(); i++) {
            require(graph.hasEdge(path[i - 1], path[i]), "the path takes an edge that the graph does not have");
            length += graph.weight(path[i - 1], path[i]);
        }
        require(length == result.diameter(), "the path is not as short as the diameter");
    }

    private String spelled(long length) {
        return graph.decimal(length).toPlainString();
    }

    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new CheckFailedException(complaint);
        }
    }
}
