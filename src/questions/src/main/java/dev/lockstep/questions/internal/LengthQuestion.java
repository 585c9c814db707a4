package dev.lockstep.questions.internal;

import dev.lockstep.questions.internal.input.WeightOptions;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A question about the lengths of paths or cycles, which may follow arcs and sum weights. */
public abstract class LengthQuestion<R> extends GraphQuestion<R> {
    @Option(names = "--directed", description = "Follow the direction of arcs.")
    private boolean directed;

    @Mixin
    private final WeightOptions weights;

    /** {@code zeros} says whether a weight may be 0. */
    protected LengthQuestion(boolean zeros) {
        weights = new WeightOptions(zeros);
    }

    @Override
    protected final boolean directed() {
        return directed;
    }

    @Override
    public final Optional<WeightOptions> weights() {
        return Optional.of(weights);
    }

    protected final boolean weighted() {
        return weights.wanted();
    }
}
