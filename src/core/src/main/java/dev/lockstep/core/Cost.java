package dev.lockstep.core;

/** What the simulator counted. A tick is one access to shared memory by each processor that is still running. */
public interface Cost {
    /** How a CRCW PRAM must resolve concurrent writes, from the weakest rule to the strongest. */
    enum WriteRule {
        /** No two processors wrote one cell in one tick. */
        EXCLUSIVE,
        /** They all wrote the same value. */
        COMMON,
        /** They wrote different values, and the processor of lowest index won. */
        PRIORITY,
        /** The values were added or or-ed together, or a higher processor's won as the least or greatest. */
        COMBINING
    }

    /** Returns the weakest model that the run obeyed. */
    PramModel model();

    /** Returns the weakest write rule that the run obeyed. */
    WriteRule writeRule();

    /** Returns the ticks of each launch's longest processor, summed over the launches. */
    long time();

    /** Returns the accesses of all processors together. */
    long work();

    /** Returns the processors of the widest launch. */
    long processors();

    /** Returns the time on a model, which emulates each tick it forbids in ⌈log₂ p⌉ ticks for p processors. */
    long timeOn(PramModel model);

    /** Returns the time on a CRCW PRAM with a write rule, which emulates stronger writes in the same way. */
    default long timeOnCrcw(CrcwRule rule) {
        return rule.allows(writeRule()) ? time() : timeOn(PramModel.CREW);
    }
}
