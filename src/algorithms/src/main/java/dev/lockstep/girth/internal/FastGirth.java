package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.cycles.internal.ShortCycles;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.girth.NearbySteps;
import dev.lockstep.internal.steps.girth.RootsSteps;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm {@code fast} on one graph: choose few roots that every cycle must pass, search from all of them under
 * a shared bound, and trace the winner. Every choice depends on the graph alone, never on the machine or the range.
 */
final class FastGirth {
    private static final int HUB_DEGREE = 32;
    private static final int JUNCTION_DEGREE = 3;

    private final Machine machine;
    private final CsrGraph graph;
    private final GirthOptions options;
    private final Thresholds thresholds;
    private final UploadedGraph uploaded;
    private @Nullable UploadedGraph reversed;

    /** Roots, with the search that suits them. */
    record Sweep(RootSearch search, SearchRoots roots) {
        BestCycle shortest() {
            return search.shortest(roots);
        }

        GirthPart traced(BestCycle found) {
            return found.exists() ? new GirthPart(found, search.trace(roots, found), 0) : GirthPart.NOTHING;
        }
    }

    FastGirth(Machine machine, CsrGraph graph, GirthOptions options, Thresholds thresholds) {
        this.machine = machine;
        this.graph = graph;
        this.options = options;
        this.thresholds = thresholds;
        this.uploaded = UploadedGraph.of(machine, graph.out(), graph.isDirected());
    }

    /** Returns whether a shortest closed walk of that kind may be no cycle, and no polynomial method is used. */
    static boolean isHard(boolean directed, GirthOptions options) {
        boolean oddThrough = options.parity() == Parity.ODD && options.through().isPresent();
        return directed && (options.parity() == Parity.EVEN || oddThrough);
    }

    /** Searches from the roots in a range of vertices. What cannot be split is all done by the range of vertex 0. */
    GirthPart part(int from, int to) {
        boolean splits = options.through().isEmpty()
                && !isHard(graph.isDirected(), options)
                && (!options.count() || (isPlain() && options.parity() == Parity.ANY));
        if (from == to || (!splits && from > 0)) {
            return GirthPart.NOTHING;
        }
        int end = splits ? to : graph.vertexCount();

        GirthPart probed = probe();
        if (probed.best().exists() && !options.count()) {
            return probed;
        }
        Optional<CountingRoots> checkBlocks = options.through().isPresent() || options.parity() == Parity.ODD
                ? Optional.empty()
                : CountingRoots.ofCheckBlocks(machine, graph);
        boolean whole = from == 0 && end == graph.vertexCount();
        if (checkBlocks.isPresent() && whole) {
            return ofQuasiCyclicCode(checkBlocks.get(), probed);
        }
        if (probed.best().exists() && hasOwnCounter(probed)) {
            return probed.withCount(countShortCycles(probed, from, end));
        }
        Sweep sweep = sweep(options.parity(), from, end);
        GirthPart part = probed.best().exists() ? probed : shortest(sweep);
        if (!options.count() || !part.best().exists()) {
            return part;
        }
        // That counter gives cycles other roots, so it serves a range only if all ranges know the length.
        return part.withCount(
                whole && hasOwnCounter(part)
                        ? countShortCycles(part, from, end)
                        : count(sweep, part.best().length()));
    }

    /** Returns the length of the shortest cycle through each vertex, or 0. */
    long[] localGirths() {
        Sweep cyclic = byForest(options.parity(), 0, graph.vertexCount(), true);
        if (cyclic.roots().count() == 0) {
            return new long[graph.vertexCount()];
        }
        RootSearch search = cyclic.search();
        if (search.parity() == Parity.ODD) {
            search = RootSearch.of(machine, uploaded, Parity.ODD, false, thresholds.firstRoom());
        }
        if (graph.circulantSize() > 1) {
            CountingRoots blocks = CountingRoots.ofEveryBlock(machine, graph);
            Longs atFirsts = Buffers.longs(machine, graph.vertexCount(), BestCycle.NO_CYCLE);
            search.survey(blocks.roots(), atFirsts);
            return withZeroForNone(blocks.spread(atFirsts.toArray()));
        }
        ParityForest chains = ParityForest.ofChains(machine, uploaded, reversed());
        Ints roots = chains.leaders(cyclic.roots().order().rank());
        Longs atLeaders = Buffers.longs(machine, graph.vertexCount(), BestCycle.NO_CYCLE);
        if (isPlain()) {
            NearbySteps.settleNearby(
                    machine, roots.length(), uploaded.rows(), SearchGoals.code(search.parity()), roots, atLeaders);
            roots = Compaction.values(machine, roots, roots.length());
        }
        search.survey(SearchRoots.unordered(machine, roots), atLeaders);
        return withZeroForNone(chains.spread(atLeaders).toArray());
    }

    DeviceGraph rows() {
        return uploaded.rows();
    }

    /** Returns the girth of a quasi-cyclic code. Every cycle has a copy through the first check node of a block. */
    BestCycle shortestThrough(CountingRoots checkBlocks) {
        return evenSearch().shortest(checkBlocks.roots());
    }

