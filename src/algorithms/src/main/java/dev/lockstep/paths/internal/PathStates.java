package dev.lockstep.paths.internal;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.internal.steps.paths.StateSteps;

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

    /** Adds valid paths to a state without edges. */
    static void add(Machine machine, PathState state, PathList paths) {
        try (Scope scope = machine.scope()) {
            int listed = paths.vertices().length;
            Ints starts = machine.upload(paths.starts());
            Ints pathOf = Buffers.rowOfEach(machine, starts, paths.size(), listed);
            StateSteps.startWithPaths(machine, listed, state, machine.upload(paths.vertices()), starts, pathOf);
        }
    }
}
