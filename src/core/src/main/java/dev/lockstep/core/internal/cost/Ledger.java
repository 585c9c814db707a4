package dev.lockstep.core.internal.cost;

import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.core.internal.machine.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The simulator's account of one run. */
public final class Ledger {
    private final Map<Step, Tally> bySteps = new LinkedHashMap<>();
    private final List<RoundState> rounds = new ArrayList<>();

    public void add(Step step, Tally launch) {
        bySteps.put(step, bySteps.getOrDefault(step, Tally.ZERO).plus(launch));
    }

    public void add(RoundState round) {
        rounds.add(round);
    }

    /** Returns each step's cost, in the order of their first launches. */
    public Map<Step, Tally> bySteps() {
        return Collections.unmodifiableMap(bySteps);
    }

    /** Returns the state as each round started, if the run was traced. */
    public List<RoundState> rounds() {
        return Collections.unmodifiableList(rounds);
    }

    public Tally total() {
        Tally total = Tally.ZERO;
        for (Tally tally : bySteps.values()) {
            total = total.plus(tally);
        }
        return total;
    }
}
