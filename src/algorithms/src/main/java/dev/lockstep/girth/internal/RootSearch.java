package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.girth.Parity;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.girth.BreadthSteps;
import dev.lockstep.internal.steps.girth.Goal;
import dev.lockstep.internal.steps.girth.RootOrder;
import dev.lockstep.internal.steps.girth.RootWindow;
import dev.lockstep.internal.steps.girth.Scratch;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** One of the polynomial searches, run from many roots at once. */
record RootSearch(Machine machine, UploadedGraph graph, SearchMethod method, Parity parity, int firstRoom) {
    /** The same on every machine, as it decides which probes succeed. */
    private static final int PROBE_ROOM = 4096;

    /** {@code anywhere} says that only the best of all roots matters, not the best through each. */
    static RootSearch of(Machine machine, UploadedGraph graph, Parity parity, boolean anywhere, int firstRoom) {
        boolean breadthWillDo = !graph.weighted() && (parity == Parity.ANY || (parity == Parity.ODD && anywhere));
        SearchMethod undirected = breadthWillDo ? SearchMethod.BREADTH_FIRST : SearchMethod.BLOSSOMS;
        return new RootSearch(
                machine, graph, graph.directed() ? SearchMethod.DIRECTED_WALKS : undirected, parity, firstRoom);
    }

    /** Returns the search for any cycle in a graph that has no odd one. */
    static RootSearch amongEvenCycles(Machine machine, UploadedGraph graph, int firstRoom) {
        RootSearch any = of(machine, graph, Parity.ANY, true, firstRoom);
        return any.method == SearchMethod.BREADTH_FIRST
                ? new RootSearch(machine, graph, any.method, Parity.EVEN, firstRoom)
                : any;
    }

    /** Returns the least length that a cycle of this kind can have in any graph. */
    long least() {
        if (graph.directed()) {
            return parity == Parity.ODD ? 3 : 2;
        }
        return parity == Parity.EVEN ? 4 : 3;
    }

    BestCycle shortest(SearchRoots roots) {
        return compete(roots, BestCycle.NONE, least(), firstRoom, Long.MAX_VALUE);
    }

    /** Returns what {@link #shortest} does, if it is as short as the girth, and looks no further than that root. */
    BestCycle firstOfLength(SearchRoots roots, long girth) {
        return compete(roots, BestCycle.upTo(girth), girth, firstRoom, Long.MAX_VALUE);
    }

    /** Looks near the roots for a cycle that nothing can beat. */
    BestCycle probe(SearchRoots roots) {
        return compete(roots, BestCycle.upTo(least()), least(), PROBE_ROOM, PROBE_ROOM);
    }

    /** Repeats the winner's search to get the vertices. */
    int[] trace(SearchRoots roots, BestCycle best) {
        Goal goal = SearchGoals.of(BreadthSteps.TO_TRACE, parity, best.length(), best.length());
        try (Scope scope = machine.scope()) {
            // Among only some of the roots, the shortest odd walk may pass a vertex twice.
            Ints cycle = machine.ints(Math.min(best.length(), 2L * graph.rows().vertices()) + 1);
            searchAll(method.layout(graph.rows()), method.traceRoot(), roots.only(machine, best.root()), goal, cycle);
            return cycle.toArray(1, cycle.get(0));
        }
    }

    /** Writes the length of the shortest cycle through each root into that vertex's cell. */
    void survey(SearchRoots roots, Longs byVertex) {
        Goal goal = SearchGoals.of(BreadthSteps.TO_SURVEY, parity, least(), BestCycle.LONGEST);
        searchAll(method.sweepLayout(graph.rows(), firstRoom), method.searchRoots(), roots, goal, byVertex);
    }

    /** Counts the cycles whose length is the girth, in an undirected graph without weights. */
    long countShortest(SearchRoots roots, long girth) {
        Goal goal = SearchGoals.of(BreadthSteps.TO_COUNT, Parity.ANY, girth, girth);
        ScratchLayout layout = SearchMethod.BREADTH_FIRST.sweepLayout(graph.rows(), firstRoom);
        try (Longs total = Buffers.longs(machine, 1, 0)) {
            searchAll(layout, SearchMethod.countCycles(), roots, goal, total);
            return total.get(0);
        }
    }

    /**
     * Searches and traces each graph of a disjoint union, none of which outgrows {@code room}. The starts end with the
     * number of vertices.
     */
    void eachGraph(Ints starts, long room, Longs found, Ints cycles) {
        int graphs = found.length();
        RootOrder order = SearchRoots.byNumber(machine, 0, 0).order();
        Goal goal = SearchGoals.of(BreadthSteps.TO_COMPETE, parity, least(), BestCycle.LONGEST);
        Scratch scratch = method.layout(graph.rows()).allocate(machine, room, graphs);
        RootWindow window = new RootWindow(starts, 0, graphs, scratch.workers(), machine.ints(graphs));
        SearchMethod.GraphsStep step = method.searchGraphs();
        machine.round();
        new PausingRootLaunches(machine, graphs)
                .finish(
                        scratch,
                        window,
                        (workers, deal) ->
                                step.launch(machine, workers, graph.network(), order, deal, goal, found, cycles));
    }

    private BestCycle compete(SearchRoots roots, BestCycle toBeat, long least, int room, long mostRoom) {
        BestCycle best = toBeat;
        ScratchLayout layout = method.sweepLayout(graph.rows(), firstRoom);
        try (RootDealer dealer = new RootDealer(machine, layout, roots.list(), room, mostRoom)) {
            while (dealer.nextWindow()) {
                try (Longs found = machine.longs(dealer.windowSize())) {
                    dealer.search(launch(method.searchRoots(), roots, SearchGoals.toBeat(best, parity, least), found));
                    BestCycle inWindow = BestCycle.leastOf(machine, found);
                    if (inWindow.exists()) {
                        best = new BestCycle(inWindow.length(), dealer.rootAt(inWindow.root()));
                        Backend.of(machine)
                                .status(graph.weighted() ? "a cycle is found" : "length at most " + best.length());
                        if (best.length() == least) {
                            dealer.dropLaterRoots();
                        }
                    }
                }
            }
        }
        return best.exists() ? best : BestCycle.NONE;
    }

    private <B> void searchAll(
            ScratchLayout layout, SearchMethod.RootsStep<B> step, SearchRoots roots, Goal goal, B result) {
        try (RootDealer dealer = new RootDealer(machine, layout, roots.list(), firstRoom)) {
            dealer.searchAll(launch(step, roots, goal, result));
        }
    }

    private <B> PausingRootLaunches.Launch launch(
            SearchMethod.RootsStep<B> step, SearchRoots roots, Goal goal, B result) {
        return (workers, deal) -> step.launch(machine, workers, graph.network(), roots.order(), deal, goal, result);
    }
}
