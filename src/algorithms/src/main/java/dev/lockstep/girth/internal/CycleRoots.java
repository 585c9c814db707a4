package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.SidedNames;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Machine;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the search for the girth learns of an undirected graph, for those who count longer cycles. Weights are ignored.
 * Its buffers belong to the scope that it was made in, which must be the innermost at every call.
 */
public final class CycleRoots {
    private final FastGirth fast;
    private final Optional<CountingRoots> checkBlocks;
    private final boolean twoSided;
    private final int firstRoom;
    private FastGirth.@Nullable Sweep sweep;

    public CycleRoots(Machine machine, CsrGraph graph) {
        this(machine, withoutWeights(graph), Thresholds.of(machine));
    }

    private CycleRoots(Machine machine, CsrGraph graph, Thresholds thresholds) {
        Girths.requireMemory(machine, graph);
        fast = new FastGirth(machine, graph, GirthOptions.defaults(), thresholds);
        checkBlocks = CountingRoots.ofCheckBlocks(machine, graph);
        twoSided = graph.names() instanceof SidedNames;
        firstRoom = thresholds.firstRoom();
    }

    public DeviceGraph graph() {
        return fast.rows();
    }

    public int firstRoom() {
        return firstRoom;
    }

    /** Searches for the girth, and returns 0 if there is no cycle. */
    public int girth() {
        BestCycle best = checkBlocks.isPresent()
                ? fast.shortestThrough(checkBlocks.get())
                : fast.probe().best();
        if (!best.exists() && checkBlocks.isEmpty()) {
            best = sweep().shortest();
        }
        return best.exists() ? (int) best.length() : 0;
    }

    /** Returns whether every cycle is known to be even. */
    public boolean isBipartite() {
        return twoSided || sweep().search().parity() == Parity.EVEN;
    }

    /** Returns roots that find each cycle once. */
    public CountingRoots ordered() {
        return CountingRoots.ordered(sweep().roots());
    }

    /** Returns the roots from which counting is the least work. */
    public CountingRoots fewest() {
        return checkBlocks.orElseGet(this::ordered);
    }

    private FastGirth.Sweep sweep() {
        if (sweep == null) {
            sweep = fast.sweep(Parity.ANY, 0, graph().vertices());
        }
        return sweep;
    }

    private static CsrGraph withoutWeights(CsrGraph graph) {
        Csr rows = new Csr(graph.out().offsets(), graph.out().targets(), null);
        return new CsrGraph(rows, false, graph.names()).withCirculantSize(graph.circulantSize());
    }
}
