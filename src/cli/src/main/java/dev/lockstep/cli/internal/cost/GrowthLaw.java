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

    /** A less simple law is preferred only if it divides the error by this much. */
    private static final double CLEARLY_BETTER = 1.5;

    /** A law with up to this many times the chosen one's error is not ruled out. */
    private static final double NEARLY_AS_GOOD = 3;

    private static final double NOISE = 0.005;

    /** The simplest law that fits about as well as any, and the simplest other that the counts do not rule out. */
    record Fit(GrowthLaw law, Optional<GrowthLaw> rival) {
        String sentence(String subject) {
            return subject + " fits " + law.describe()
                    + rival.map(other -> "; Θ(" + other.term() + ") is not ruled out")
                            .orElse("") + "\n";
        }
    }

    /** Returns nothing if there are too few sizes. */
    static Optional<Fit> of(Sweep sweep, ToLongFunction<Sweep.Point> count) {
        double[] sizes = sweep.points().stream()
                .mapToDouble(point -> (double) point.size().n())
                .toArray();
        return of(
                sizes, sweep.points().stream().mapToLong(count).asDoubleStream().toArray());
    }

    static Optional<Fit> of(double[] sizes, double[] counts) {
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
        laws.sort(Comparator.comparingInt(GrowthLaw::intricacy).thenComparingDouble(GrowthLaw::error));
        double least = laws.stream().mapToDouble(GrowthLaw::error).min().orElseThrow();
        GrowthLaw chosen = laws.stream()
                .filter(law -> law.error <= CLEARLY_BETTER * least + NOISE)
                .findFirst()
                .orElseThrow();
        Optional<GrowthLaw> rival = laws.stream()
                .filter(law -> chosen.error > NOISE && !law.equals(chosen))
                .filter(law -> law.error <= NEARLY_AS_GOOD * chosen.error && law.intricacy() <= chosen.intricacy() + 1)
                .findFirst();
        return Optional.of(new Fit(chosen, rival));
    }

    /** Noisy counts are often matched best by a law such as √n log³ n, which hardly any algorithm obeys. */
    private int intricacy() {
        return power == 0 && logs == 0 ? -1 : logs + (power % 1 == 0 ? 0 : 2);
    }

    /** Returns such as {@code n log² n}. */
    String term() {
        String ofN = power == 0 ? "" : power == 0.5 ? "√n" : power == 1.5 ? "n√n" : "n" + raised((int) power);
        String term = (ofN + (logs == 0 ? "" : " log" + raised(logs) + " n")).strip();
        return term.isEmpty() ? "1" : term;
    }

    private String describe() {
        String formula = power == 0 && logs == 0 ? number(factor) : number(factor) + " " + term();
        if (Math.abs(constant) >= 0.05) {
            formula += (constant < 0 ? " - " : " + ") + number(Math.abs(constant));
        }
        String closeness = error < 1e-9 ? "exactly" : "within " + (int) Math.ceil(100 * error) + "%";
        return "Θ(" + term() + "): " + formula + ", " + closeness;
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
