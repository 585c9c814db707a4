package dev.lockstep.formats.internal.lists;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Counts;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.ReadResult;
import dev.lockstep.formats.internal.read.Sample;
import dev.lockstep.formats.internal.table.Titles;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The road networks of transportation research: metadata in angle brackets, titles after a tilde, and an arc a row. */
public final class TntpReader {
    private static final List<String> USUAL_TITLES = List.of(
            "initnode", "termnode", "capacity", "length", "freeflowtime", "b", "power", "speed", "toll", "linktype");

    private final Input input;
    private final ReadOptions options;
    private final Lines lines;
    private List<String> titles = USUAL_TITLES;
    private int nodes;
    private long links = -1;

    private TntpReader(Input input, ReadOptions options) {
        this.input = input;
        this.options = options;
        this.lines = input.lines();
    }

    public static ReadResult read(Input input, ReadOptions options) {
        return new TntpReader(input, options).read();
    }

    private ReadResult read() {
        boolean more = lines.nextContent("");
        for (; more && (lines.peek() == '<' || lines.peek() == '~'); more = lines.nextContent("")) {
            readAbove(lines.text().strip());
        }
        NamedGraph graph = new NamedGraph(input, options);
        Edges edges = graph.edges();
        List<String> chosen = options.columns().isEmpty() ? List.of("1", "2") : options.columns();
        int source = column(chosen.get(0));
        int target = column(chosen.get(1));
        int weight = !edges.weighted()
                ? 0
                : column(edges.weightNames(chosen.size() > 2 ? chosen.get(2) : "length")
                        .get(0));
        long found = 0;
        long largest = 0;
        for (; more; more = lines.nextContent("~")) {
            List<String> row = fields(Sample.words(lines.text().replace(';', ' ')).stream());
            if (!row.isEmpty() && row.get(0).equals("Origin")) {
                throw lines.fault("is a TNTP table of trips; the network is the file whose name ends in _net");
            }
            if (row.size() <= Math.max(weight, Math.max(source, target))
                    || !Sample.isDigits(row.get(source))
                    || !Sample.isDigits(row.get(target))) {
                throw lines.fault("expected a link between two numbered nodes, found " + Input.quote(lines.text()));
            }
            largest = Math.max(largest, Math.max(Long.parseLong(row.get(source)), Long.parseLong(row.get(target))));
            long value = edges.weight(row.get(weight), lines.number());
            edges.arc(graph.source(row.get(source)), graph.target(row.get(target)), value);
            found++;
        }
        Counts.require(input, lines.number(), links < 0 ? Math.max(found, 1) : links, found, "links");
        // The nodes that no link names are known only if the ids run from 1.
        for (int node = 1; largest <= nodes && nodes <= 2 * largest && node <= nodes; node++) {
            graph.source(Integer.toString(node));
        }
        return graph.finish(Format.TNTP);
    }

    private void readAbove(String text) {
        String value = text.substring(text.indexOf('>') + 1).strip();
        String upper = text.toUpperCase(Locale.ROOT);
        if (text.startsWith("~")) {
            String rest = text.substring(1).replace(';', ' ').strip();
            String between = rest.indexOf('\t') >= 0 ? "\t" : rest.indexOf('_') >= 0 ? " " : " {2,}";
            List<String> words = fields(Stream.of(rest.split(between)));
            titles = words.size() > 2 ? words.stream().map(Titles::plain).toList() : titles;
        } else if (upper.startsWith("<NUMBER OF NODES>") && Sample.isDigits(value)) {
            nodes = Edges.declaredVertices(input, lines.number(), Long.parseLong(value));
        } else if (upper.startsWith("<NUMBER OF LINKS>") && Sample.isDigits(value)) {
            links = Edges.declaredEdges(input, lines.number(), Long.parseLong(value));
        }
    }

    /** Some files have a colon between the ends and the values. */
    private static List<String> fields(Stream<String> words) {
        return words.map(String::strip)
                .filter(word -> !word.isEmpty() && !word.equals(":"))
                .toList();
    }

    /** A title may go on with a unit, as in Length (ft). */
    private int column(String name) {
        if (name.strip().matches("[1-9]\\d{0,3}")) {
            return Integer.parseInt(name.strip()) - 1;
        }
        String plain = Titles.plain(name);
        List<String> found = titles.contains(plain)
                ? List.of(plain)
                : titles.stream().filter(title -> title.startsWith(plain)).toList();
        if (found.size() != 1) {
            throw input.fault(0, "no column has the title " + Input.quote(name) + "; give its position instead");
        }
        return titles.indexOf(found.get(0));
    }
}
