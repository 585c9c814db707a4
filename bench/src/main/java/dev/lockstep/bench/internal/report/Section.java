package dev.lockstep.bench.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One suite's part of the page. Each of the {@code occasions} is a date with the hardware. */
public record Section(
        String title, String method, List<String> occasions, List<PrintedRow> rows, List<String> skipped) {
    private static final String MEASURED = "Measured on ";
    private static final String NOT_MEASURED = "Not measured: ";
    private static final String COMPARISONS = """
            | Job | Input | Lockstep | Time | Memory | Against | Its time | Speed-up (range) | Target |
            | --- | --- | --- | ---: | ---: | --- | ---: | ---: | --- |
            """;
    private static final String LIMITS = "| Figure | Measured | Target |\n| --- | ---: | --- |\n";

    /** Reads what {@link #text} wrote, from the title on. */
    static Section parse(String text) {
        List<String> paragraphs = List.of(text.strip().split("\n\n", -1));
        List<String> method = new ArrayList<>();
        List<String> occasions = List.of();
        List<PrintedRow> rows = new ArrayList<>();
        List<String> skipped = List.of();
        for (String paragraph : paragraphs.subList(1, paragraphs.size())) {
            if (paragraph.startsWith(COMPARISONS) || paragraph.startsWith(LIMITS)) {
                paragraph.lines().skip(2).map(PrintedRow::new).forEach(rows::add);
            } else if (paragraph.startsWith(MEASURED)) {
                occasions = items(MEASURED, paragraph);
            } else if (paragraph.startsWith(NOT_MEASURED)) {
                skipped = items(NOT_MEASURED, paragraph);
            } else if (!paragraph.equals("None.")) {
                method.add(paragraph);
            }
        }
        return new Section(paragraphs.get(0), String.join("\n\n", method), occasions, rows, skipped);
    }

    /** Returns this section with a part measured again. The part's rows take the place of those on their subjects. */
    Section amendedBy(Section part) {
        Set<String> subjects = part.rows.stream().map(PrintedRow::subject).collect(Collectors.toSet());
        List<PrintedRow> merged = new ArrayList<>(rows);
        int place = (int) rows.stream()
                .takeWhile(row -> !subjects.contains(row.subject()))
                .count();
        merged.removeIf(row -> subjects.contains(row.subject()));
        merged.addAll(place, part.rows);
        return new Section(title, part.method, union(occasions, part.occasions), merged, union(skipped, part.skipped));
    }

    String text() {
        return "## " + title + "\n\n" + method.strip() + "\n\n" + tables(rows) + sentence(NOT_MEASURED, skipped)
                + sentence(MEASURED, occasions);
    }

    static String tables(List<PrintedRow> rows) {
        return rows.isEmpty()
                ? "None.\n\n"
                : table(COMPARISONS, rows.stream().filter(PrintedRow::isComparison))
                        + table(LIMITS, rows.stream().filter(row -> !row.isComparison()));
    }

    private static String table(String header, Stream<PrintedRow> rows) {
        String lines = rows.map(PrintedRow::line).collect(Collectors.joining("\n"));
        return lines.isEmpty() ? "" : header + lines + "\n\n";
    }

    private static String sentence(String opening, List<String> items) {
        return items.isEmpty() ? "" : opening + String.join("; ", items) + ".\n\n";
    }

    private static List<String> items(String opening, String sentence) {
        return List.of(
                sentence.substring(opening.length(), sentence.length() - 1).split("; ", -1));
    }

    private static List<String> union(List<String> one, List<String> other) {
        return Stream.concat(one.stream(), other.stream()).distinct().toList();
    }
}
