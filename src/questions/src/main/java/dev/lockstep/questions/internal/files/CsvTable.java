package dev.lockstep.questions.internal.files;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.records.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns JSON records into CSV: a row a record, and a column a field, named as in {@code seconds.read}. */
public final class CsvTable {
    private static final List<String> FIRST = List.of("input");
    private static final List<String> LAST = List.of("error.exitCode", "error.message");

    /** Objects of a result whose keys are lengths, and which get a column for each. */
    private static final List<String> BY_LENGTH = List.of("result.spectrum.", "result.leastAce.");

    private CsvTable() {}

    /** Returns whether a batch writes CSV: because {@code --csv} says so, or its output's name does and {@code --json} is absent. */
    public static boolean isWanted(boolean csv, boolean json, @Nullable String output) {
        if (csv && json) {
            throw new UsageException("--csv and --json contradict each other");
        }
        return csv || (!json && String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(".csv"));
    }

    /** Reads each part twice: once to learn the columns, and once to fill them. */
    public static void write(List<Supplier<InputStream>> parts, OutputStream out) throws IOException {
        Set<String> seen = new LinkedHashSet<>(FIRST);
        forEachRow(parts, row -> seen.addAll(row.keySet()));
        List<String> columns = new ArrayList<>(seen);
        BY_LENGTH.forEach(prefix -> gatherLengths(columns, prefix));
        LAST.forEach(columns::remove);
        columns.addAll(LAST);
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        csv.writeRecord(columns);
        forEachRow(parts, row -> {
            List<String> cells = new ArrayList<>();
            columns.forEach(column -> cells.add(row.getOrDefault(column, "")));
            csv.writeRecord(cells);
        });
        csv.flush();
    }

    /** A later record may bring further lengths, which belong in order beside the first. */
    private static void gatherLengths(List<String> columns, String prefix) {
        List<String> lengths = new ArrayList<>(
                columns.stream().filter(column -> column.startsWith(prefix)).toList());
        if (!lengths.isEmpty()) {
            int first = columns.indexOf(lengths.get(0));
            columns.removeIf(column -> column.startsWith(prefix));
            lengths.sort(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
            columns.addAll(first, lengths);
        }
    }

    private static void forEachRow(List<Supplier<InputStream>> parts, Consumer<Map<String, String>> action)
            throws IOException {
        for (Supplier<InputStream> part : parts) {
            try (JsonParser parser = Json.parser(part.get())) {
                while (parser.nextToken() != null) {
                    Map<String, String> row = new LinkedHashMap<>();
                    flatten(parser, "", row);
                    action.accept(row);
                }
            }
        }
    }

    /** Lists stay JSON, and so do other objects inside a result, whose keys may be vertices. */
    private static void flatten(JsonParser parser, String prefix, Map<String, String> row) throws IOException {
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String column = prefix + parser.currentName();
            JsonToken token = parser.nextToken();
            if (token == JsonToken.START_OBJECT && (!prefix.equals("result.") || BY_LENGTH.contains(column + "."))) {
                flatten(parser, column + ".", row);
            } else if (token.isStructStart()) {
                ByteArrayOutputStream text = new ByteArrayOutputStream();
                try (JsonGenerator json = Json.generator(text)) {
                    copyExactly(parser, json);
                }
                row.put(column, text.toString(StandardCharsets.UTF_8));
            } else if (token == JsonToken.VALUE_STRING) {
                row.put(column, asText(parser.getText()));
            } else {
                row.put(column, token == JsonToken.VALUE_NULL ? "" : parser.getText());
            }
        }
    }

    /** Copies a list or an object with its numbers as they are spelled, since a double would round a long decimal. */
    private static void copyExactly(JsonParser parser, JsonGenerator json) throws IOException {
        json.copyCurrentEvent(parser);
        while (!json.getOutputContext().inRoot()) {
            if (parser.nextToken().isNumeric()) {
                json.writeNumber(parser.getText());
            } else {
                json.copyCurrentEvent(parser);
            }
        }
    }

    /** An apostrophe keeps a spreadsheet from running a name as a formula. */
    private static String asText(String value) {
        return !value.isEmpty() && "=+-@\t\r'".indexOf(value.charAt(0)) >= 0 ? "'" + value : value;
    }
}
