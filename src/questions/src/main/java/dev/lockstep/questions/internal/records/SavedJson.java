package dev.lockstep.questions.internal.records;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lockstep.core.BadInputException;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A value in a saved JSON record. Asking for a shape that it does not have is bad input; a vertex that the graph does
 * not have fails the check.
 */
public final class SavedJson {
    private final String file;
    private final long line;
    private final String name;
    private final @Nullable Object value;
    private @Nullable Set<String> asked;
    private @Nullable String unproved;
    private @Nullable String remark;
    private boolean summary;

    private SavedJson(String file, long line, String name, @Nullable Object value) {
        this.file = file;
        this.line = line;
        this.name = name;
        this.value = value;
    }

    /** Reads the value that starts at the parser's current token. */
    public static SavedJson read(JsonParser parser, String file) throws IOException {
        return new SavedJson(file, parser.currentTokenLocation().getLineNr(), "the record", tree(parser));
    }

    /** Reads the first value of a text that has one. */
    public static SavedJson read(byte[] text, String file) throws IOException {
        try (JsonParser parser = Json.parser(new ByteArrayInputStream(text))) {
            parser.nextToken();
            return read(parser, file);
        }
    }

    private static @Nullable Object tree(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String key = parser.currentName();
                parser.nextToken();
                fields.put(key, tree(parser));
            }
            return fields;
        } else if (token == JsonToken.START_ARRAY) {
            List<@Nullable Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(tree(parser));
            }
            return items;
        } else if (token == JsonToken.VALUE_NUMBER_INT && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
            return parser.getLongValue();
        } else if (token.isNumeric()) {
            return parser.getDecimalValue().stripTrailingZeros();
        } else if (token.isBoolean()) {
            return parser.getBooleanValue();
        }
        return token == JsonToken.VALUE_NULL ? null : parser.getText();
    }

    public boolean has(String field) {
        return fields().containsKey(field);
    }

    public SavedJson get(String field) {
        if (!has(field)) {
            throw bad("has no \"" + field + "\"");
        }
        if (asked == null) {
            asked = new HashSet<>();
        }
        asked.add(field);
        return new SavedJson(file, line, "\"" + field + "\"", fields().get(field));
    }

    public List<String> fieldNames() {
        return fields().keySet().stream().map(String::valueOf).toList();
    }

    public boolean isNull() {
        return value == null;
    }

    public boolean isList() {
        return value instanceof List;
    }

    public boolean isObject() {
        return value instanceof Map;
    }

    public boolean asBoolean() {
        if (value instanceof Boolean truth) {
            return truth;
        }
        throw bad("should be true or false");
    }

    public long asLong() {
        if (value instanceof Long number) {
            return number;
        }
        throw bad("should be a whole number");
    }

    public BigDecimal asDecimal() {
        if (value instanceof BigDecimal number) {
            return number;
        }
        if (value instanceof Long number) {
            return BigDecimal.valueOf(number);
        }
        throw bad("should be a number");
    }

    public int asInt() {
        long number = asLong();
        if (number != (int) number) {
            throw bad("is out of range");
        }
        return (int) number;
    }

    public String asString() {
        if (value instanceof String text) {
            return text;
        }
        throw bad("should be a string");
    }

    public List<SavedJson> asList() {
        if (!(value instanceof List<?> items)) {
            throw bad("should be a list");
        }
        String itemName = "an item of " + name;
        List<SavedJson> list = new ArrayList<>(items.size());
        for (Object item : items) {
            list.add(new SavedJson(file, line, itemName, item));
        }
        return list;
    }

    public int asVertex(Graph graph) {
        String vertex = asString();
        return graph.vertex(vertex)
                .orElseThrow(() -> new CheckFailedException("the graph has no vertex '" + vertex + "'"));
    }

    public int[] asVertices(Graph graph) {
        return asList().stream().mapToInt(item -> item.asVertex(graph)).toArray();
    }

    public int[][] asVertexLists(Graph graph) {
        return asList().stream().map(item -> item.asVertices(graph)).toArray(int[][]::new);
    }

    /** Returns an error that names the file, the record's line and this value. */
    public BadInputException bad(String complaint) {
        return new BadInputException(file, line, name + " " + complaint);
    }

    /** Says, of a {@code result}, that its record was saved with {@code --summary}. */
    public void markAsSummary() {
        summary = true;
    }

    /** Returns whether this {@code result} may lack long lists. */
    public boolean isSummary() {
        return summary;
    }

    /** Says, of a {@code result}, what its checker accepted without proof. */
    public void leaveUnproved(String remark) {
        unproved = remark;
    }

    /** Says, of a {@code result} that is right, how good it is. */
    public void remark(String text) {
        remark = text;
    }

    public @Nullable String remark() {
        return remark;
    }

    public @Nullable String unproved() {
        return unproved;
    }

    public long line() {
        return line;
    }

    boolean wasAskedFor(String field) {
        return asked != null && asked.contains(field);
    }

    public boolean sameValueAs(SavedJson other) {
        return Objects.equals(value, other.value);
    }

    @Override
    public String toString() {
        return String.valueOf(value);
    }

    private Map<?, ?> fields() {
        if (value instanceof Map<?, ?> fields) {
            return fields;
        }
        throw bad("should be an object");
    }
}
