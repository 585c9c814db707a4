package dev.lockstep.cli.internal.cost;

import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rows of named cells, which hold a string, a number or nothing, as text, CSV or JSON. */
public final class Table {
    private static final MathContext PRECISION = new MathContext(4);

    private final List<Map<String, @Nullable Object>> rows = new ArrayList<>();

    /** Starts a row. All rows have the same columns. */
    public Table row() {
        rows.add(new LinkedHashMap<>());
        return this;
    }

    /** Adds a cell to the last row. A column's name is in camel case. */
    public Table cell(String column, @Nullable Object value) {
        Object shown = value instanceof Double real ? new BigDecimal(real, PRECISION).stripTrailingZeros() : value;
        rows.get(rows.size() - 1).put(column, shown);
        return this;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Adds another table's rows, each after the cells of a table of one row. */
    public void addAll(Table prefix, Table other) {
        for (Map<String, @Nullable Object> row : other.rows) {
            Map<String, @Nullable Object> joined = new LinkedHashMap<>(prefix.rows.get(0));
            joined.putAll(row);
            rows.add(joined);
        }
    }

    /** Aligns the columns, and leaves out the empty ones. */
    public String text() {
        List<StringBuilder> lines = new ArrayList<>();
        for (int line = 0; line <= rows.size(); line++) {
            lines.add(new StringBuilder());
        }
        for (String column : columns()) {
            if (rows.stream().allMatch(row -> row.get(column) == null)) {
                continue;
            }
            List<String> cells = new ArrayList<>();
            cells.add(column.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT));
            rows.forEach(row -> cells.add(spell(row.get(column))));
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            boolean numbers = rows.stream().anyMatch(row -> row.get(column) instanceof Number);
            for (int line = 0; line < cells.size(); line++) {
                String padding = " ".repeat(width - cells.get(line).length());
                lines.get(line)
                        .append(numbers ? padding + cells.get(line) : cells.get(line) + padding)
                        .append("  ");
            }
        }
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(line.toString().stripTrailing()).append('\n'));
        return text.toString();
    }

    public String csv() {
        StringWriter out = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
            if (!isEmpty()) {
                csv.writeRecord(columns());
            }
            rows.forEach(row ->
                    csv.writeRecord(row.values().stream().map(Table::spell).toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** Writes a field that holds an object for each row. */
    public void write(JsonGenerator json, String field) throws IOException {
        json.writeArrayFieldStart(field);
        for (Map<String, @Nullable Object> row : rows) {
            json.writeStartObject();
            for (Map.Entry<String, @Nullable Object> cell : row.entrySet()) {
                json.writeFieldName(cell.getKey());
                if (cell.getValue() instanceof Number number) {
                    json.writeNumber(spell(number));
                } else {
                    json.writeString((String) cell.getValue());
                }
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private List<String> columns() {
        return isEmpty() ? List.of() : List.copyOf(rows.get(0).keySet());
    }

    private static String spell(@Nullable Object cell) {
        return cell instanceof BigDecimal real ? real.toPlainString() : Objects.toString(cell, "");
    }
}
