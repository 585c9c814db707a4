package dev.lockstep.cli.internal.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Places an excerpt's vertices, as x and y in units of about an edge's length. The same input gets the same places. */
final class Layouts {
    private static final int SWEEPS = 200;
    private static final int ATTEMPTS = 4;

    private Layouts() {}

    /** Lays out each component by itself with edges near their lengths, and sets them in rows, the largest first. */
    static double[][] free(Excerpt excerpt, ToDoubleFunction<int[]> length) {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        IntStream.range(0, excerpt.size()).forEach(graph::addVertex);
        for (int[] edge : excerpt.edges()) {
            boolean opposite = graph.addEdge(edge[0], edge[1]) == null;
            DefaultWeightedEdge added = graph.getEdge(edge[0], edge[1]);
            double wanted = length.applyAsDouble(edge);
            graph.setEdgeWeight(added, opposite ? Math.min(wanted, graph.getEdgeWeight(added)) : wanted);
        }
        List<Set<Integer>> components = new ArrayList<>(new ConnectivityInspector<>(graph).connectedSets());
        components.sort(Comparator.comparingInt(component -> -component.size()));
        double[][] at = new double[excerpt.size()][];
        double rowWidth = 1.6 * Math.sqrt(excerpt.size());
        double[] corner = {0, 0};
        double rowHeight = 0;
        for (Set<Integer> component : components) {
            double[][] own = component(new AsSubgraph<>(graph, component), List.copyOf(component));
            double[] extent = moveToOrigin(own);
            rowWidth = Math.max(rowWidth, extent[0]);
            if (corner[0] + extent[0] > rowWidth) {
                corner = new double[] {0, corner[1] + rowHeight + 1};
                rowHeight = 0;
            }
            int next = 0;
            for (int place : component) {
                at[place] = new double[] {corner[0] + own[next][0], corner[1] + own[next][1]};
                next++;
            }
            corner[0] += extent[0] + 1;
            rowHeight = Math.max(rowHeight, extent[1]);
        }
        return at;
    }

    /** Puts the first places on a circle, and fans the others out behind the ones they were reached from. */
    static double[][] ring(Excerpt excerpt, int onRing) {
        double[] angle = new double[excerpt.size()];
        double[] share = new double[excerpt.size()];
        double[] radius = new double[excerpt.size()];
        double[][] at = new double[excerpt.size()][];
        for (int place = 0; place < at.length; place++) {
            int parent = excerpt.reachedFrom(place);
            if (place < onRing) {
                share[place] = 2 * Math.PI / onRing;
                angle[place] = share[place] * place - Math.PI / 2;
                radius[place] = Math.max(1.1, 0.16 * onRing);
            } else {
                List<Integer> siblings = IntStream.range(0, at.length)
                        .filter(other -> excerpt.reachedFrom(other) == parent)
                        .boxed()
                        .toList();
                share[place] = 0.9 * Math.min(share[parent], 1.3) / siblings.size();
                angle[place] = angle[parent] + share[place] * (siblings.indexOf(place) - (siblings.size() - 1) / 2.0);
                radius[place] = radius[parent] + 1.2;
            }
            at[place] = new double[] {radius[place] * Math.cos(angle[place]), radius[place] * Math.sin(angle[place])};
        }
        return at;
    }

    /** Shifts points so that their least x and y are 0, and returns their greatest. */
    static double[] moveToOrigin(double[][] points) {
        double[] extent = new double[2];
        for (int axis = 0; axis < 2; axis++) {
            double least = Double.MAX_VALUE;
            for (double[] point : points) {
                least = Math.min(least, point[axis]);
            }
            for (double[] point : points) {
                point[axis] -= least;
                extent[axis] = Math.max(extent[axis], point[axis]);
            }
        }
        return extent;
    }

    /** Forces give a rough start. Lowering the stress then unfolds it and evens out the edges. */
    private static double[][] component(Graph<Integer, DefaultWeightedEdge> graph, List<Integer> places) {
        double[][] wanted = places.stream()
                .map(new DijkstraShortestPath<>(graph)::getPaths)
                .map(paths -> places.stream().mapToDouble(paths::getWeight).toArray())
                .toArray(double[][]::new);
        double[][] best = {{0, 0}};
        double leastStress = Double.MAX_VALUE;
        for (int attempt = 0; attempt < ATTEMPTS && places.size() > 1; attempt++) {
            MapLayoutModel2D<Integer> model = new MapLayoutModel2D<>(new Box2D(100, 100));
            new FRLayoutAlgorithm2D<Integer, DefaultWeightedEdge>(30, 0.3, new Random(attempt)).layout(graph, model);
            double[][] at = places.stream()
                    .map(model::get)
                    .map(point -> new double[] {point.getX(), point.getY()})
                    .toArray(double[][]::new);
            double stress = 0;
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                stress = relax(at, wanted);
            }
            if (stress < leastStress) {
                leastStress = stress;
                best = at;
            }
        }
        turnLevel(best);
        return best;
    }

    /** Moves each point to where its distances best match those in the graph, and returns the mismatch that it met. */
    private static double relax(double[][] at, double[][] wanted) {
        double stress = 0;
        for (int i = 0; i < at.length; i++) {
            double[] pull = new double[2];
            double weights = 0;
            for (int j = 0; j < at.length; j++) {
                if (j != i) {
                    // The offset parts two points that coincide.
                    double dx = at[i][0] - at[j][0] + 1e-6 * (i - j);
                    double dy = at[i][1] - at[j][1] + 1e-6 * ((i ^ j) % 3);
                    double distance = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
                    double weight = 1 / (wanted[i][j] * wanted[i][j]);
                    pull[0] += weight * (at[j][0] + wanted[i][j] * dx / distance);
                    pull[1] += weight * (at[j][1] + wanted[i][j] * dy / distance);
                    weights += weight;
                    stress += weight * (distance - wanted[i][j]) * (distance - wanted[i][j]);
                }
            }
            at[i] = new double[] {pull[0] / weights, pull[1] / weights};
        }
        return stress;
    }

    /** Turns the points to the angle at which they are least tall. */
    private static void turnLevel(double[][] at) {
        int bestDegrees = IntStream.range(0, 180)
                .boxed()
                .min(Comparator.comparingDouble(degrees -> moveToOrigin(turned(at, degrees))[1]))
                .orElseThrow();
        System.arraycopy(turned(at, bestDegrees), 0, at, 0, at.length);
    }

    private static double[][] turned(double[][] at, int degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return Arrays.stream(at)
                .map(point -> new double[] {cos * point[0] - sin * point[1], sin * point[0] + cos * point[1]})
                .toArray(double[][]::new);
    }
}
