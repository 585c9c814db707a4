package dev.lockstep.questions.internal.records;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import java.io.IOException;
import java.math.BigDecimal;

/** Lengths as users see them: exact decimals without an exponent, where the library counts a graph's units. */
public final class Lengths {
    private Lengths() {}

    public static String spelled(Graph graph, long units) {
        return graph.weightScale() == 0
                ? Long.toString(units)
                : graph.decimal(units).toPlainString();
    }

    public static void write(JsonGenerator json, String field, Graph graph, long units) throws IOException {
        json.writeFieldName(field);
        json.writeNumber(spelled(graph, units));
    }

    /** Returns a saved length in the graph's units. */
    public static long units(Graph graph, SavedJson length) {
        return graph.weightScale() == 0 ? length.asLong() : units(graph, length.asDecimal());
    }

    public static long units(Graph graph, BigDecimal length) {
        try {
            return length.scaleByPowerOfTen(graph.weightScale()).longValueExact();
        } catch (ArithmeticException notASum) {
            throw new CheckFailedException("no sum of the graph's weights is " + length, notASum);
        }
    }
}
