package dev.lockstep.core;

/** What a CRCW PRAM does when several processors write one cell in one tick, from the weakest rule to the strongest. */
public enum CrcwRule {
    /** They must all write the same value. */
    COMMON,
    /** Any one succeeds. No answer may depend on which, so this accepts the same steps as {@link #COMMON}. */
    ARBITRARY,
    /** The processor of lowest index wins. A minimum or maximum is accepted if that processor has it. */
    PRIORITY,
    /** The least or greatest value may win whoever has it, and values may be added or or-ed together. */
    COMBINING;

    /** Returns whether such writes take one tick under this rule. */
    public boolean allows(Cost.WriteRule writes) {
        return switch (writes) {
            case EXCLUSIVE, COMMON -> true;
            case PRIORITY -> this == PRIORITY || this == COMBINING;
            case COMBINING -> this == COMBINING;
        };
    }
}
