package dev.lockstep.simulator.internal;

import dev.lockstep.core.Cost.WriteRule;

/** What a processor does to a cell, with the rule that lets several do it in one tick. */
enum Access {
    READ("reads", WriteRule.EXCLUSIVE),
    WRITE("writes", WriteRule.COMMON),
    MIN("takes the minimum into", WriteRule.PRIORITY),
    MAX("takes the maximum into", WriteRule.PRIORITY),
    ADD("adds to", WriteRule.COMBINING),
    OR("ors into", WriteRule.COMBINING);

    final String verb;
    final WriteRule rule;

    Access(String verb, WriteRule rule) {
        this.verb = verb;
        this.rule = rule;
    }
}
