package dev.lockstep.bench.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line of docs/performance.tsv: two times side by side, another figure, or a note on what could not be measured. */
public record Row(Map<Column, String> cells) {
    public static final String PROCESS = "whole process";
    public static final String PHASE = "part of a process";
    public static final String WARM = "warm";
    public static final String OTHER = "other";
    public static final String NOT_MEASURED = "not measured";

    private static final int DIGITS = 4;
    private static final String MISSED = "missed";
    /** Lockstep on another device or with another algorithm, and the bare JVM. */
    private static final Pattern NO_PEER = Pattern.compile("^$|\\b(lockstep|gpu|opencl|cpu|simulator|fast|java)\\b");

    public static Row of(String kind, String job, String input) {
        return new Row(Map.of(Column.KIND, kind, Column.JOB, job, Column.INPUT, input));
    }

    public Row with(Column column, String text) {
        Map<Column, String> changed = new EnumMap<>(Column.class);
        changed.putAll(cells);
        changed.put(column, text.replaceAll("\\s", " "));
        return new Row(changed);
    }

    public Row withNumber(Column column, double value) {
        return with(column, rounded(value, DIGITS));
    }

    /** Leaves the cell empty for 0, which stands for a count that was not taken. */
    public Row withCount(Column column, long count) {
        return count == 0 ? this : with(column, Long.toString(count));
    }

    public Row atLeast(double figure, double least) {
        return judged(figure, "at least " + rounded(least, 3), figure >= least);
    }

    public Row atMost(double figure, double most) {
        return judged(figure, "at most " + rounded(most, 3), figure <= most);
    }

    public String get(Column column) {
        return cells.getOrDefault(column, "");
    }

    /** Returns the cells that are not empty, for a terminal. */
    public String describe() {
        return Stream.of(Column.values())
                .filter(column -> !get(column).isEmpty())
                .map(this::get)
                .collect(Collectors.joining(" | "));
    }

    List<String> get(Column... columns) {
        return Stream.of(columns).map(this::get).toList();
    }

    double number(Column column) {
        return Double.parseDouble(get(column));
    }

    double figure() {
        return number(Column.FIGURE);
    }

    boolean missed() {
        return get(Column.VERDICT).equals(MISSED);
    }

    boolean isAgainstPeer() {
        return !NO_PEER.matcher(get(Column.AGAINST)).find();
    }

    /** Returns what was measured. A later measurement replaces all rows on its subject. */
    List<String> subject() {
        return get(Column.SUITE, Column.JOB, Column.INPUT, Column.KIND);
    }

    static String rounded(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    private Row judged(double figure, String target, boolean met) {
        return withNumber(Column.FIGURE, figure).with(Column.TARGET, target).with(Column.VERDICT, met ? "met" : MISSED);
    }
}
