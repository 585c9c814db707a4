package dev.lockstep.distances.internal;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.distances.Stretch;
import dev.lockstep.internal.steps.distances.TreeRows;
import dev.lockstep.internal.steps.distances.TreesSteps;
import dev.lockstep.internal.steps.search.WeightedGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/**
 * Turns rows of distances into shortest-path trees. A vertex's parent is the least vertex that comes just before it by
 * an arc of positive weight. Arcs of weight 0 could close a cycle of parents, so the vertices that need one join the
 * tree in rounds, each taking the least such neighbour that has already joined.
 */
public final class ParentSearch {
    private final Machine machine;
    private final WeightedGraph byHead;
    private final LoopSlices slices;
    private final Longs found;
    private final Ints unfinished;

    private ParentSearch(Machine machine, WeightedGraph byHead, int cells) {
        this.machine = machine;
        this.byHead = byHead;
        slices = LoopSlices.of(machine, byHead.graph().vertices());
        found = machine.longs((long) slices.count() * cells);
        unfinished = machine.ints(1);
    }

    /** Returns the parents for a buffer that starts with the rows of some roots, given the arcs by head. */
    public static Ints parents(Machine machine, WeightedGraph byHead, Roots roots, Longs distance) {
        int cells = roots.size() * byHead.graph().vertices();
        Ints parent = machine.ints(cells);
        try (Scope scope = machine.scope()) {
            ParentSearch search = new ParentSearch(machine, byHead, cells);
            TreeRows trees = new TreeRows(roots.first(), cells, distance, parent, false);
            search.join(trees);
            if (search.hasZeroArcs()) {
                search.joinUntilAllHave(trees.withByZeroArcs(true));
            }
        }
        return parent;
    }

    private boolean hasZeroArcs() {
        return byHead.hasWeights()
                && Scan.reduce(machine, byHead.weights(), byHead.graph().arcs(), Scan.Operation.LEAST) == 0;
    }

    private void joinUntilAllHave(TreeRows trees) {
        int before = -1;
        for (int joined = 0; joined > before; joined = Compaction.count(machine, trees.parent(), trees.cells())) {
            before = joined;
            join(trees);
        }
    }

    private void join(TreeRows trees) {
        int most = Math.min(
                slices.length(), Backend.of(machine).quota(Backend.of(machine).width()));
        boolean mayPause = most < slices.length();
        int from = 0;
        do {
            if (mayPause) {
                unfinished.write(0, 0);
            }
            Stretch stretch = new Stretch(slices.length(), from, most);
            TreesSteps.findPredecessors(machine, found.length(), byHead, trees, stretch, found, unfinished);
            from += most;
        } while (mayPause && unfinished.get(0) != 0);
        slices.least(machine, found, trees.cells());
        TreesSteps.keepParents(machine, trees.cells(), found, trees);
    }
}