    /** The usual roots still choose the cycle, so that it does not depend on how the code was written down. */
    private GirthPart ofQuasiCyclicCode(CountingRoots checkBlocks, GirthPart probed) {
        GirthPart part = probed;
        if (!part.best().exists()) {
            BestCycle girth = shortestThrough(checkBlocks);
            if (!girth.exists()) {
                return GirthPart.NOTHING;
            }
            Sweep sweep = sweep(options.parity(), 0, graph.vertexCount());
            part = sweep.traced(sweep.search().firstOfLength(sweep.roots(), girth.length()));
        }
        if (!options.count()) {
            return part;
        }
        int length = (int) part.best().length();
        BigInteger found = BigInteger.valueOf(evenSearch().countShortest(checkBlocks.roots(), length));
        return part.withCount(checkBlocks.cycles(found, length).longValueExact());
    }

    private RootSearch evenSearch() {
        return RootSearch.amongEvenCycles(machine, uploaded, thresholds.firstRoom());
    }

    private static long[] withZeroForNone(long[] lengths) {
        for (int vertex = 0; vertex < lengths.length; vertex++) {
            lengths[vertex] = lengths[vertex] == BestCycle.NO_CYCLE ? 0 : lengths[vertex];
        }
        return lengths;
    }

    /** Most real networks have a triangle or a square wherever one looks, which settles the matter at once. */
    GirthPart probe() {
        int probes = Math.min(thresholds.probes(), graph.vertexCount());
        if (probes == 0 || isSmall() || uploaded.weighted() || options.through().isPresent()) {
            return GirthPart.NOTHING;
        }
        RootSearch search = RootSearch.of(machine, uploaded, options.parity(), true, thresholds.firstRoom());
        SearchRoots roots = SearchRoots.spaced(machine, 0, probes, graph.vertexCount() / probes);
        return new Sweep(search, roots).traced(search.probe(roots));
    }

    Sweep sweep(Parity parity, int from, int to) {
        if (options.through().isPresent()) {
            SearchRoots root = SearchRoots.spaced(machine, options.through().getAsInt(), 1, 1);
            return new Sweep(RootSearch.of(machine, uploaded, parity, false, thresholds.firstRoom()), root);
        }
        if (isSmall()) {
            return new Sweep(
                    RootSearch.of(machine, uploaded, parity, true, thresholds.firstRoom()),
                    SearchRoots.byNumber(machine, from, to));
        }
        return byForest(parity, from, to, false);
    }

    private Sweep byForest(Parity parity, int from, int to, boolean alwaysPeel) {
        int n = graph.vertexCount();
        Ints rank = Buffers.ints(machine, n, -1);
        boolean hasOdd;
        try (Scope scope = machine.scope()) {
            hasOdd = ParityForest.of(machine, uploaded).markRoots(parity == Parity.ODD, rank);
        }
        RootSearch search =
                hasOdd ? RootSearch.of(machine, uploaded, parity, true, thresholds.firstRoom()) : evenSearch();

        // More roots are more vertices that later searches skip. The search for even cycles needs that most, as it
        // runs on through any number of odd ones.
        boolean many = Compaction.count(machine, rank, n) >= thresholds.manyRoots();
        int hubDegree = hasOdd && parity == Parity.EVEN ? JUNCTION_DEGREE : HUB_DEGREE;
        RootsSteps.rankRoots(machine, n, uploaded.rows(), many ? hubDegree : Integer.MAX_VALUE, rank);
        if (many || alwaysPeel) {
            Peeling.trim(machine, uploaded, reversed(), rank, thresholds.manyRoots());
        }
        return new Sweep(search, SearchRoots.byRank(machine, rank, from, to));
    }

    private GirthPart shortest(Sweep sweep) {
        BestCycle found = sweep.shortest();
        if (!found.exists()
                || !isHard(graph.isDirected(), options)
                || sweep.search().parity() == Parity.ANY) {
            return sweep.traced(found);
        }
        ExactSearch exact = exactSearch(sweep.roots());
        BestCycle cycle = exact.shortest(found.length());
        return cycle.exists() ? new GirthPart(cycle, exact.trace(cycle), 0) : GirthPart.NOTHING;
    }

    /** Triangles and 4-cycles are counted much faster by their own algorithms. */
    private boolean hasOwnCounter(GirthPart shortest) {
        return isPlain()
                && options.through().isEmpty()
                && shortest.best().length() <= 4
                && !Thresholds.isSmall(graph, Thresholds.SMALL_VERTICES);
    }

    private long countShortCycles(GirthPart shortest, int from, int to) {
        CycleOptions cycles = CycleOptions.ofLength((int) shortest.best().length());
        return new ShortCycles(machine, graph, cycles)
                .count(new dev.lockstep.distances.internal.Roots(from, to), false)
                .total();
    }

    private long count(Sweep sweep, long length) {
        boolean isGirth = isPlain()
                && options.through().isEmpty()
                && (options.parity() == Parity.ANY
                        || sweep(Parity.ANY, 0, graph.vertexCount()).shortest().length() == length);
        return isGirth
                ? sweep.search().countShortest(sweep.roots(), length)
                : exactSearch(sweep.roots()).count(length);
    }

    private ExactSearch exactSearch(SearchRoots roots) {
        return new ExactSearch(machine, uploaded, reversed(), roots, options, thresholds.firstRoom());
    }

    private boolean isSmall() {
        return Thresholds.isSmall(graph, thresholds.smallVertices());
    }

    private boolean isPlain() {
        return !uploaded.directed() && !uploaded.weighted();
    }

    private UploadedGraph reversed() {
        if (reversed == null) {
            reversed = uploaded.reversed(machine, graph);
        }
        return reversed;
    }
}
