package dev.lockstep.paths.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.steps.paths.ArcsSteps;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The papers' G': the edges that can still join a path set, each as two arcs, sorted by tail. */
final class LiveArcs {
    private final Machine machine;
    private final PathState state;
    private Ints tails;
    private Ints heads;
    private boolean ownsHeads;

    /** Kept only where the machine lacks the concurrent accesses that the algorithm would use. */
    private @Nullable Groups byHead;

    /** Takes over {@code tails}. */
    private LiveArcs(Machine machine, PathState state, Ints tails, Ints heads) {
        this.machine = machine;
        this.state = state;
        this.tails = tails;
        this.heads = heads;
    }

    static LiveArcs of(Machine machine, PathState state, DeviceGraph graph) {
        Ints tails = Buffers.rowOfEach(machine, graph.offsets(), graph.vertices(), graph.arcs());
        return new LiveArcs(machine, state, tails, graph.targets());
    }

    static LiveArcs copyOf(Machine machine, PathState state, Ints tails, Ints heads) {
        return new LiveArcs(machine, state, Buffers.copy(machine, tails), heads);
    }

    /** Readies new arcs for a deterministic algorithm, which takes its EREW form on a machine without priority writes. */
    LiveArcs onAnyModel() {
        byHead = Backend.of(machine).shares(WriteRule.PRIORITY) ? null : byHead();
        return this;
    }

    /** Returns whether steps on the arcs must not meet at a cell. */
    boolean isExclusive() {
        return byHead != null;
    }

    /** Like {@link #byHead}, it needs freshly pruned arcs. */
    Groups byTail() {
        return Groups.ofRuns(machine, tails, WriteRule.PRIORITY);
    }

    Groups byHead() {
        return byHead != null ? byHead : Groups.of(machine, heads, state.end().length(), WriteRule.PRIORITY);
    }

    Ints tails() {
        return tails;
    }

    Ints heads() {
        return heads;
    }

    int count() {
        return tails.length();
    }

    /** Marks the arcs that have died, in constant time. */
    void markDead() {
        ArcsSteps.removeDeadArcs(machine, count(), state, tails, heads);
    }

    /** Drops dead arcs in O(log n) time, and returns whether any is left. The lists then belong to the current scope. */
    boolean prune() {
        if (byHead != null) {
            pruneExclusively(byHead);
            return count() > 0;
        }
        markDead();
        try (Ints kept = Compaction.positions(machine, tails, count());
                Ints oldTails = tails) {
            Ints oldHeads = heads;
            tails = Buffers.gather(machine, oldTails, kept);
            heads = Buffers.gather(machine, oldHeads, kept);
            if (ownsHeads) {
                oldHeads.close();
            }
            ownsHeads = true;
        }
        return count() > 0;
    }

    private void pruneExclusively(Groups oldByHead) {
        try (Scope scope = machine.scope()) {
            Groups byTail = byTail();
            boolean limited = state.limit() > 1;
            Ints tailEnd = byTail.spread(state.end());
            Ints headEnd = oldByHead.spread(state.end());
            Ints tailLength = limited ? byTail.spread(state.length()) : state.length();
            Ints headLength = limited ? oldByHead.spread(state.length()) : state.length();
            int limit = state.limit();
            ArcsSteps.removeByCopies(machine, count(), tailEnd, headEnd, tailLength, headLength, limit, heads, tails);
        }
        try (Ints kept = Compaction.positions(machine, tails, count());
                Ints oldTails = tails) {
            tails = Buffers.gather(machine, oldTails, kept);
            byHead = oldByHead.narrowed(kept);
            heads = byHead.keys();
        }
        if (ownsHeads) {
            oldByHead.free();
        }
        ownsHeads = true;
    }

    /** Returns each tail's first arc. The list must be freshly pruned. */
    Ints firstArcs() {
        try (Ints isFirst = machine.ints(count())) {
            ArcsSteps.markFirstArcs(machine, count(), tails, isFirst);
            return Compaction.positions(machine, isFirst, count());
        }
    }

    /** Like {@link #observe()}, for an algorithm that keeps no list of arcs. */
    static RoundState observe(Machine machine, PathState state, DeviceGraph graph) {
        try (Scope scope = machine.scope()) {
            LiveArcs arcs = of(machine, state, graph);
            arcs.markDead();
            return arcs.observe();
        }
    }

    /** Measures G' and the potential φ on the host, for a traced run only. */
    RoundState observe() {
        int[] from = tails.toArray();
        int[] to = heads.toArray();
        int[] end = state.end().toArray();
        BitSet vertices = new BitSet();
        long edges = 0;
        long potential = 0;
        for (int arc = 0; arc < from.length; arc++) {
            if (from[arc] >= 0) {
                vertices.set(from[arc] >> state.ported());
                if (from[arc] < to[arc]) {
                    edges++;
                    potential += room(end, from[arc]) * room(end, to[arc]);
                }
            }
        }
        return new RoundState(vertices.cardinality(), edges, potential);
    }

    private long room(int[] end, int node) {
        return end[node] == node && state.limit() != 1 ? 2 : 1;
    }
}
