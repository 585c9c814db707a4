package dev.lockstep.core.internal.cost;

import dev.lockstep.core.Cost;
import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.CrcwRule;
import dev.lockstep.core.PramModel;
import java.util.Arrays;
import java.util.Locale;

/** A PRAM model with its write rule, as {@code --model} names it, from the weakest to the strongest. */
public enum NamedModel {
    EREW(PramModel.EREW, CrcwRule.COMBINING),
    CREW(PramModel.CREW, CrcwRule.COMBINING),
    CRCW_COMMON(PramModel.CRCW, CrcwRule.COMMON),
    CRCW_ARBITRARY(PramModel.CRCW, CrcwRule.ARBITRARY),
    CRCW_PRIORITY(PramModel.CRCW, CrcwRule.PRIORITY),
    CRCW(PramModel.CRCW, CrcwRule.COMBINING);

    private final PramModel model;
    private final CrcwRule rule;

    NamedModel(PramModel model, CrcwRule rule) {
        this.model = model;
        this.rule = rule;
    }

    /** The rule matters only to CRCW. */
    public static NamedModel of(PramModel model, CrcwRule rule) {
        return Arrays.stream(values())
                .filter(named -> named.model == model && (model != PramModel.CRCW || named.rule == rule))
                .findFirst()
                .orElseThrow();
    }

    public PramModel model() {
        return model;
    }

    public CrcwRule rule() {
        return rule;
    }

    /** Returns whether processors may meet at a cell to write by this rule or, with {@code EXCLUSIVE}, to read. */
    public boolean shares(WriteRule writes) {
        return writes == WriteRule.EXCLUSIVE ? model != PramModel.EREW : model == PramModel.CRCW && rule.allows(writes);
    }

    public boolean isObeyedBy(Cost cost) {
        return cost.model() == PramModel.EREW || shares(cost.writeRule());
    }

    /** Returns the time on this model, with what it forbids emulated. */
    public long timeOf(Cost cost) {
        return model == PramModel.CRCW ? cost.timeOnCrcw(rule) : cost.timeOn(model);
    }

    /** Returns the name in prose, such as "CRCW (priority)". */
    public String title() {
        return model + (rule == CrcwRule.COMBINING ? "" : " (" + rule.name().toLowerCase(Locale.ROOT) + ")");
    }

    /** Returns the name as an option's value, such as "crcw-priority". */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
