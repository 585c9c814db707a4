package dev.lockstep.core.internal.cost;

import dev.lockstep.steps.Machine;
import java.util.function.Supplier;

/** A machine that keeps a {@link Ledger}. */
public interface Accounting {
    /**
     * Runs a part of a job that its theorem does not cover, such as bringing input into the form that the paper
     * assumes. The simulator checks it like any other, and reports its cost under the name, beside the total.
     */
    static <R> R apart(Machine machine, String phase, Supplier<R> part) {
        return machine instanceof Accounting accounting ? accounting.charge(phase, part) : part.get();
    }

    /** Like {@link #apart}, for a part that the theorem's model does not bind either. */
    static <R> R apartOnAnyModel(Machine machine, String phase, Supplier<R> part) {
        return machine instanceof Accounting accounting ? accounting.chargeOnAnyModel(phase, part) : part.get();
    }

    /** Like {@link #charge}, and refuses no tick. */
    <R> R chargeOnAnyModel(String phase, Supplier<R> part);

    /** Runs the part on the phase's own ledger. */
    <R> R charge(String phase, Supplier<R> part);
}
