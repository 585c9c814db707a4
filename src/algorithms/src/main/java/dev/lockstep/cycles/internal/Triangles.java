package dev.lockstep.cycles.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.cycles.Bitmaps;
import dev.lockstep.internal.steps.cycles.Credit;
import dev.lockstep.internal.steps.cycles.FlatTrianglesSteps;
import dev.lockstep.internal.steps.cycles.PackedRows;
import dev.lockstep.internal.steps.cycles.RankedGraph;
import dev.lockstep.internal.steps.cycles.RanksSteps;
import dev.lockstep.internal.steps.cycles.TriangleArcsSteps;
import dev.lockstep.internal.steps.cycles.TrianglesSteps;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Triangles by degree order. A CPU counts with a bitmap for each worker; all else intersects sorted lists. */
final class Triangles implements CycleSearch {
    private final Machine machine;
    private final DeviceGraph graph;
    private final int batch;
    private final int greatestDegree;
    private @Nullable RankedGraph ranked;
    private @Nullable PackedRows packed;

    /** What this prepares on first use belongs to the scope that is open then, which must outlast it. */
    Triangles(Machine machine, DeviceGraph graph, int batch) {
        this.machine = machine;
        this.graph = graph;
        this.batch = batch;
        greatestDegree = DegreeRanking.greatestDegree(machine, graph);
    }

    @Override
    public long count(Roots roots, @Nullable Longs through) {
        if (Backend.of(machine).tuning() == Tuning.GPU) {
            return countByArc(ranked(), roots, through);
        }
        if (greatestDegree <= DegreeRanking.GREATEST_FLAT_DEGREE && through == null) {
            machine.round();
            return RootSlices.sum(machine, graph, roots, this::countInPlace);
        }
        return countPacked(ranked(), packed(), roots, through);
    }

    @Override
    public void list(Roots roots, CycleOutput output) {
        RankedGraph order = ranked();
        for (Roots arcs : arcs(order, roots)) {
            try (Scope scope = machine.scope()) {
                Longs before = trianglesOfEachArc(order, arcs, null);
                output.covering(arcs, order.higher().length());
                output.write(
                        Scan.offsets(machine, before, before.length()),
                        (skipped, count, cycles) -> TriangleArcsSteps.writeByArc(
                                machine, arcs.size(), order, arcs.first(), before, skipped, count, cycles));
            }
            if (output.isFull()) {
                return;
            }
        }
    }

    private long countInPlace(Roots roots) {
        try (Scope scope = machine.scope()) {
            int blocks = Sizes.ceilDiv(roots.size(), FlatTrianglesSteps.ROOTS_A_BLOCK);
            Longs totals = machine.longs(blocks);
            Ints sinks = machine.ints(blocks);
            FlatTrianglesSteps.countInPlace(machine, blocks, graph, roots.first(), roots.size(), totals, sinks);
            return Scan.reduce(machine, totals, blocks, Scan.Operation.SUM);
        }
    }

    private long countPacked(RankedGraph order, PackedRows rows, Roots roots, @Nullable Longs through) {
        try (Scope scope = machine.scope()) {
            machine.round();
            int n = order.graph().vertices();
            int words = Sizes.ceilDiv(n, Long.SIZE);
            int workers = DegreeRanking.workers(machine, n, roots, through == null ? 1 : 1 + Long.BYTES);
            int creditLength = through == null ? 0 : n;
            Longs marks = Buffers.longs(machine, (long) workers * words, 0);
            Longs credit = Buffers.longs(machine, (long) workers * creditLength, 0);
            Longs totals = machine.longs(workers);
            Bitmaps scratch = new Bitmaps(workers, words, marks, creditLength, credit);
            long total = RootSlices.sum(machine, graph, roots, slice -> {
                TrianglesSteps.countPacked(machine, workers, order, rows, slice.first(), slice.end(), scratch, totals);
                return Scan.reduce(machine, totals, workers, Scan.Operation.SUM);
            });
            if (through != null) {
                RanksSteps.gatherCredits(machine, n, credit, order.rank(), n, workers, 0, through);
            }
            return total;
        }
    }

    private long countByArc(RankedGraph order, Roots roots, @Nullable Longs through) {
        long total = 0;
        for (Roots arcs : arcs(order, roots)) {
            try (Scope scope = machine.scope()) {
                total +=
                        Scan.reduce(machine, trianglesOfEachArc(order, arcs, through), arcs.size(), Scan.Operation.SUM);
            }
            Backend.of(machine).progress(arcs.end(), order.higher().length());
        }
        return total;
    }

    /** The counts end in a spare 0, for a scan to put the total in. */
    private Longs trianglesOfEachArc(RankedGraph order, Roots arcs, @Nullable Longs through) {
        machine.round();
        Longs counts = Buffers.longs(machine, arcs.size() + 1L, 0);
        Credit credit = through == null ? new Credit(false, machine.longs(0)) : new Credit(true, through);
        int blocks = Sizes.ceilDiv(arcs.size(), TriangleArcsSteps.ARCS_EACH);
        TriangleArcsSteps.countByArc(machine, blocks, order, arcs.first(), arcs.size(), credit, counts);
        return counts;
    }

    private List<Roots> arcs(RankedGraph order, Roots roots) {
        return new Roots(order.starts().get(roots.first()), order.starts().get(roots.end())).split(batch);
    }

    private RankedGraph ranked() {
        if (ranked == null) {
            ranked = DegreeRanking.of(machine, graph, greatestDegree);
        }
        return ranked;
    }

    private PackedRows packed() {
        if (packed == null) {
            RankedGraph order = ranked();
            int n = order.graph().vertices();
            Ints starts = Buffers.ints(machine, n + 1L, 0);
            TrianglesSteps.countWords(machine, n, order, starts);
            int words = Scan.offsets(machine, starts, n + 1);
            packed = new PackedRows(starts, machine.ints(words), machine.longs(words));
            TrianglesSteps.packWords(machine, n, order, packed);
        }
        return packed;
    }
}
