package dev.lockstep.formats.internal.lists;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Mirror;
import dev.lockstep.formats.internal.read.ReadResult;
import dev.lockstep.formats.internal.read.Sample;
import dev.lockstep.formats.internal.table.TextRows;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vertex and then its neighbours on each line: as NetworkX writes them, in CSV, or as {@code A: B, C}. */
public final class AdjacencyListReader {
    private static final String COMMENTS = "#%";
    private static final int LINES_SEARCHED = 100;

    private final Input input;
    private final Lines lines;
    private final @Nullable TextRows table;
    private final boolean packed;

    private AdjacencyListReader(Input input) {
        Sample sample = Sample.of(input);
        char separator = TextRows.separator(input, sample);
        TextRows first = new TextRows(input.headLines(), separator);
        int widest = 0;
        for (List<String> row = first.glance(); row != null; row = first.glance()) {
            widest = Math.max(widest, row.size());
        }
        this.packed = widest <= 2;
        this.input = input;
        this.lines = input.lines();
        this.table = hasColons(sample) ? null : new TextRows(lines, separator);
    }

    public static ReadResult read(Input input, ReadOptions options) {
        return new AdjacencyListReader(input).read(options);
    }

    /** Returns whether the first lines all have a colon after their vertex, or an arrow that leads to a list. */
    public static boolean hasColons(Sample sample) {
        int seen = 0;
        int lastSize = 0;
        boolean listing = false;
        for (int line = sample.content(0, COMMENTS);
                line < sample.lines().size() && seen < LINES_SEARCHED;
                line = sample.content(line + 1, COMMENTS)) {
            String text = sample.line(line);
            int mark = mark(text);
            if (mark < 0) {
                return listing && sample.isCut(line);
            }
            // Rows such as a -> b 5, all as long, are edges with a weight.
            int size = text.charAt(mark) == ':' ? 0 : marked(text).size();
            listing |= size == 0 || (seen > 0 && size != lastSize) || (size > 2 && text.contains(", "));
            lastSize = size;
            seen++;
        }
        return listing;
    }

    /**
     * Returns a row with a field for each name. If {@code packed}, all neighbours share the second field. A number and
     * its first neighbour share one where only the neighbours have commas between them.
     */
    public static List<String> unpacked(List<String> row, boolean packed) {
        List<String> opening = row.get(0).indexOf(' ') < 0
                ? List.of()
                : Sample.words(row.get(0).replace('[', ' '));
        List<String> names = new ArrayList<>();
        if (opening.size() == 2
                && Sample.isDigits(opening.get(0))
                && Sample.isDigits(opening.get(1).replace("]", ""))) {
            names.addAll(opening);
            names.addAll(row.subList(1, row.size()));
        } else if (packed && row.size() == 2 && isList(row.get(1))) {
            String list = row.get(1).replaceAll("^[\\[{]|[\\]}]$", "");
            names.add(row.get(0));
            names.addAll(List.of(list.split(list.matches("[\\d ]*") ? " " : "[,;|]", -1)));
        } else {
            return row;
        }
        names.replaceAll(name -> name.strip().replaceAll("^'|['\\]]$", ""));
        names.subList(1, names.size()).removeIf(String::isEmpty);
        return names;
    }

    private static boolean isList(String field) {
        boolean separated = field.indexOf(',') >= 0 || field.indexOf(';') >= 0 || field.indexOf('|') >= 0;
        return field.startsWith("[")
                || (separated && !field.startsWith("("))
                || (field.indexOf(' ') > 0 && field.matches("[\\d ]+"));
    }

    /** Returns where the vertex ends, or -1. A colon inside a word, as in GO:0008150, is part of a name. */
    private static int mark(String text) {
        int colon = text.indexOf(':');
        int mark = colon < 0 ? text.indexOf("->") : colon;
        if (mark < 1) {
            return -1;
        }
        String vertex = text.substring(0, mark).strip();
        boolean spaced = colon < 0 || colon + 1 == text.length() || " \t[".indexOf(text.charAt(colon + 1)) >= 0;
        for (int at = 0; at < vertex.length(); at++) {
            if ("\t,;|{".indexOf(vertex.charAt(at)) >= 0
                    || (vertex.charAt(at) == ' ' && text.indexOf(',') < 0 && colon < 0)) {
                return -1;
            }
        }
        boolean numbers = !spaced && text.matches("\\d+:[\\d, ]+") && !text.matches("\\d\\d?:\\d\\d[ ,].*");
        return (spaced || numbers) && text.indexOf("->", mark + 1) < 0 && text.indexOf('=') < 0 ? mark : -1;
    }

    private static List<String> marked(String text) {
        int mark = mark(text);
        String rest = text.substring(mark + (text.charAt(mark) == ':' ? 1 : 2))
                .strip()
                .replaceAll("^[\\[{]|[\\]}]?[,;]?$", "");
        List<String> row = new ArrayList<>(List.of(text.substring(0, mark)));
        boolean commas = rest.indexOf(',') >= 0
                || row.get(0).strip().indexOf(' ') >= 0
                || rest.startsWith("'")
                || rest.startsWith("\"");
        row.addAll(commas ? List.of(rest.split(",", -1)) : Sample.words(rest));
        row.replaceAll(name -> name.strip().replaceFirst("^(['\"])(.*)\\1$", "$2"));
        return row;
    }

    private ReadResult read(ReadOptions options) {
        NamedGraph graph = new NamedGraph(input, options);
        graph.edges().withoutWeights(0);
        Mirror mirror = new Mirror();
        if (options.header().orElse(false)) {
            next();
        }
        for (List<String> row = next(); row != null; row = next()) {
            if (row.get(0).isEmpty()) {
                throw lines.fault("expected a vertex before its neighbours");
            }
            int vertex = graph.source(row.get(0));
            for (String name : row.subList(1, row.size())) {
                if (isWeighted(name)) {
                    throw lines.fault(
                            "the neighbour " + Input.quote(name) + " seems to have a weight; list an edge a line");
                }
                if (!name.isEmpty()) {
                    int neighbour = graph.target(name);
                    graph.edges().pair(vertex, neighbour, 1);
                    mirror.add(vertex, neighbour);
                }
            }
        }
        return mirror.withoutReverses(graph.finish(Format.ADJACENCY_LIST));
    }

    /** So are 7,2 and 7:2 and B(2), and the halves of (B, 2). */
    private boolean isWeighted(String name) {
        boolean marked = name.indexOf(',') > 0 || name.indexOf(':') > 0 || name.indexOf('(') >= 0;
        return marked
                && (name.matches("\\d+[,:][\\d.]+")
                        || (table == null && name.matches("\\(.*|.*(\\([\\d.]+\\)|: ?[\\d.]+)")));
    }

    private @Nullable List<String> next() {
        if (table != null) {
            List<String> row = table.next();
            return row == null ? null : unpacked(row, packed);
        }
        if (!lines.nextContent(COMMENTS)) {
            return null;
        }
        String text = lines.text().replace('\u00A0', ' ').strip();
        if (mark(text) < 0) {
            throw lines.fault("expected a vertex, a colon and its neighbours, found " + Input.quote(text));
        }
        return marked(text);
    }
}
