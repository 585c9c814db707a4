package dev.lockstep.bench.internal.report;

import dev.lockstep.bench.internal.report.Headline.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of the page, in Markdown. */
final class Tables {
    private static final String NO_FIGURE = "–";

    private Tables() {}

    static String headlines(List<Row> rows) {
        List<String> lines = new ArrayList<>();
        for (Headline headline : Headline.ALL) {
            Optional<Standing> process = headline.standing(rows, Row.PROCESS);
            Optional<Standing> warm = headline.standing(rows, Row.WARM);
            if (process.isPresent() || warm.isPresent()) {
                lines.add(line(
                        headline.label(),
                        headline.inputLabel(),
                        peers(process, warm),
                        speedUp(process),
                        speedUp(warm),
                        warm.flatMap(Standing::size)
                                .or(() -> process.flatMap(Standing::size))
                                .map(share -> String.format(Locale.ROOT, "%.1f%%", 100 * share))
                                .orElse("")));
            }
        }
        return table("""
                | Job | Input | Best peer | Whole process | Warm | Answer's size |
                | --- | --- | --- | ---: | ---: | ---: |
                """, lines);
    }

    static String missedTargets(List<Row> rows) {
        List<Row> missed = rows.stream().filter(Row::missed).toList();
        List<String> lines = new ArrayList<>();
        for (List<Row> group : Contests.alikeIn(missed, Column.JOB, Column.KIND, Column.AGAINST, Column.TARGET)) {
            Row first = group.get(0);
            lines.add(line(
                    job(first),
                    first.get(Column.AGAINST),
                    first.get(Column.TARGET) + unit(first),
                    joined(group, row -> figure(row) + device(row))));
        }
        return table("| Job | Against | Target | Measured |\n| --- | --- | --- | --- |\n", lines);
    }

    static String otherLosses(List<Row> rows) {
        List<Row> lost = Contests.onQuickestDevice(rows).stream()
                .filter(row -> row.figure() < 1 && !row.missed())
                .toList();
        List<String> lines = new ArrayList<>();
        for (List<Row> group : Contests.alikeIn(lost, Column.JOB, Column.KIND, Column.AGAINST)) {
            lines.add(line(job(group.get(0)), group.get(0).get(Column.AGAINST), joined(group, Tables::figure)));
        }
        return table("| Job | Against | Speed-up |\n| --- | --- | --- |\n", lines);
    }

    /** Returns when and where each suite ran, and what it had to leave out. */
    static String occasions(List<Row> rows) {
        List<String> lines = new ArrayList<>();
        for (List<Row> group : Contests.alikeIn(rows, Column.DATE, Column.COMMIT, Column.HARDWARE)) {
            Row first = group.get(0);
            String commit = first.get(Column.COMMIT);
            lines.add(line(
                    first.get(Column.DATE),
                    commit.isEmpty() ? "not recorded" : commit,
                    first.get(Column.HARDWARE),
                    joined(group, row -> row.get(Column.SUITE))));
        }
        List<Row> notes = rows.stream()
                .filter(row -> row.get(Column.KIND).equals(Row.NOT_MEASURED))
                .toList();
        return table("| Date | Commit | Hardware | Suites |\n| --- | --- | --- | --- |\n", lines)
                + (notes.isEmpty() ? "" : "\nNot measured: " + joined(notes, row -> row.get(Column.JOB)) + ".\n");
    }

    static String speedUp(Optional<Standing> standing) {
        return standing.map(found -> Row.rounded(found.speedUp(), found.speedUp() < 100 ? 2 : 3))
                .orElse(NO_FIGURE);
    }

    private static String peers(Optional<Standing> process, Optional<Standing> warm) {
        return Stream.concat(process.stream(), warm.stream())
                .map(standing ->
                        String.join(" or ", standing.peers().stream().sorted().toList()))
                .distinct()
                .collect(Collectors.joining("; warm: "));
    }

    private static String job(Row row) {
        String kind = row.get(Column.KIND);
        return row.get(Column.JOB) + (kind.equals(Row.PROCESS) || kind.equals(Row.PHASE) ? ", " + kind : "");
    }

    private static String figure(Row row) {
        String input = row.get(Column.INPUT);
        return digits(row) + unit(row) + (input.isEmpty() ? "" : " on " + input);
    }

    /** Gives two digits, or all where two would round a loss up to 1 or to the target. */
    private static String digits(Row row) {
        String brief = Row.rounded(row.figure(), 2);
        String all = row.get(Column.FIGURE);
        String target = row.get(Column.TARGET);
        if (row.missed() && target.endsWith(" " + all)) {
            return "nearly " + all;
        }
        return brief.equals("1") || target.contains(" " + brief) ? all : brief;
    }

    private static String unit(Row row) {
        String unit = row.get(Column.UNIT);
        return unit.isEmpty() || unit.equals("%") ? unit : " " + unit;
    }

    private static String device(Row row) {
        String device = row.get(Column.LOCKSTEP);
        return device.isEmpty() ? "" : " (" + device + ")";
    }

    private static String joined(List<Row> rows, Function<Row, String> text) {
        return rows.stream().map(text).distinct().collect(Collectors.joining("; "));
    }

    private static String line(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String table(String header, List<String> lines) {
        return lines.isEmpty() ? "None.\n" : header + String.join("", lines);
    }
}
