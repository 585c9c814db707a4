package dev.lockstep.simulator.internal;

import dev.lockstep.core.Cost.WriteRule;

/** What a processor does to a cell, with the rule that lets several do it in one tick, whatever their values. */
enum Access {
    READ("reads", WriteRule.EXCLUSIVE),
    WRITE("writes", WriteRule.COMMON),
    MIN("takes the minimum into", WriteRule.COMBINING),
    MAX("takes the maximum into", WriteRule.COMBINING),
    ADD("adds to", WriteRule.COMBINING),
    OR("ors into", WriteRule.COMBINING);

    final String verb;
    final WriteRule rule;

    Access(String verb, WriteRule rule) {
        this.verb = verb;
        this.rule = rule;
    }

    /** Returns whether one of the written values wins. */
    boolean selects() {
        return this == MIN || this == MAX;
    }

    /** Returns the rule that a minimum or maximum needs, by the values of the lowest writer and of another. */
    WriteRule ruleFor(int lowest, int other) {
        if (lowest == other) {
            return WriteRule.COMMON;
        }
        return (lowest < other) == (this == MIN) ? WriteRule.PRIORITY : WriteRule.COMBINING;
    }
}
