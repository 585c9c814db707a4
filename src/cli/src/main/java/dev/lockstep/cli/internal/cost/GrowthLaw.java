package dev.lockstep.cli.internal.cost;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * A count as {@code factor · n^power · (log₂ n)^logs + constant}, for a program that comes with no claimed bound.
 *
 * @param error the largest relative difference between that and a count
 */
record GrowthLaw(double power, int logs, double factor, double constant, double error) {
    static final int FEWEST_SIZES = 4;

    private static final double[] POWERS = {0, 0.5, 1, 1.5, 2, 3, 4};
    private static final int MOST_LOGS = 3;

    /** A law that grows faster is preferred only if it divides the error by this much. */
    private static final double CLEARLY_BETTER = 1.5;

    private static final double NOISE = 0.005;

    /** Returns the slowest-growing law that fits about as well as any, or nothing if there are too few sizes. */
    static Optional<GrowthLaw> of(Sweep sweep, ToLongFunction<Sweep.Point> count) {
        double[] sizes = sweep.points().stream()
                .mapToDouble(point -> (double) point.size().n())
                .toArray();
        return of(
                sizes, sweep.points().stream().mapToLong(count).asDoubleStream().toArray());
    }

    static Optional<GrowthLaw> of(double[] sizes, double[] counts) {
        if (Arrays.stream(sizes).distinct().count() < FEWEST_SIZES) {
            return Optional.empty();
        }
        List<GrowthLaw> laws = new ArrayList<>();
        for (double power : POWERS) {
            for (int logs = 0; logs <= MOST_LOGS; logs++) {
                laws.add(fit(power, logs, sizes, counts));
            }
        }
        laws.removeIf(law -> law.factor < 0);
        double least =
                laws.stream().min(Comparator.comparingDouble(GrowthLaw::error)).orElseThrow().error;
        return laws.stream()
                .filter(law -> law.error <= CLEARLY_BETTER * least + NOISE)
                .findFirst();
    }

    /** Returns such as {@code n log² n}. */
    String term() {
        String ofN = power == 0 ? "" : power == 0.5 ? "√n" : power == 1.5 ? "n√n" : "n" + raised((int) power);
        String term = (ofN + (logs == 0 ? "" : " log" + raised(logs) + " n")).strip();
        return term.isEmpty() ? "1" : term;
    }

    String sentence(String subject) {
        String formula = power == 0 && logs == 0 ? number(factor) : number(factor) + " " + term();
        if (Math.abs(constant) >= 0.05) {
            formula += (constant < 0 ? " - " : " + ") + number(Math.abs(constant));
        }
        String closeness = error < 1e-9 ? "exactly" : "within " + (int) Math.ceil(100 * error) + "%";
        return subject + " fits Θ(" + term() + "): " + formula + ", " + closeness + "\n";
    }

    /** Least squares on relative errors, so that the largest input does not decide alone. */
    private static GrowthLaw fit(double power, int logs, double[] sizes, double[] counts) {
        double[] terms = Arrays.stream(sizes)
                .map(n -> Math.pow(n, power) * Math.pow(InputSize.log((long) n), logs))
                .toArray();
        double[] weights = Arrays.stream(counts)
                .map(count -> Math.pow(Math.max(1, count), -2))
                .toArray();
        double total = Arrays.stream(weights).sum();
        double meanTerm = 0;
        double meanCount = 0;
        for (int i = 0; i < terms.length; i++) {
            meanTerm += weights[i] * terms[i] / total;
            meanCount += weights[i] * counts[i] / total;
        }
        double covariance = 0;
        double variance = 0;
        for (int i = 0; i < terms.length; i++) {
            covariance += weights[i] * (terms[i] - meanTerm) * (counts[i] - meanCount);
            variance += weights[i] * (terms[i] - meanTerm) * (terms[i] - meanTerm);
        }
        boolean flat = power == 0 && logs == 0;
        double factor = flat ? meanCount : covariance / variance;
        double constant = flat ? 0 : meanCount - factor * meanTerm;
        double error = 0;
        for (int i = 0; i < terms.length; i++) {
            error = Math.max(error, Math.abs(factor * terms[i] + constant - counts[i]) / Math.max(1, counts[i]));
        }
        return new GrowthLaw(power, logs, factor, constant, error);
    }

    private static String raised(int exponent) {
        return exponent == 1 ? "" : "²³⁴".substring(exponent - 2, exponent - 1);
    }

    private static String number(double value) {
        return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
    }
}
