package dev.lockstep.cli.internal.cost;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How a count compares with its bound as inputs grow.
 *
 * @param first the count over the bound on the smallest input that is compared
 * @param last the same on the largest
 * @param outgrowsBound whether that ratio rose by more than √(log n), halfway to an extra logarithm
 */
record Growth(double first, double last, boolean outgrowsBound) {
    /** Small inputs show mostly start-up costs, so a long sweep is judged without its first two. */
    static Growth of(Sweep sweep, ToDoubleFunction<Sweep.Point> ratio) {
        List<Sweep.Point> points = sweep.points();
        Sweep.Point from = points.get(Math.max(0, Math.min(2, points.size() - 4)));
        double first = ratio.applyAsDouble(from);
        double last = ratio.applyAsDouble(sweep.last());
        return new Growth(
                first,
                last,
                last > first * Math.sqrt(sweep.last().size().log() / from.size().log()));
    }

    static Growth ofTime(Sweep sweep, Theorem theorem) {
        return of(sweep, point -> Sweep.timeRatio(point, theorem));
    }

    /** Leaves out the cost of emulating the claimed model. */
    static Growth ofOwnTime(Sweep sweep, Theorem theorem) {
        return of(sweep, point -> (double) point.cost().time() / theorem.time().at(point.size()));
    }

    static Growth ofWork(Sweep sweep, Theorem theorem) {
        return of(sweep, point -> Sweep.workRatio(point, theorem));
    }

    static Growth ofProcessors(Sweep sweep, Theorem theorem) {
        return of(
                sweep,
                point -> (double) point.cost().processors()
                        / theorem.processors().at(point.size()));
    }
}
