package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.Variable.Shape;
import dev.lockstep.stepc.internal.grammar.StepParser.FunctionContext;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A step or a helper function.
 *
 * @param sent further fields that a step's group form may use
 */
record Function(
        String name, Type result, List<Variable> parameters, FunctionContext syntax, Uses used, Set<String> sent) {
    boolean isStep() {
        return syntax.KERNEL() != null;
    }

    /** Returns the parameters with each bundle replaced by those of its leaves that the function uses. */
    List<Variable> flatParameters() {
        return flattened(this::uses);
    }

    /** Returns what a launch of the step sends to the machine. */
    List<Variable> launchParameters() {
        return flattened(this::isSent);
    }

    boolean isSent(Variable leaf) {
        return uses(leaf) || sent.contains(leaf.name());
    }

    private List<Variable> flattened(Predicate<Variable> kept) {
        return parameters.stream()
                .flatMap(parameter -> parameter.shape() == Shape.STRUCT
                        ? parameter.leaves().stream().filter(kept)
                        : Stream.of(parameter))
                .toList();
    }

    boolean uses(Variable leaf) {
        return used.includes(leaf);
    }
}
