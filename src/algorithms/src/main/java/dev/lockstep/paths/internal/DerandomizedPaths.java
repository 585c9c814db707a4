package dev.lockstep.paths.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Copies;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.primitives.ListRanking;
import dev.lockstep.internal.primitives.PointerJumping;
import dev.lockstep.internal.primitives.SampleSpace;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.paths.DerandomizedSteps;
import dev.lockstep.internal.steps.paths.Layers;
import dev.lockstep.internal.steps.paths.LiveGraph;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.internal.steps.primitives.SampleRun;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.Optional;

/** One round of Uehara, Chen and He's NC algorithm, MAX_PATH_SET. The state's limit is 1 or none. */
final class DerandomizedPaths {
    /** A round must cut the potential by one part in this many, which the paper claims of an average point. */
    static final int CUT = 576;

    private static final int BATCH = 4;

    /** A constant number of batches keeps the processors linear and a round's time logarithmic. */
    private static final int FEW_BATCHES = 4;

    /** M4 of M2: all edges at an odd distance from the end of their list, which is at least half of them. */
    private static final int LARGER_HALF = 3;

    private static final int BYTES_PER_COPIED_ITEM = 64;
    private static final int CANDIDATES = DerandomizedSteps.CANDIDATES;
    private static final int BYTES_PER_ARC = 24;
    private static final int BYTES_PER_NODE = 40 + BATCH * 64;

    private final Machine machine;
    private final PathState state;
    private final int count;
    private final LiveGraph live;
    private final SampleSpace space;
    private final boolean exclusive;
    private final Groups byTail;
    private final Groups byHead;

    /** For each point the matchings M1 and M2, and for each of its nodes the candidates that match it. */
    private record Candidates(Ints mate, Ints matchedIn) {}

    /** F1' and F2': for each point and node, the least node that chose it. */
    private interface Suitors {
        Ints of(SampleRun points);
    }

    DerandomizedPaths(Machine machine, PathState state, LiveArcs arcs) {
        this.machine = machine;
        this.state = state;
        Ints firstArc = arcs.firstArcs();
        count = firstArc.length();
        Ints nodes = Buffers.gather(machine, arcs.tails(), firstArc);
        Ints degree = machine.ints(count);
        Ints number = Buffers.ints(machine, state.end().length(), -1);
        DerandomizedSteps.numberNodes(machine, count, nodes, firstArc, count, arcs.count(), number, degree);
        exclusive = arcs.isExclusive();
        Groups oldByTail = arcs.byTail();
        Ints tails = oldByTail.spread(number);
        Ints heads = arcs.byHead().spread(number);
        byTail = oldByTail.renamed(tails);
        byHead = arcs.byHead().renamed(heads);
        Ints farNode = machine.ints(count);
        Ints far = machine.ints(count);
        live = new LiveGraph(count, nodes, firstArc, degree, farNode, far, arcs.count(), tails, heads);
        DerandomizedSteps.copyEnds(machine, count, live, state.end(), number);
        space = SampleSpace.atLeast(2L * Scan.reduce(machine, degree, count, Scan.Operation.GREATEST));
    }

    static double bytesNeeded(double nodes, double arcs) {
        return BYTES_PER_NODE * Math.min(nodes, arcs) + BYTES_PER_ARC * arcs;
    }

    /** Runs on freshly pruned arcs. */
    static void round(Machine machine, PathState state, LiveArcs arcs) {
        round(machine, state, arcs, CUT);
    }

    /** If no point cuts the potential by one part in {@code cut}, the round also tries the repair of F1'. */
    static void round(Machine machine, PathState state, LiveArcs arcs, int cut) {
        try (Scope scope = machine.scope()) {
            DerandomizedPaths round = new DerandomizedPaths(machine, state, arcs);
            long goal = round.goal(cut);
            Suitors form = round::suitors;
            SampleSpace.Choice best = round.search(form, goal, round.exclusive);
            if (best.gain() < goal) {
                Suitors byArcs = round.byArcs()::suitors;
                SampleSpace.Choice repaired = round.search(byArcs, goal, true);
                if (repaired.gain() > best.gain()) {
                    form = byArcs;
                    best = repaired;
                }
            }
            round.join(form, best);
        }
    }

    /** Like {@link #round} with O(n + m) processors. It adds nothing and returns false if a few batches fall short. */
    static boolean tryRound(Machine machine, PathState state, LiveArcs arcs) {
        try (Scope scope = machine.scope()) {
            DerandomizedPaths round = new DerandomizedPaths(machine, state, arcs);
            Optional<SampleSpace.Choice> best =
                    round.space.tryBatches(machine, BATCH, FEW_BATCHES, round.goal(CUT), round.scorer(round::suitors));
            best.ifPresent(choice -> round.join(round::suitors, choice));
            return best.isPresent();
        }
    }

    /** Adds to a matching at least a sixth of the most edges that it can still take, with no search. */
    static void matchByRounding(Machine machine, PathState matching, LiveArcs arcs) {
        try (Scope scope = machine.scope()) {
            DerandomizedPaths round = new DerandomizedPaths(machine, matching, arcs);
            round.join(round.candidates(RoundedMatching.listsAndCycles(machine, round.live)), LARGER_HALF);
        }
    }

    ArcChoices byArcs() {
        return new ArcChoices(machine, live, byTail, byHead);
    }

