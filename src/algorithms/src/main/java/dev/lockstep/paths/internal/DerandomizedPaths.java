package dev.lockstep.paths.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.PointerJumping;
import dev.lockstep.internal.primitives.SampleSpace;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.paths.DerandomizedSteps;
import dev.lockstep.internal.steps.paths.LiveGraph;
import dev.lockstep.internal.steps.paths.PathState;
import java.util.Arrays;

/** One round of Uehara, Chen and He's NC algorithm, MAX_PATH_SET. The state's limit is 1 or none. */
final class DerandomizedPaths {
    /** A round must cut the potential by one part in this many, which the analysis promises of an average point. */
    static final int CUT = 576;

    private static final int BATCH = 4;
    private static final int CANDIDATES = DerandomizedSteps.CANDIDATES;
    private static final int BYTES_PER_ARC = 24;
    private static final int BYTES_PER_NODE = 40 + BATCH * 64;

    private final Machine machine;
    private final PathState state;
    private final int count;
    private final LiveGraph live;
    private final SampleSpace space;

    /** For each point the matchings M1 and M2, and for each of its nodes the candidates that match it. */
    private record Candidates(Ints mate, Ints matchedIn) {}

    private DerandomizedPaths(Machine machine, PathState state, LiveArcs arcs) {
        this.machine = machine;
        this.state = state;
        Ints firstArc = arcs.firstArcs();
        count = firstArc.length();
        Ints nodes = Buffers.gather(machine, arcs.tails(), firstArc);
        Ints degree = machine.ints(count);
        Ints number = Buffers.ints(machine, state.end().length(), -1);
        DerandomizedSteps.numberNodes(machine, count, nodes, firstArc, count, arcs.count(), number, degree);
        Ints tails = Buffers.gather(machine, number, arcs.tails());
        Ints heads = Buffers.gather(machine, number, arcs.heads());
        Ints farNode = machine.ints(count);
        Ints far = machine.ints(count);
        live = new LiveGraph(count, nodes, firstArc, degree, farNode, far, arcs.count(), tails, heads);
        DerandomizedSteps.copyEnds(machine, count, live, state.end(), number);
        // Numbers and prime are chosen afresh each round, so that no numbering defeats F1' for long.
        space = SampleSpace.atLeast(2L * Scan.reduce(machine, degree, count, Scan.Operation.GREATEST));
    }

    static double bytesNeeded(double nodes, double arcs) {
        return BYTES_PER_NODE * Math.min(nodes, arcs) + BYTES_PER_ARC * arcs;
    }

    /** Runs on freshly pruned arcs. */
    static void round(Machine machine, PathState state, LiveArcs arcs) {
        try (Scope scope = machine.scope()) {
            new DerandomizedPaths(machine, state, arcs).chooseAndJoin();
        }
    }

    private void chooseAndJoin() {
        long potential = potentials(Buffers.ints(machine, count, 0), 1)[CANDIDATES];
        SampleSpace.Choice best = space.search(BATCH, (potential + CUT - 1) / CUT, this::gains);
        Candidates candidates = candidates(new long[] {best.point()});
        Ints taken = machine.ints(count);
        DerandomizedSteps.takeCandidate(
                machine, count, candidates.mate(), candidates.matchedIn(), count, best.candidate(), taken);
        Ints last = machine.ints(count);
        Ints distance = machine.ints(count);
        DerandomizedSteps.chainTaken(machine, count, taken, live.far(), last, distance);
        PointerJumping.toRoots(machine, last, distance, longestChain());
        DerandomizedSteps.joinTaken(machine, count, live, state, taken, last);
    }

    private long[] gains(long[] points) {
        try (Scope scope = machine.scope()) {
            long[] potentials = potentials(candidates(points).matchedIn(), points.length);
            long[] gains = new long[points.length * CANDIDATES];
            Arrays.setAll(gains, i -> potentials[CANDIDATES] - potentials[i + i / CANDIDATES]);
            return gains;
        }
    }

    private Candidates candidates(long[] points) {
        Ints mate = Buffers.ints(machine, 2L * count * points.length, -1);
        Ints matchedIn = machine.ints(mate.length() / 2);
        matchAlongChoices(points, mate);
        try (Scope scope = machine.scope()) {
            Ints onCycle = machine.ints(mate.length());
            Ints least = machine.ints(mate.length());
            DerandomizedSteps.chainPaths(machine, mate.length(), mate, live.far(), count, onCycle, least);
            PointerJumping.leastAhead(machine, onCycle, least, longestChain());
            DerandomizedSteps.markCandidates(machine, matchedIn.length(), mate, onCycle, least, count, matchedIn);
        }
        return new Candidates(mate, matchedIn);
    }

    private void matchAlongChoices(long[] points, Ints mate) {
        int cells = count * points.length;
        try (Scope scope = machine.scope()) {
            Longs samples = machine.longs(points.length);
            samples.write(0, points);
            Ints next = machine.ints(cells);
            Ints suitor = Buffers.ints(machine, cells, Integer.MAX_VALUE);
            DerandomizedSteps.chooseBySample(machine, cells, live, samples, space.prime(), next, suitor);
            DerandomizedSteps.keepAccepted(machine, cells, suitor, next);
            Ints onCycle = Buffers.copy(machine, next);
            Ints least = Buffers.numbered(machine, cells);
            PointerJumping.leastAhead(machine, onCycle, least, count);
            Ints parent = machine.ints(cells);
            Ints distance = machine.ints(cells);
            DerandomizedSteps.openCycles(machine, cells, onCycle, least, next, parent, distance);
            PointerJumping.toRoots(machine, parent, distance, count);
            DerandomizedSteps.splitByParity(machine, cells, next, distance, count, mate);
        }
    }

    private long[] potentials(Ints matchedIn, int points) {
        int arcs = live.arcs();
        int grain = machine.grain(arcs);
        int blocks = Sizes.ceilDiv(arcs, grain);
        Longs sums = Buffers.longs(machine, points * (CANDIDATES + 1L), 0);
        DerandomizedSteps.sumPotentials(machine, points * blocks, live, grain, blocks, state.limit(), matchedIn, sums);
        return sums.toArray();
    }

    /** In a matching of vertices every path is a single vertex, so no chain has a second edge. */
    private int longestChain() {
        return state.limit() == 1 && state.ported() == 0 ? 1 : count;
    }
}
