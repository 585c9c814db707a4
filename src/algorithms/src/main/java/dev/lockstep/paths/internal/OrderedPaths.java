package dev.lockstep.paths.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.primitives.ListRanking;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.paths.OrderSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/**
 * Paths in order, sorted by their first vertex. {@code ports} has, path after path, the port by which each vertex is
 * entered, and {@code starts} where each path begins in it.
 */
public record OrderedPaths(Ints starts, Ints ports) {
    /**
     * Orders linked ports by list ranking, in O(log n) time. {@code link} has two cells a vertex, and each edge
     * at one or both of its ports. Directed paths enter every vertex by its even port; others start at their lower end.
     */
    public static OrderedPaths of(Machine machine, Ints link, boolean directed, boolean withSingleVertices) {
        machine.endRounds();
        int vertices = link.length() / 2;
        int alongArcs = directed ? 1 : 0;
        try (Scope scope = machine.scope()) {
            Ints next = Buffers.ints(machine, link.length(), -1);
            OrderSteps.chainPorts(machine, link.length(), link, next);
            ListRanking ranks = ListRanking.of(machine, next);
            next.close();

            Ints start = machine.ints(vertices);
            Ints isFirst = machine.ints(vertices);
            OrderSteps.measurePaths(
                    machine,
                    vertices,
                    ranks.tail(),
                    ranks.distance(),
                    alongArcs,
                    withSingleVertices ? 1 : 2,
                    start,
                    isFirst);
            Ints ports = machine.ints(Scan.offsets(machine, start, vertices));
            place(machine, ranks, alongArcs, start, isFirst, ports);
            Ints starts = Buffers.gather(machine, start, Compaction.positions(machine, isFirst, vertices));
            return new OrderedPaths(scope.keep(starts), scope.keep(ports));
        }
    }

    private static void place(Machine machine, ListRanking ranks, int alongArcs, Ints start, Ints isFirst, Ints ports) {
        int vertices = start.length();
        if (Backend.of(machine).shares(WriteRule.EXCLUSIVE)) {
            OrderSteps.placeVertices(
                    machine, vertices, ranks.tail(), ranks.distance(), alongArcs, start, isFirst, 0, ports);
            return;
        }
        Ints first = machine.ints(vertices);
        OrderSteps.findFirsts(machine, vertices, ranks.tail(), alongArcs, first);
        Groups byPath = Groups.of(machine, first, vertices, WriteRule.EXCLUSIVE);
        OrderSteps.placeVertices(
                machine,
                vertices,
                ranks.tail(),
                ranks.distance(),
                alongArcs,
                byPath.spread(start),
                byPath.spread(isFirst),
                1,
                ports);
    }

    /** Lists the edges of a matching, each linked at its lower vertex alone. */
    static OrderedPaths ofMatching(Machine machine, Ints link) {
        machine.endRounds();
        try (Ints linked = Compaction.positions(machine, link, link.length())) {
            OrderedPaths pairs = new OrderedPaths(machine.ints(linked.length()), machine.ints(2L * linked.length()));
            OrderSteps.listPairs(machine, linked.length(), link, linked, pairs.ports, pairs.starts);
            return pairs;
        }
    }

    /** Returns the paths' vertices. */
    public PathList download() {
        int[] bounds = new int[starts.length() + 1];
        starts.read(0, bounds, 0, starts.length());
        bounds[starts.length()] = ports.length();
        int[] vertices = ports.toArray();
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] >>= 1;
        }
        return new PathList(bounds, vertices);
    }
}
