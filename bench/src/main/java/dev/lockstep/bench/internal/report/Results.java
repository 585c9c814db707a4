package dev.lockstep.bench.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** docs/performance.tsv, the one store of the figures. */
public final class Results {
    private static final String HEADER = Stream.of(Column.values())
            .map(column -> column.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining("\t"));

    private final Path file;
    private final List<Row> rows = new ArrayList<>();

    /** Reads the file of a checkout, if there is one. */
    public Results(Path root) throws IOException {
        file = root.resolve("docs/performance.tsv");
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of(HEADER);
        if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
            throw new IOException(file + ":1: expected the header " + HEADER);
        }
        for (int line = 1; line < lines.size(); line++) {
            rows.add(parse(lines.get(line), line + 1));
        }
    }

    public List<Row> rows() {
        return List.copyOf(rows);
    }

    public void clear(String suite) {
        rows.removeIf(row -> row.get(Column.SUITE).equals(suite));
    }

    /** Puts new rows in the place of those on their subjects. */
    public void amend(List<Row> measured) {
        Set<List<String>> subjects = measured.stream().map(Row::subject).collect(Collectors.toSet());
        int place = (int) rows.stream()
                .takeWhile(row -> !subjects.contains(row.subject()))
                .count();
        rows.removeIf(row -> subjects.contains(row.subject()));
        rows.addAll(place, measured);
    }

    /** Writes the rows in the order of these suites. A run that is killed meanwhile leaves the old file. */
    public void write(List<String> suites) throws IOException {
        rows.sort(Comparator.comparingInt(row -> suites.indexOf(row.get(Column.SUITE))));
        StringBuilder text = new StringBuilder(HEADER + "\n");
        rows.forEach(
                row -> text.append(String.join("\t", row.get(Column.values()))).append('\n'));
        Path partial = Files.writeString(Path.of(file + ".partial"), text);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private Row parse(String line, int number) throws IOException {
        String[] texts = line.split("\t", -1);
        if (texts.length != Column.values().length) {
            throw new IOException("%s:%s: expected %s cells, but found %s"
                    .formatted(file, number, Column.values().length, texts.length));
        }
        Map<Column, String> cells = new EnumMap<>(Column.class);
        for (Column column : Column.values()) {
            cells.put(column, texts[column.ordinal()]);
        }
        return new Row(cells);
    }
}