    private long goal(int cut) {
        return (cuts(Buffers.ints(machine, count, 0), 1).toArray(0, 1)[0] + cut - 1) / cut;
    }

    private SampleSpace.Choice search(Suitors form, long goal, boolean copiesArcs) {
        double arcs = live.arcs();
        double bytesPerPoint = BYTES_PER_COPIED_ITEM * (count + (copiesArcs ? arcs : 0))
                + Long.BYTES * CANDIDATES * arcs / Backend.of(machine).grain(live.arcs());
        return space.search(machine, BATCH, 1, goal, bytesPerPoint, scorer(form));
    }

    private SampleSpace.Scorer scorer(Suitors form) {
        return points -> cuts(candidates(choices(form, points)).matchedIn(), 0);
    }

    private void join(Suitors form, SampleSpace.Choice best) {
        join(candidates(choices(form, best.point())), best.candidate());
    }

    private void join(Candidates candidates, int candidate) {
        Ints taken = machine.ints(count);
        DerandomizedSteps.takeCandidate(
                machine, count, candidates.mate(), candidates.matchedIn(), count, candidate, taken);
        Ints next = machine.ints(count);
        DerandomizedSteps.chainTaken(machine, count, taken, live.far(), next);
        Ints chainTail = ListRanking.ofShort(machine, next, longestChain()).tail();
        DerandomizedSteps.joinTaken(machine, count, live, state, taken, chainTail);
    }

    /** F1' to F3': returns the graph H of each point. */
    private Ints choices(Suitors form, SampleRun points) {
        Ints next = Buffers.ints(machine, (long) count * points.count(), -1);
        try (Scope scope = machine.scope()) {
            DerandomizedSteps.keepAccepted(machine, next.length(), form.of(points), next);
        }
        return next;
    }

    private Ints suitors(SampleRun points) {
        int copies = exclusive ? points.count() : 1;
        Layers layers = new Layers(
                count,
                live.arcs(),
                exclusive,
                Copies.tiled(machine, live.firstArc(), copies, live.arcs()),
                Copies.tiled(machine, live.degree(), copies),
                live.tails(),
                live.heads());
        Ints suitor = Buffers.ints(machine, (long) count * points.count(), Integer.MAX_VALUE);
        Ints offers = exclusive ? Buffers.ints(machine, (long) live.arcs() * copies, Integer.MAX_VALUE) : suitor;
        DerandomizedSteps.chooseBySample(machine, suitor.length(), layers, points, offers);
        return exclusive ? byHead.tiled(copies, count).collect(offers, Groups.Operation.LEAST, suitor) : suitor;
    }

    /** F4' to F7', which use up the graphs H. */
    private Candidates candidates(Ints next) {
        int cells = next.length();
        Ints mate = Buffers.ints(machine, 2L * cells, -1);
        Ints matchedIn = machine.ints(cells);
        try (next;
                Scope scope = machine.scope()) {
            Ints onCycle = Buffers.copy(machine, next);
            Ints least = Buffers.numbered(machine, cells);
            PointerJumping.leastAhead(machine, onCycle, least, count);
            DerandomizedSteps.openCycles(machine, cells, onCycle, least, next);
            onCycle.close();
            least.close();
            DerandomizedSteps.splitByParity(
                    machine,
                    cells,
                    next,
                    ListRanking.ofShort(machine, next, count).distance(),
                    count,
                    mate);
        }
        try (Scope scope = machine.scope()) {
            Ints onCycle = machine.ints(mate.length());
            Ints least = machine.ints(mate.length());
            Ints far = Copies.tiled(machine, live.far(), exclusive ? mate.length() / count : 1);
            DerandomizedSteps.chainPaths(machine, mate.length(), mate, far, exclusive ? 1 : 0, count, onCycle, least);
            PointerJumping.leastAhead(machine, onCycle, least, longestChain());
            DerandomizedSteps.markCandidates(machine, cells, mate, onCycle, least, count, matchedIn);
        }
        return new Candidates(mate, matchedIn);
    }

    private Longs cuts(Ints words, int whole) {
        int points = words.length() / count;
        int copies = exclusive ? points : 1;
        int grain = Backend.of(machine).grain(live.arcs());
        int blocks = Sizes.ceilDiv(live.arcs(), grain);
        Ints far = Copies.tiled(machine, live.far(), copies);
        DerandomizedSteps.addRoom(machine, words.length(), far, exclusive ? 1 : 0, count, state.limit(), words);
        Groups tails = byTail.tiled(copies, count);
        Groups heads = byHead.tiled(copies, count);
        Longs cuts = machine.longs((long) points * CANDIDATES * blocks);
        Layers layers =
                new Layers(count, live.arcs(), exclusive, live.firstArc(), live.degree(), tails.keys(), heads.keys());
        Ints tailWords = exclusive ? tails.spread(words) : words;
        Ints headWords = exclusive ? heads.spread(words) : words;
        DerandomizedSteps.sumCuts(machine, points * blocks, layers, grain, blocks, whole, tailWords, headWords, cuts);
        return Scan.rowSums(machine, cuts, points * CANDIDATES);
    }

    /** In a matching of vertices every path is a single vertex, so no chain has a second edge. */
    private int longestChain() {
        return state.limit() == 1 && state.ported() == 0 ? 1 : count;
    }
}
