package dev.lockstep.girth.internal;

import dev.lockstep.girth.Parity;
import dev.lockstep.internal.steps.girth.BreadthSteps;
import dev.lockstep.internal.steps.girth.Goal;

/** Says in the terms of kernels/girth/goal.h what searches look for. */
final class SearchGoals {
    private SearchGoals() {}

    static Goal of(int purpose, Parity parity, long least, long limit) {
        return new Goal(purpose, code(parity), least, limit, Integer.MAX_VALUE);
    }

    static Goal toBeat(BestCycle best, Parity parity, long least) {
        return new Goal(BreadthSteps.TO_COMPETE, code(parity), least, best.length(), best.root());
    }

    static int code(Parity parity) {
        if (parity == Parity.ANY) {
            return BreadthSteps.ANY;
        }
        return parity == Parity.ODD ? BreadthSteps.ODD : BreadthSteps.EVEN;
    }
}
