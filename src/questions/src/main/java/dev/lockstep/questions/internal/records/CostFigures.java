package dev.lockstep.questions.internal.records;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.core.CrcwRule;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.cost.Ledger;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.questions.internal.Plurals;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** What the simulator counted over some runs. */
public final class CostFigures {
    private Tally total = Tally.ZERO;
    private final Map<String, CostFigures> apart = new LinkedHashMap<>();

    public void add(Ledger ledger) {
        total = total.plus(ledger.total());
        ledger.apart()
                .forEach((phase, account) -> apart.computeIfAbsent(phase, unused -> new CostFigures())
                        .add(account));
    }

    public void write(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("model", lowerCase(total.model()));
        if (total.model() == PramModel.CRCW) {
            json.writeStringField("writeRule", lowerCase(total.writeRule()));
        }
        json.writeNumberField("time", total.time());
        json.writeNumberField("work", total.work());
        json.writeNumberField("processors", total.processors());
        json.writeObjectFieldStart("timeOn");
        for (PramModel model : PramModel.values()) {
            json.writeNumberField(lowerCase(model), total.timeOn(model));
        }
        json.writeEndObject();
        json.writeArrayFieldStart("emulated");
        for (PramModel model : PramModel.values()) {
            if (model.compareTo(total.model()) < 0) {
                json.writeString(lowerCase(model));
            }
        }
        json.writeEndArray();
        json.writeObjectFieldStart("timeOnCrcw");
        for (CrcwRule rule : CrcwRule.values()) {
            json.writeNumberField(lowerCase(rule), total.timeOnCrcw(rule));
        }
        json.writeEndObject();
        if (!apart.isEmpty()) {
            json.writeObjectFieldStart("apart");
            for (Map.Entry<String, CostFigures> phase : apart.entrySet()) {
                json.writeFieldName(phase.getKey());
                phase.getValue().write(json);
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    public String line() {
        StringBuilder line = new StringBuilder(total.model() + " time " + total.time() + ", work " + total.work() + ", "
                + Plurals.count(total.processors(), "processor"));
        apart.forEach((phase, cost) -> line.append("; apart from that, " + phase + ": " + cost.line()));
        return line.toString();
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
