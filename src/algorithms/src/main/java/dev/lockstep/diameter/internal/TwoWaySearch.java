package dev.lockstep.diameter.internal;

import dev.lockstep.distances.internal.ParentSearch;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.distances.internal.ShortestPathTrees;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.search.SourceSearch;
import dev.lockstep.internal.steps.diameter.BoundsSteps;
import dev.lockstep.internal.steps.diameter.ComponentsSteps;
import dev.lockstep.internal.steps.diameter.Finding;
import dev.lockstep.internal.steps.diameter.Largest;
import dev.lockstep.internal.steps.search.Distances;
import dev.lockstep.internal.steps.search.WeightedGraph;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import org.jspecify.annotations.Nullable;

/** A graph on the machine, with the searches from a vertex and, if it is directed, to it. */
final class TwoWaySearch {
    final Machine machine;
    final WeightedGraph out;
    final WeightedGraph in;
    final boolean directed;
    final int vertices;

    private final SourceSearch forward;
    private final SourceSearch backward;

    /** What one source's searches found. The next overwrite its distances. */
    record Visit(int source, Finding finding, Choice farthest) {
        long eccentricity() {
            return farthest.key();
        }
    }

    TwoWaySearch(Machine machine, WeightedGraph out, WeightedGraph in, boolean directed) {
        this.machine = machine;
        this.out = out;
        this.in = in;
        this.directed = directed;
        vertices = out.graph().vertices();
        forward = SourceSearch.of(machine, out, in);
        backward = directed ? SourceSearch.of(machine, in, out) : forward;
    }

    Visit visit(int source) {
        machine.round();
        Distances from = forward.from(source);
        Distances to = directed ? backward.from(source) : from;
        Choice farthest = farthest(from);
        return new Visit(source, new Finding(from, to, farthest.key()), farthest);
    }

    Choice farthest(Distances distances) {
        return choose((processors, blocks) -> BoundsSteps.chooseFarthest(machine, processors, distances, blocks));
    }

    /** Returns the best connected vertex, of those without a root if roots are given. */
    int hub(@Nullable Ints rootOf) {
        try (Ints none = machine.ints(0)) {
            Ints roots = rootOf == null ? none : rootOf;
            int some = rootOf == null ? 0 : 1;
            return choose((processors, blocks) ->
                            BoundsSteps.chooseHub(machine, processors, out.graph(), in.graph(), some, roots, blocks))
                    .vertex();
        }
    }

    Choice choose(Choice.BlockStep step) {
        return Choice.among(machine, vertices, step);
    }

    /** Returns a shortest path to a vertex that the source reaches. */
    int[] path(int source, int target) {
        try (Scope scope = machine.scope()) {
            Longs row = machine.longs(vertices);
            BoundsSteps.spellOut(machine, vertices, forward.from(source), row);
            Ints parents = ParentSearch.parents(machine, in, new Roots(source, source + 1), row);
            return new ShortestPathTrees(machine, vertices, parents)
                    .path(0, target)
                    .toArray();
        }
    }

    /** Returns the same vertices with only the arcs of the largest component. */
    TwoWaySearch within(Largest largest) {
        return new TwoWaySearch(machine, innerArcs(out, largest), innerArcs(in, largest), directed);
    }

    private WeightedGraph innerArcs(WeightedGraph network, Largest largest) {
        Ints offsets = machine.ints(vertices + 1L);
        ComponentsSteps.countInnerArcs(machine, vertices + 1, network.graph(), largest, offsets);
        int arcs = Scan.offsets(machine, offsets, vertices + 1);
        Ints targets = machine.ints(arcs);
        Longs weights = machine.longs(network.hasWeights() ? arcs : 0);
        ComponentsSteps.copyInnerArcs(machine, vertices, network, largest, offsets, targets, weights);
        return new WeightedGraph(new DeviceGraph(vertices, arcs, offsets, targets), network.hasWeights(), weights);
    }
}
