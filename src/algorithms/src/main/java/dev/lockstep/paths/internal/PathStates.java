package dev.lockstep.paths.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.primitives.ListRanking;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.internal.steps.paths.StateSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.stream.IntStream;

/** Starts and measures the {@link PathState} of {@code kernels/paths/ends.h}. */
public final class PathStates {
    public static final int UNLIMITED = StateSteps.UNLIMITED;
    public static final int FULL = StateSteps.FULL;

    private PathStates() {}

    /** Starts without edges, for a graph on the vertices. */
    public static PathState onVertices(Machine machine, int vertices, int limit) {
        return start(machine, vertices, 0, limit);
    }

    /** Starts without edges, for a graph on the ports. */
    public static PathState onPorts(Machine machine, int vertices, int limit) {
        return start(machine, vertices, 1, limit);
    }

    private static PathState start(Machine machine, int vertices, int ported, int limit) {
        Ints link = Buffers.ints(machine, 2L * vertices, -1);
        Ints end = machine.ints(vertices << ported);
        StateSteps.startAlone(machine, end.length(), end, ported);
        return new PathState(ported, limit, end, link, Buffers.ints(machine, limit > 1 ? end.length() : 0, 0));
    }

    /** Returns the number of edges. */
    public static int size(Machine machine, PathState state) {
        return Compaction.count(machine, state.link(), state.link().length());
    }

    /** Adds valid paths to a state without edges. The machine gets only their edges, and finds the ends itself. */
    static void add(Machine machine, PathState state, PathList paths) {
        IntStream.Builder halves = IntStream.builder();
        for (int path = 0; path < paths.size(); path++) {
            for (int i = paths.starts()[path] + 1; i < paths.starts()[path + 1]; i++) {
                halves.add(paths.vertices()[i - 1]).add(paths.vertices()[i]);
            }
        }
        try (Scope scope = machine.scope()) {
            Ints vertex = machine.upload(halves.build().toArray());
            int count = vertex.length();
            int vertices = state.link().length() / 2;
            Groups byVertex = Groups.of(machine, vertex, vertices, WriteRule.PRIORITY);
            Ints port = Buffers.numbered(machine, count);
            Ints lower = byVertex.collect(port, Groups.Operation.LEAST, Buffers.ints(machine, vertices, count));
            Ints upper = byVertex.collect(port, Groups.Operation.GREATEST, Buffers.ints(machine, vertices, -1));
            Ints next = machine.ints(count);
            StateSteps.chainHalves(
                    machine, count, vertex, byVertex.spread(lower), byVertex.spread(upper), state.ported(), port, next);
            ListRanking ranks = ListRanking.of(machine, next);
            StateSteps.startWithEdges(machine, count, state, port, next, ranks.tail(), ranks.distance());
        }
    }
}
