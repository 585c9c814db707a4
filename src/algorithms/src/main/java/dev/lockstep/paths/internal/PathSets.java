package dev.lockstep.paths.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.internal.steps.paths.StateSteps;
import dev.lockstep.large.UpperBound;
import dev.lockstep.paths.Matching;
import dev.lockstep.paths.MatchingAlgorithm;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.paths.PathOptions;
import dev.lockstep.paths.PathSet;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The one engine behind undirected, directed and flipping path sets, and behind matchings. */
public final class PathSets {
    /** The edges of a path set on a machine, and the bound if its algorithm proves one. */
    public record Chosen(PathState state, Optional<UpperBound> bound) {}

    private PathSets() {}

    /** Adds edges of a symmetric graph on the state's nodes until none fits. */
    public static void extend(Machine machine, PathState state, DeviceGraph graph, PathAlgorithm algorithm, long seed) {
        if (graph.arcs() == 0) {
            return;
        }
        try (Scope scope = machine.scope()) {
            switch (algorithm) {
                case FAST -> FastPaths.extend(machine, state, graph, seed);
                case RANDOM -> RandomPaths.extend(machine, state, LiveArcs.of(machine, state, graph), seed);
                case LARGE ->
                    throw new IllegalArgumentException("large runs only on a whole graph, as it proves a bound");
                case MATCHING -> repeat(machine, state, graph, arcs -> MatchingPaths.round(machine, state, arcs));
                case DERANDOMIZED ->
                    repeat(machine, state, graph, arcs -> DerandomizedPaths.round(machine, state, arcs));
            }
        }
        machine.endRounds();
    }

    /** Chooses the edges of a maximal path set, which {@link #ordered} then turns into paths. */
    public static Chosen choose(Machine machine, CsrGraph graph, PathOptions options, long seed) {
        PathAlgorithm algorithm = options.algorithm();
        if (options.maxLength().isPresent()
                && (algorithm == PathAlgorithm.RANDOM || algorithm == PathAlgorithm.DERANDOMIZED)) {
            throw new IllegalArgumentException("a maximum length needs the algorithm large, fast or matching");
        }
        return choose(
                machine, graph, options.maxLength().orElse(PathStates.UNLIMITED), options.start(), algorithm, seed);
    }

    /** Finds a maximal matching, as a path set whose paths have one edge. */
    public static Matching match(Machine machine, CsrGraph graph, MatchingAlgorithm algorithm, long seed) {
        if (graph.isDirected()) {
            throw new IllegalArgumentException("a matching needs an undirected graph");
        }
        Chosen chosen = choose(machine, graph, 1, PathSet.of(List.of()), PathAlgorithm.valueOf(algorithm.name()), seed);
        Matching matching = Matching.of(
                OrderedPaths.ofMatching(machine, chosen.state().link()).download());
        return chosen.bound().map(matching::withUpperBound).orElse(matching);
    }

    public static PathSet ordered(Machine machine, Chosen chosen) {
        PathSet paths = ordered(machine, chosen.state());
        return chosen.bound().map(paths::withUpperBound).orElse(paths);
    }

    public static PathSet ordered(Machine machine, PathState state) {
        try (Scope scope = machine.scope()) {
            return PathSet.of(OrderedPaths.of(machine, state.link(), state.ported() == 1, false)
                    .download());
        }
    }

    private static Chosen choose(
            Machine machine, CsrGraph graph, int limit, PathSet start, PathAlgorithm algorithm, long seed) {
        Backend.of(machine)
                .require(
                        bytesNeeded(graph, algorithm),
                        "a path set",
                        algorithm == PathAlgorithm.FAST ? "use a device with more memory" : "use the algorithm fast");
        PathState state = graph.isDirected()
                ? PathStates.onPorts(machine, graph.vertexCount(), limit)
                : PathStates.onVertices(machine, graph.vertexCount(), limit);
        if (start.size() > 0) {
            PathSetChecker.checkStart(graph, start, limit);
            PathStates.add(machine, state, PathList.copyOf(start.paths()));
        }
        try (Scope scope = machine.scope()) {
            DeviceGraph onNodes =
                    graph.isDirected() ? onPorts(machine, graph) : graph.out().upload(machine);
            if (algorithm == PathAlgorithm.LARGE) {
                return new Chosen(state, Optional.of(LargePaths.extend(machine, state, onNodes, seed)));
            }
            extend(machine, state, onNodes, algorithm, seed);
            return new Chosen(state, Optional.empty());
        }
    }

    /** The graph and the state, plus the algorithm's own buffers; or the ordering's, if those are more. */
    private static double bytesNeeded(CsrGraph graph, PathAlgorithm algorithm) {
        double sides = graph.isDirected() ? 2 : 1;
        double nodes = sides * graph.vertexCount();
        double arcs = 2.0 * (double) graph.edgeCount();
        double own = switch (algorithm) {
            case FAST -> 4 * nodes + (graph.isDirected() ? 8 * arcs : 0);
            case LARGE -> LargePaths.BYTES_PER_NODE * nodes + (graph.isDirected() ? 8 * arcs : 0);
            case RANDOM -> 20 * nodes + 16 * arcs;
            case DERANDOMIZED -> DerandomizedPaths.bytesNeeded(nodes, arcs);
            case MATCHING -> MatchingPaths.bytesNeeded(nodes, arcs);
        };
        return Math.max(16 * nodes + 4 * arcs + own, 48.0 * graph.vertexCount());
    }

    private static void repeat(Machine machine, PathState state, DeviceGraph graph, Consumer<LiveArcs> round) {
        LiveArcs arcs = LiveArcs.of(machine, state, graph).onAnyModel();
        while (arcs.prune()) {
            Backend.of(machine).round(arcs::observe);
            round.accept(arcs);
        }
    }

    /** An arc becomes an edge from its tail's odd port to its head's even port. */
    private static DeviceGraph onPorts(Machine machine, CsrGraph graph) {
        int ports = 2 * graph.vertexCount();
        Ints offsets = machine.ints(ports + 1L);
        Ints targets = machine.ints(2 * graph.edgeCount());
        try (Scope scope = machine.scope()) {
            DeviceGraph out = graph.out().upload(machine);
            DeviceGraph in = graph.in().upload(machine);
            Ints skipped = machine.ints(ports);
            StateSteps.placePorts(machine, graph.vertexCount() + 1, out, in, offsets, skipped);
            Ints portOf = Buffers.rowOfEach(machine, offsets, ports, targets.length());
            boolean copied = !Backend.of(machine).shares(WriteRule.EXCLUSIVE);
            if (copied) {
                skipped = Groups.ofRuns(machine, portOf, WriteRule.EXCLUSIVE).spread(skipped);
            }
            StateSteps.copyArcsToPorts(machine, targets.length(), out, in, portOf, skipped, copied ? 1 : 0, targets);
        }
        return new DeviceGraph(ports, targets.length(), offsets, targets);
    }
}
