package dev.lockstep.cli.internal.cost;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How a count compares with its bound as inputs grow. Their ratio is fitted by a power of log n, since the rounds of
 * a randomized algorithm vary from one input to the next.
 *
 * @param first the fitted ratio on the smallest input that is compared
 * @param last the same on the largest
 * @param exponent that power
 */
record Growth(double first, double last, double exponent) {
    /** Returns whether the ratio rises faster than √(log n), halfway to an extra logarithm. */
    boolean outgrowsBound() {
        return exponent > 0.5;
    }

    /** Small inputs show mostly start-up costs, so a long sweep is judged without its first two. */
    static Growth of(Sweep sweep, ToDoubleFunction<Sweep.Point> ratio) {
        int count = sweep.points().size();
        List<Sweep.Point> points = sweep.points().subList(Math.max(0, Math.min(2, count - 4)), count);
        double[] x = points.stream()
                .mapToDouble(point -> Math.log(InputSize.log(sweep.scale(point))))
                .toArray();
        double[] y = points.stream().mapToDouble(ratio).map(Math::log).toArray();
        double meanX = Arrays.stream(x).average().orElseThrow();
        double meanY = Arrays.stream(y).average().orElseThrow();
        double covariance = 0;
        double variance = 0;
        for (int i = 0; i < x.length; i++) {
            covariance += (x[i] - meanX) * (y[i] - meanY);
            variance += (x[i] - meanX) * (x[i] - meanX);
        }
        double exponent = covariance / variance;
        return new Growth(
                Math.exp(meanY + exponent * (x[0] - meanX)),
                Math.exp(meanY + exponent * (x[x.length - 1] - meanX)),
                exponent);
    }

    static Growth ofTime(Sweep sweep, Theorem theorem) {
        return of(sweep, point -> Sweep.timeRatio(point, theorem));
    }

    static Growth ofWork(Sweep sweep, Theorem theorem) {
        return of(sweep, point -> Sweep.workRatio(point, theorem));
    }
}
