package dev.lockstep.cycles.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.cycles.CycleAlgorithm;
import dev.lockstep.cycles.CycleCount;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Counts, finds and lists the triangles or 4-cycles that have their roots in a range. Each algorithm gives a cycle one
 * root on every machine, so the counts of ranges {@linkplain #merge merge}, and their lists join, to the whole.
 *
 * @param batch about the most arcs, wedges or cycles that are spelled out at a time; it never changes the answer
 */
public record ShortCycles(Machine machine, CsrGraph graph, CycleOptions options, int batch) {
    private static final int BATCH = 1 << 22;
    /** Batches take turns, which a PRAM's time would show, so it takes as much at once as it can. */
    private static final int PRAM_BATCH = 1 << 25;

    private static final int BYTES_PER_BATCH_ITEM = 64;
    private static final int LARGEST_WINDOW = 1 << 20;
    private static final int FIRST_ROOTS_TO_TRY = 64;
    private static final int GROWTH_OF_TRIES = 4;

    public ShortCycles {
        requireUndirected(graph);
    }

    public ShortCycles(Machine machine, CsrGraph graph, CycleOptions options) {
        this(machine, graph, options, batchFor(machine));
    }

    /** Adds up the counts of two ranges. */
    public static CycleCount merge(CycleCount one, CycleCount other) {
        long total = one.total() + other.total();
        if (one.perVertex().isEmpty()) {
            return CycleCount.of(one.length(), total);
        }
        long[] sums = one.perVertex().orElseThrow();
        long[] more = other.perVertex().orElseThrow();
        Arrays.setAll(sums, vertex -> sums[vertex] + more[vertex]);
        return CycleCount.of(one.length(), total, sums);
    }

    public CycleCount count(Roots roots, boolean perVertex) {
        try (Scope scope = machine.scope()) {
            CycleSearch search = prepare(roots, !perVertex);
            if (!perVertex) {
                return CycleCount.of(options.length(), search.count(roots, null));
            }
            Longs through = Buffers.longs(machine, graph.vertexCount(), 0);
            long total = search.count(roots, through);
            return CycleCount.of(options.length(), total, through.toArray());
        }
    }

    /** Returns the cycle that {@link #list} would give first. */
    public Optional<int[]> find(Roots roots) {
        List<int[]> found = new ArrayList<>();
        CycleOutput output = new CycleOutput(machine, options.length(), 1, 1, found::add);
        try (Scope scope = machine.scope()) {
            CycleSearch search = prepare(roots, false);
            search.list(options.algorithm() == CycleAlgorithm.STAR ? roots : firstWithACycle(search, roots), output);
        }
        return found.stream().findFirst();
    }

    /** Gives each cycle to a consumer, and returns their number. */
    public long list(Roots roots, Consumer<int[]> consumer) {
        CycleOutput output =
                new CycleOutput(machine, options.length(), Math.min(batch, LARGEST_WINDOW), Long.MAX_VALUE, consumer);
        try (Scope scope = machine.scope()) {
            prepare(roots, false).list(roots, output);
        }
        return output.written();
    }

    public static void requireUndirected(Graph graph) {
        if (graph.isDirected()) {
            throw new IllegalArgumentException("cycles are counted in undirected graphs only");
        }
    }

    /** Counting is much cheaper than listing, so it rules out ever longer ranges first. */
    private static Roots firstWithACycle(CycleSearch search, Roots roots) {
        int first = roots.first();
        for (long size = FIRST_ROOTS_TO_TRY; first < roots.end(); size *= GROWTH_OF_TRIES) {
            Roots tried = new Roots(first, (int) Math.min(roots.end(), first + size));
            if (search.count(tried, null) > 0) {
                return narrowed(search, tried);
            }
            first = tried.end();
        }
        return new Roots(first, first);
    }

    /** Halves a range that has a cycle down to the first root that has one. */
    private static Roots narrowed(CycleSearch search, Roots roots) {
        Roots left = roots;
        while (left.size() > 1) {
            Roots half = new Roots(left.first(), left.first() + left.size() / 2);
            left = search.count(half, null) > 0 ? half : new Roots(half.end(), left.end());
        }
        return left;
    }

    private CycleSearch prepare(Roots roots, boolean totalOnly) {
        roots.in(graph);
        Backend.of(machine).require(bytesNeeded(totalOnly), "cycles", "use a device with more memory");
        DeviceGraph uploaded = graph.out().upload(machine);
        if (options.algorithm() == CycleAlgorithm.STAR) {
            return Stars.of(machine, uploaded, options.length(), batch);
        }
        return options.length() == 3
                ? new Triangles(machine, uploaded, batch)
                : new Squares(
                        machine,
                        DegreeRanking.of(machine, uploaded, DegreeRanking.greatestDegree(machine, uploaded)),
                        batch);
    }

    /** Batches and workers' scratch memory shrink to fit what is left. */
    private double bytesNeeded(boolean totalOnly) {
        double n = graph.vertexCount();
        double arcs = graph.out().arcs();
        double ranked = 36 * n
                + (options.length() == 4 && (!totalOnly || Backend.of(machine).tuning() == Tuning.GPU) ? 14 : 10)
                        * arcs;
        boolean mayCountInPlace = totalOnly
                && options.length() == 3
                && options.algorithm() == CycleAlgorithm.FAST
                && Backend.of(machine).tuning() == Tuning.CPU;
        // A pass over the degrees is worth its time only if the answer matters.
        boolean inPlace = mayCountInPlace
                && ranked > (double) Backend.of(machine).freeBytes()
                && graph.out().maxDegree() <= DegreeRanking.GREATEST_FLAT_DEGREE;
        return inPlace ? Integer.BYTES * (n + arcs) : ranked;
    }

    private static int batchFor(Machine machine) {
        long room = Math.min(
                        Backend.of(machine).freeBytes() / 2, Backend.of(machine).bufferLimit())
                / BYTES_PER_BATCH_ITEM;
        return (int) Math.max(1, Math.min(Backend.of(machine).isPram() ? PRAM_BATCH : BATCH, room));
    }
}
