package dev.lockstep.questions.internal.input;

import dev.lockstep.core.internal.graph.ListedWeight;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.questions.internal.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that can use weights. Each of them asks for the weights. */
public final class WeightOptions {
    @Option(names = "--weighted", description = "Use the edges' weights: whole numbers or decimals, not negative.")
    private boolean weighted;

    @Option(
            names = "--weight",
            paramLabel = "NAME",
            description = "Use as weights this attribute, or the column with this title or position.")
    private @Nullable String weight;

    @Option(
            names = "--decimals",
            paramLabel = "N",
            description = "Use the weights, rounded to N decimal places (default: exact).")
    private @Nullable Integer decimals;

    private final boolean zeros;

    /** {@code zeros} says whether the command can take an edge of weight 0. */
    public WeightOptions(boolean zeros) {
        this.zeros = zeros;
    }

    public boolean wanted() {
        return weighted || weight != null || decimals != null;
    }

    /** Adds these options to a reader's. */
    public ReadOptions addTo(ReadOptions others) {
        if (decimals != null && (decimals < 0 || decimals > ListedWeight.MOST_PLACES)) {
            throw new UsageException("--decimals must be from 0 to " + ListedWeight.MOST_PLACES + ", not " + decimals);
        }
        if (weight != null && weight.isBlank()) {
            throw new UsageException("--weight needs the name of a column or attribute");
        }
        ReadOptions options =
                others.withWeighted(wanted()).withDecimalWeights(true).withZeroWeights(zeros);
        options = weight == null ? options : options.withWeightName(weight);
        return decimals == null ? options : options.withWeightsRounded(decimals);
    }
}
