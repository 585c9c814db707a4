package dev.lockstep.core.internal.cost;

import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.core.internal.machine.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The simulator's account of one run, or of one phase that is accounted apart. */
public final class Ledger {
    private final Map<Step, Tally> bySteps = new LinkedHashMap<>();
    private final Map<String, Ledger> apart = new LinkedHashMap<>();
    private final List<RoundState> rounds = new ArrayList<>();
    private final List<Tally> byRounds = new ArrayList<>();
    private Tally afterRounds = Tally.ZERO;
    private boolean ended;

    public void add(Step step, Tally launch) {
        bySteps.put(step, bySteps.getOrDefault(step, Tally.ZERO).plus(launch));
        int last = byRounds.size() - 1;
        if (ended) {
            afterRounds = afterRounds.plus(launch);
        } else if (last >= 0) {
            byRounds.set(last, byRounds.get(last).plus(launch));
        }
    }

    public void add(RoundState round) {
        rounds.add(round);
        // What came between two loops prepared this round.
        byRounds.add(afterRounds);
        afterRounds = Tally.ZERO;
        ended = false;
    }

    public void endRounds() {
        ended = !rounds.isEmpty();
    }

    /** Returns the cost of what followed the last traced round's loop. */
    public Tally afterRounds() {
        return afterRounds;
    }

    /** Returns the account of a phase, opening it if need be. */
    public Ledger phase(String name) {
        return apart.computeIfAbsent(name, unused -> new Ledger());
    }

    /** Returns each step's cost, in the order of their first launches. */
    public Map<Step, Tally> bySteps() {
        return Collections.unmodifiableMap(bySteps);
    }

    /** Returns the phases that {@link #total} leaves out, by name. */
    public Map<String, Ledger> apart() {
        return Collections.unmodifiableMap(apart);
    }

    /** Returns the state as each round started, if the run was traced. */
    public List<RoundState> rounds() {
        return Collections.unmodifiableList(rounds);
    }

    /** Returns the cost from the start of each traced round to that of the next, or to the end of its loop. */
    public List<Tally> byRounds() {
        return Collections.unmodifiableList(byRounds);
    }

    public Tally total() {
        Tally total = Tally.ZERO;
        for (Tally tally : bySteps.values()) {
            total = total.plus(tally);
        }
        return total;
    }
}
