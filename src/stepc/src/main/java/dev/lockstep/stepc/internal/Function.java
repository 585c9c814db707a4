package dev.lockstep.stepc.internal;

import dev.lockstep.stepc.internal.grammar.StepParser.FunctionContext;
import java.util.List;

/** A step or a helper function. */
record Function(String name, Type result, List<Variable> parameters, FunctionContext syntax) {
    boolean isStep() {
        return syntax.KERNEL() != null;
    }
}
