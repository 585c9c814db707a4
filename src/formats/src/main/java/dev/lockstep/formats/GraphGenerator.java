package dev.lockstep.formats;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.graph.CsrBuilder;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.EdgeBuffer;
import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.core.internal.graph.Workers;
import dev.lockstep.formats.internal.generate.Draws;
import dev.lockstep.formats.internal.generate.RegularPairing;
import dev.lockstep.formats.internal.generate.Rmat;
import java.util.List;

/**
 * Makes simple undirected graphs whose vertices are named by their numbers, from 0. A random graph depends on the seed
 * and its parameters only. Every method throws {@link IllegalArgumentException} if no such graph exists, and {@link
 * dev.lockstep.core.ResourceLimitException} if it would exceed the limits on vertices or edges.
 */
public final class GraphGenerator {
    private static final int ITEMS_A_THREAD = 1 << 16;

    private final long seed;
    private final int threads;

    private GraphGenerator(long seed, int threads) {
        this.seed = seed;
        this.threads = threads;
    }

    /** Returns a generator that uses all cores. */
    public static GraphGenerator seeded(long seed) {
        return new GraphGenerator(seed, Workers.available());
    }

    /** Returns a generator of the same graphs that uses at most so many threads. */
    public GraphGenerator withThreads(int threads) {
        require(threads >= 1, "threads must be at least 1");
        return new GraphGenerator(seed, threads);
    }

    /**
     * Returns a recursive-matrix graph (Chakrabarti, Zhan and Faloutsos, 2004) on 2^scale shuffled vertices, with the
     * Graph500 probabilities 0.57, 0.19, 0.19 and 0.05. Loops and repeats among the edges drawn are dropped.
     */
    public Graph rmat(int scale, int edgesPerVertex) {
        require(scale >= 0 && scale <= 31 && edgesPerVertex >= 0, "rmat needs a scale from 0 to 31, and edges from 0");
        long edges = (long) edgesPerVertex << scale;
        CsrBuilder.requireSize(1L << scale, edges);
        return generate(1L << scale, edges, edges, new Rmat(scale, new Draws(seed))::addEdge);
    }

    /** Returns a graph of edges whose ends are drawn uniformly. Loops and repeats among them are dropped. */
    public Graph uniform(int vertices, long edges) {
        require(edges >= 0 && (vertices > 0 || edges == 0), "uniform needs edges from 0, and vertices for them");
        Draws draws = new Draws(seed);
        return generate(
                vertices,
                edges,
                edges,
                (edge, out) -> out.add(draws.below(vertices, 2L * edge), draws.below(vertices, 2L * edge + 1)));
    }

    /** Returns a random graph in which every vertex has exactly this degree. It is not drawn exactly uniformly. */
    public Graph regular(int vertices, int degree) {
        require(degree >= 0 && degree < vertices, "a regular graph needs a degree from 0 to one below its vertices");
        require(vertices % 2 == 0 || degree % 2 == 0, "a regular graph of odd degree needs an even number of vertices");
        CsrBuilder.requireSize(vertices, (long) vertices * degree / 2);
        return build(vertices, List.of(RegularPairing.edges(vertices, degree, new Draws(seed))));
    }

    /** Returns a random tree, in which each vertex but 0 is joined to an earlier one drawn uniformly. */
    public Graph tree(int vertices) {
        Draws draws = new Draws(seed);
        return generate(vertices, vertices, vertices - 1L, (i, out) -> out.add(i + 1, draws.below(i + 1, i)));
    }

    /** Returns a rectangular grid, numbered row by row. */
    public Graph grid(int rows, int columns) {
        require(rows >= 0 && columns >= 0, "a grid's sides cannot be negative");
        long vertices = (long) rows * columns;
        return generate(vertices, 2 * vertices, vertices, (vertex, out) -> {
            if (vertex % columns + 1 < columns) {
                out.add(vertex, vertex + 1);
            }
            if (vertex + columns < vertices) {
                out.add(vertex, vertex + columns);
            }
        });
    }

    /** Returns a path through the vertices in order. */
    public Graph path(int vertices) {
        return generate(vertices, vertices, vertices - 1L, (vertex, out) -> out.add(vertex, vertex + 1));
    }

    /** Returns a cycle through the vertices in order. */
    public Graph cycle(int vertices) {
        require(vertices >= 3, "a cycle needs at least 3 vertices");
        return generate(vertices, vertices, vertices, (vertex, out) -> out.add(vertex, (vertex + 1) % vertices));
    }

    /** Returns a star on so many vertices in all, with 0 at its centre. */
    public Graph star(int vertices) {
        return generate(vertices, vertices, vertices - 1L, (leaf, out) -> out.add(0, leaf + 1));
    }

    /** Returns a complete graph. */
    public Graph clique(int vertices) {
        return generate(vertices, vertices * (vertices - 1L) / 2, vertices, (vertex, out) -> {
            for (int earlier = 0; earlier < vertex; earlier++) {
                out.add(earlier, vertex);
            }
        });
    }

    /** Returns a complete bipartite graph, the left side first. */
    public Graph completeBipartite(int left, int right) {
        require(left >= 0 && right >= 0, "a side cannot be negative");
        long edges = (long) left * right;
        return generate((long) left + right, edges, edges, (edge, out) -> out.add(edge / right, left + edge % right));
    }

    /** Returns a hypercube, whose edges join numbers that differ in one bit. */
    public Graph hypercube(int dimension) {
        require(dimension >= 0 && dimension <= 31, "a hypercube needs a dimension from 0 to 31");
        long vertices = 1L << dimension;
        return generate(vertices, vertices * dimension / 2, vertices, (vertex, out) -> {
            for (int bits = vertex; bits != 0; bits &= bits - 1) {
                out.add(vertex, vertex ^ Integer.lowestOneBit(bits));
            }
        });
    }

    /** Returns the Petersen graph. */
    public Graph petersen() {
        return generate(10, 15, 5, (vertex, out) -> {
            out.add(vertex, (vertex + 1) % 5);
            out.add(vertex, vertex + 5);
            out.add(vertex + 5, (vertex + 2) % 5 + 5);
        });
    }

    /** Adds the edges of one item, whichever thread asks. */
    private interface Rule {
        void add(int item, EdgeBuffer out);
    }

    private Graph generate(long vertices, long mostEdges, long items, Rule rule) {
        require(vertices >= 0, "the number of vertices cannot be negative");
        CsrBuilder.requireSize(vertices, mostEdges);
        EdgeBuffer[] parts = new EdgeBuffer[(int) Math.max(1, Math.min(threads, items / ITEMS_A_THREAD))];
        Thread caller = Thread.currentThread();
        Workers.run(parts.length, part -> {
            EdgeBuffer out = new EdgeBuffer();
            int end = (int) (items * (part + 1) / parts.length);
            for (int item = (int) (items * part / parts.length); item < end; item++) {
                Interrupts.check(caller);
                rule.add(item, out);
            }
            parts[part] = out;
        });
        return build((int) vertices, List.of(parts));
    }

    private Graph build(int vertices, List<EdgeBuffer> edges) {
        return new CsrGraph(
                CsrBuilder.build(edges, vertices, false, false, threads).csr(), false, Names.countingFrom(0));
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
