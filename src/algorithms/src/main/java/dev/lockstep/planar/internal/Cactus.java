package dev.lockstep.planar.internal;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.independent.internal.Adjacencies;
import dev.lockstep.independent.internal.EdgeLists;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.independent.Adjacency;
import dev.lockstep.internal.steps.independent.EdgeList;
import dev.lockstep.internal.steps.planar.CactusSteps;
import dev.lockstep.internal.steps.planar.Components;
import dev.lockstep.internal.steps.planar.TriangleOffers;
import dev.lockstep.paths.internal.PathList;
import dev.lockstep.planar.PlanarSubgraph;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** The planar subgraph of Călinescu, Fernandes, Finkler and Karloff, in parallel rounds, as in {@code cactus.cl}. */
public final class Cactus {
    private static final int CORNERS = CactusSteps.CORNERS;
    private static final int LEAST_EDGES_A_VERTEX_TO_SAMPLE = 4;

    private final Machine machine;
    private final Adjacency rows;
    private final int vertices;
    private final long seed;
    private final Components parts;
    private int round;

    private Cactus(Machine machine, Adjacency rows, long seed) {
        this.machine = machine;
        this.rows = rows;
        this.vertices = rows.vertices();
        this.seed = seed;
        Ints component = Buffers.numbered(machine, vertices);
        Ints parent = Buffers.numbered(machine, vertices);
        parts = new Components(component, parent, Buffers.ints(machine, vertices, Integer.MAX_VALUE));
    }

    public static PlanarSubgraph find(Machine machine, CsrGraph graph, long seed) {
        Adjacency rows =
                Adjacencies.upload(machine, graph, "a planar subgraph", 32, 28, "use a device with more memory");
        Cactus cactus = new Cactus(machine, rows, seed);
        int[] corners = cactus.collect(CORNERS, cactus::growCactus);
        int[] bridges = cactus.collect(2, cactus::spanComponents);

        int[] ends = new int[Math.addExact(2 * corners.length, bridges.length)];
        int[] sides = {0, 1, 0, 2, 1, 2};
        Arrays.setAll(
                ends,
                i -> i < 2 * corners.length
                        ? corners[i / sides.length * CORNERS + sides[i % sides.length]]
                        : bridges[i - 2 * corners.length]);
        return PlanarSubgraph.of(tuples(ends, 2), tuples(corners, CORNERS));
    }

    /**
     * Runs a stage and returns its records, of {@code size} vertices each. In a dense graph it first uses up a sample of
     * about an edge a vertex. That merges most components, so that most other edges are never listed.
     */
    private int[] collect(int size, BiConsumer<EdgeList, Ints> stage) {
        long edges = rows.arcs() / 2;
        int[] lots = edges <= (long) LEAST_EDGES_A_VERTEX_TO_SAMPLE * vertices
                ? new int[] {0, CactusSteps.LOTS}
                : new int[] {0, (int) (1 + (long) CactusSteps.LOTS * vertices / edges), CactusSteps.LOTS};
        try (Ints records = Buffers.ints(machine, (long) size * vertices, -1)) {
            for (int i = 1; i < lots.length; i++) {
                try (Scope scope = machine.scope()) {
                    stage.accept(crossingEdges(lots[i - 1], lots[i]), records);
                    machine.endRounds();
                }
            }
            try (Ints written = Compaction.values(machine, records, records.length())) {
                return written.toArray();
            }
        }
    }

    private void growCactus(EdgeList listed, Ints corners) {
        EdgeList edges = listed;
        Ints apex = Buffers.copy(machine, edges.heads());
        Bytes offered = machine.bytes(edges.count());
        while (edges.count() > 0) {
            int count = edges.count();
            startRound(count);
            TriangleOffers offers = new TriangleOffers(apex, offered);
            CactusSteps.findTriangles(machine, count, rows, edges, parts, offers);
            CactusSteps.bidForTriangles(machine, count, edges, parts, offers, seed, round);
            CactusSteps.takeTriangles(machine, count, edges, parts, offers, seed, round, corners);
            CactusSteps.renameComponents(machine, vertices, parts);
            try (Ints cursors = apex;
                    Ints kept = Compaction.positions(machine, cursors, count)) {
                edges = EdgeLists.narrowed(machine, edges, kept);
                apex = Buffers.gather(machine, cursors, kept);
            }
        }
    }

    private void spanComponents(EdgeList listed, Ints bridges) {
        EdgeList edges = listed;
        Ints crossing = machine.ints(edges.count());
        while (edges.count() > 0) {
            int count = edges.count();
            startRound(count);
            CactusSteps.bidForBridges(machine, count, edges, parts, seed, round, crossing);
            CactusSteps.takeBridges(machine, vertices, edges, parts, bridges);
            CactusSteps.renameComponents(machine, vertices, parts);
            try (Ints kept = Compaction.positions(machine, crossing, count)) {
                edges = EdgeLists.narrowed(machine, edges, kept);
            }
        }
    }

    private EdgeList crossingEdges(int firstLot, int endLot) {
        try (Ints rowOf = Adjacencies.rowOfEach(machine, rows);
                Ints listed = machine.ints(rows.arcs())) {
            CactusSteps.markCrossing(
                    machine, rows.arcs(), rowOf, rows.targets(), parts.component(), firstLot, endLot, listed);
            return EdgeLists.marked(machine, rows, rowOf, listed);
        }
    }

    /** The trace counts components as its live vertices. */
    private void startRound(int liveEdges) {
        round++;
        Backend.of(machine).round(() -> {
            try (Ints isName = machine.ints(vertices)) {
                CactusSteps.flagNames(machine, vertices, parts.component(), isName);
                return new RoundState(Compaction.count(machine, isName, vertices), liveEdges, RoundState.NONE);
            }
        });
    }

    private static PathList tuples(int[] vertices, int size) {
        int[] starts = new int[vertices.length / size + 1];
        Arrays.setAll(starts, i -> i * size);
        return new PathList(starts, vertices);
    }
}
