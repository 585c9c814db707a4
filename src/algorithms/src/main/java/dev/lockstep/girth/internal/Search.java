package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.girth.Parity;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.girth.BlossomSteps;
import dev.lockstep.internal.steps.girth.BreadthSteps;
import dev.lockstep.internal.steps.girth.CountSteps;
import dev.lockstep.internal.steps.girth.DirectedSteps;
import dev.lockstep.internal.steps.girth.RootsSteps;

/** One of the polynomial searches, run from many roots at once. */
record Search(Network network, Method method, Parity parity, int firstRoom) {
    /** The same on every machine, as it decides which probes succeed. */
    private static final int PROBE_ROOM = 4096;

    /** A kernel file that includes sweep.h. */
    enum Method {
        BREADTH,
        BLOSSOM,
        DIRECTED
    }

    /** {@code anywhere} says that only the best of all roots matters, not the best through each. */
    static Search of(Network network, Parity parity, boolean anywhere, int firstRoom) {
        boolean breadthWillDo = !network.weighted() && (parity == Parity.ANY || (parity == Parity.ODD && anywhere));
        Method undirected = breadthWillDo ? Method.BREADTH : Method.BLOSSOM;
        return new Search(network, network.directed() ? Method.DIRECTED : undirected, parity, firstRoom);
    }

    /** Returns the search for any cycle in a graph that has no odd one. */
    static Search amongEvenCycles(Network network, int firstRoom) {
        Search any = of(network, Parity.ANY, true, firstRoom);
        return any.method == Method.BREADTH ? new Search(network, Method.BREADTH, Parity.EVEN, firstRoom) : any;
    }

    /** Returns the least length that a cycle of this kind can have in any graph. */
    long least() {
        if (network.directed()) {
            return parity == Parity.ODD ? 3 : 2;
        }
        return parity == Parity.EVEN ? 4 : 3;
    }

    Found shortest(Roots roots) {
        return compete(roots, Found.NOTHING, firstRoom, Long.MAX_VALUE);
    }

    /** Looks near the roots for a cycle that nothing can beat. */
    Found probe(Roots roots) {
        return compete(roots, Found.upTo(least()), PROBE_ROOM, PROBE_ROOM);
    }

    /** Repeats the winner's search to get the vertices. */
    int[] trace(Roots roots, Found found) {
        Machine machine = network.machine();
        try (Scope scope = machine.scope()) {
            // Among only some of the roots, the shortest odd walk may pass a vertex twice.
            Ints cycle = machine.ints(Math.min(found.length(), 2L * network.vertices()) + 1);
            Longs length = machine.longs(1);
            Ints root = roots.only(machine, found.root()).list();
            try (Windows windows = new Windows(task(roots, BreadthSteps.TO_TRACE), root, firstRoom)) {
                while (windows.next()) {
                    searchRoots(windows, roots, Found.upTo(found.length()), found.length(), length, cycle);
                }
            }
            return cycle.toArray(1, cycle.get(0));
        }
    }

    /** Writes the length of the shortest cycle through each root into that vertex's cell. */
    void survey(Roots roots, Longs byVertex) {
        Machine machine = network.machine();
        try (Scope scope = machine.scope();
                Ints noCycle = machine.ints(0);
                Windows windows = new Windows(task(roots, BreadthSteps.TO_SURVEY), roots.list(), firstRoom)) {
            while (windows.next()) {
                try (Longs found = machine.longs(windows.to() - windows.from())) {
                    searchRoots(windows, roots, Found.NOTHING, least(), found, noCycle);
                    RootsSteps.fileByRoot(machine, found.length(), windows.roots(), windows.from(), found, byVertex);
                }
            }
        }
    }

    /** Counts the cycles whose length is the girth, in an undirected graph without weights. */
    long countShortest(Roots roots, long girth) {
        Machine machine = network.machine();
        Scratch.Task task = new Scratch.Task(network, Parity.ANY, roots.order(), BreadthSteps.TO_COUNT, false);
        try (Scope scope = machine.scope();
                Longs total = Buffers.longs(machine, 1, 0);
                Windows windows = new Windows(task, roots.list(), firstRoom)) {
            while (windows.next()) {
                CountSteps.countCycles(
                        machine,
                        windows.workers(),
                        network.offsets(),
                        network.targets(),
                        roots.rank(),
                        windows.scratch().plan(),
                        windows.scratch().cells(),
                        windows.roots(),
                        windows.from(),
                        windows.to(),
                        windows.workers(),
                        (int) girth,
                        windows.unfinished(),
                        total);
            }
            return total.get(0);
        }
    }

    /** Searches and traces each graph of a disjoint union, none of which outgrows {@code room}, in one launch. */
    void eachGraph(Ints starts, long room, Longs found, Ints cycles) {
        Machine machine = network.machine();
        Roots order = Roots.byNumber(machine, 0, 0);
        Scratch scratch = Scratch.of(task(order, BreadthSteps.TO_COMPETE), room, found.length());
        machine.round();
        searchGraphs()
                .launch(
                        machine,
                        scratch.workers(),
                        network.offsets(),
                        network.targets(),
                        network.weights(),
                        order.rank(),
                        scratch.plan(),
                        scratch.cells(),
                        starts,
                        found.length(),
                        scratch.workers(),
                        Found.LONGEST,
                        least(),
                        found,
                        cycles);
    }

    private Found compete(Roots roots, Found toBeat, int room, long mostRoom) {
        Machine machine = network.machine();
        Found best = toBeat;
        try (Scope scope = machine.scope();
                Ints noCycle = machine.ints(0);
                Windows windows = new Windows(task(roots, BreadthSteps.TO_COMPETE), roots.list(), room, mostRoom)) {
            while (windows.next()) {
                try (Longs found = machine.longs(windows.to() - windows.from())) {
                    searchRoots(windows, roots, best, least(), found, noCycle);
                    Found inWindow = Roots.least(machine, found, found.length());
                    if (inWindow.exists()) {
                        best = new Found(inWindow.length(), windows.roots().get(windows.from() + inWindow.root()));
                        if (best.length() == least()) {
                            windows.dropLaterRoots();
                        }
                    }
                }
            }
        }
        return best.exists() ? best : Found.NOTHING;
    }

    private Scratch.Task task(Roots roots, int purpose) {
        return new Scratch.Task(network, parity, roots.order(), purpose, method != Method.BREADTH);
    }

    private void searchRoots(Windows windows, Roots roots, Found toBeat, long enough, Longs found, Ints cycle) {
        searchRoots()
                .launch(
                        network.machine(),
                        windows.workers(),
                        network.offsets(),
                        network.targets(),
                        network.weights(),
                        roots.rank(),
                        windows.scratch().plan(),
                        windows.scratch().cells(),
                        windows.roots(),
                        windows.from(),
                        windows.to(),
                        windows.workers(),
                        toBeat.length(),
                        toBeat.root(),
                        enough,
                        windows.unfinished(),
                        found,
                        cycle);
    }

    private Launchers.SearchRoots searchRoots() {
        return switch (method) {
            case BREADTH -> BreadthSteps::searchRoots;
            case BLOSSOM -> BlossomSteps::searchRoots;
            case DIRECTED -> DirectedSteps::searchRoots;
        };
    }

    private Launchers.SearchGraphs searchGraphs() {
        return switch (method) {
            case BREADTH -> BreadthSteps::searchGraphs;
            case BLOSSOM -> BlossomSteps::searchGraphs;
            case DIRECTED -> DirectedSteps::searchGraphs;
        };
    }
}
