package dev.lockstep.cycles.internal;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.internal.steps.cycles.TrianglesSteps;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Machine;
import java.util.function.ToLongFunction;

/**
 * Cuts a count on CPU threads into slices of roots, between which it reports progress and can be interrupted. What a
 * root costs varies a thousandfold among graphs of one size, so the slices follow the clock. Their sum does not.
 */
final class RootSlices {
    private static final double AIM_NANOS = 100_000_000;
    private static final int GROWTH = 4;

    /** Costly roots may lie together, after cheap ones that have let the slices grow. */
    private static final int FEWEST_SLICES = 8;

    private RootSlices() {}

    /** Adds up the counts of consecutive slices, in ascending order. */
    static long sum(Machine machine, DeviceGraph graph, Roots roots, ToLongFunction<Roots> count) {
        double degree = 1 + (double) graph.arcs() / Math.max(1, graph.vertices());
        double least = (double) Backend.of(machine).width() * TrianglesSteps.ROOTS_A_TURN;
        double first = Math.max(
                least,
                (double) Backend.of(machine).width()
                        * Backend.of(machine).quota(Backend.of(machine).width())
                        / (degree * degree));
        double most = Math.max(first, (double) roots.size() / FEWEST_SLICES);
        double size = Backend.of(machine).isPram() ? roots.size() : first;
        long total = 0;
        for (int from = roots.first(); from < roots.end(); ) {
            Roots slice = new Roots(from, (int) Math.min(roots.end(), from + size));
            long start = System.nanoTime() - Backend.of(machine).meter().setupNanos();
            total += count.applyAsLong(slice);
            long nanos =
                    Math.max(1, System.nanoTime() - Backend.of(machine).meter().setupNanos() - start);
            size = Math.max(least, Math.min(most, size * Math.min(GROWTH, AIM_NANOS / (double) nanos)));
            from = slice.end();
            Backend.of(machine).progress(from, graph.vertices());
        }
        return total;
    }
}
