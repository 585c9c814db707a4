package dev.lockstep.formats.internal.read;

import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Entities;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Pajek networks, one or several, with any sections of arcs, edges, lists and matrices. A project's partitions and
 * vectors are passed over. Vertices are named by their labels if those differ, and otherwise by their numbers.
 */
final class PajekReader implements GraphSequence {
    private static final String COMMENTS = "%#";
    private static final List<String> OTHER_DATA =
            List.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");

    private final Input input;
    private final Lines lines;
    private final ReadOptions options;

    /** The keyword of the section that the cursor is at, or nothing at the end. */
    private String section = "";

    private int vertices;
    private int firstMode;

    PajekReader(Input input, ReadOptions options) {
        this.input = input;
        this.lines = input.lines();
        this.options = options;
        if (nextEntry() || section.isEmpty()) {
            throw lines.fault("expected *Vertices");
        }
    }

    @Override
    public @Nullable ReadResult next() {
        while (OTHER_DATA.contains(section)) {
            do {
                skipSection();
            } while (section.equals("*vertices"));
        }
        if (section.isEmpty()) {
            return null;
        }
        if ((section.equals("*network") && nextEntry()) || !section.equals("*vertices")) {
            throw lines.fault("expected *Vertices");
        }
        vertices = Edges.declaredVertices(input, lines.number(), lines.integer("the number of vertices"));
        firstMode =
                lines.hasField() && lines.peek() != '%' ? lines.integer("the size of the first mode", 0, vertices) : 0;
        Map<Integer, String> labels = readLabels();
        if (section.isEmpty() && !labels.isEmpty() && labels.size() < vertices) {
            Counts.require(input, lines.number(), vertices, labels.size(), "vertices");
        }
        Edges edges = new Edges(input, options);
        while (!section.isEmpty()
                && !section.equals("*network")
                && !section.equals("*vertices")
                && !OTHER_DATA.contains(section)) {
            switch (section) {
                case "*arcs", "*edges" -> readPairs(edges, section.equals("*arcs"));
                case "*arcslist", "*edgeslist" -> readLists(edges, section.equals("*arcslist"));
                case "*matrix" -> readMatrix(edges);
                default -> throw lines.fault("unknown section " + Input.quote(section));
            }
        }
        return edges.finish(Format.PAJEK, vertices, names(labels));
    }

    /** Moves to the section's next line, or returns false at the next section's keyword. */
    private boolean nextEntry() {
        if (!lines.nextContent(COMMENTS)) {
            section = "";
            return false;
        }
        if (lines.peek() != '*') {
            return true;
        }
        section = lines.word("a section").toLowerCase(Locale.ROOT);
        return false;
    }

    private void skipSection() {
        boolean more = true;
        while (more) {
            more = nextEntry();
        }
    }

    private Map<Integer, String> readLabels() {
        Map<Integer, String> labels = new HashMap<>();
        while (nextEntry()) {
            int vertex = vertex();
            String label = !lines.hasField()
                    ? Integer.toString(vertex + 1)
                    : lines.peek() == '"' ? quoted() : lines.word("a label");
            if (labels.put(vertex, label) != null) {
                throw lines.fault("vertex " + (vertex + 1) + " is described twice; is *Edges or *Arcs missing?");
            }
        }
        return labels;
    }

    private String quoted() {
        byte[] bytes = lines.bytes();
        int from = lines.position() + 1;
        for (int to = from; to < lines.end(); to++) {
            if (bytes[to] == '"' && (to + 1 == lines.end() || Lines.isBlank(bytes[to + 1]))) {
                return Entities.decode(input.decode(bytes, from, to, lines.number()));
            }
        }
        throw lines.fault("a quotation mark is never closed");
    }

    private void readPairs(Edges edges, boolean arcs) {
        while (nextEntry()) {
            passRelation();
            int from = vertex();
            int to = vertex();
            // Drawing options such as "c Blue" may stand where the weight would.
            boolean weighed =
                    lines.hasField() && !(Character.isLetter(lines.peek()) && hasTwoFields()) && lines.peek() != '[';
            add(edges, arcs, from, to, weighed ? edges.weight(lines) : 1);
        }
    }

    private boolean hasTwoFields() {
        int start = lines.field("a field");
        boolean two = lines.hasField();
        lines.moveTo(start);
        return two;
    }

    private void passRelation() {
        int start = lines.field("a vertex");
        if (lines.bytes()[lines.position() - 1] != ':') {
            lines.moveTo(start);
        }
    }

    private void readLists(Edges edges, boolean arcs) {
        while (nextEntry()) {
            int from = vertex();
            while (lines.hasField()) {
                add(edges, arcs, from, vertex(), 1);
            }
        }
    }

    private void readMatrix(Edges edges) {
        lines.moveTo(lines.end());
        int rows = firstMode > 0 ? firstMode : vertices;
        for (int row = 0; row < rows; row++) {
            for (int column = firstMode; column < vertices; column++) {
                if (!lines.hasField() && !nextEntry()) {
                    throw lines.fault("the matrix is truncated in row " + (row + 1) + " of " + rows);
                }
                String value = lines.word("a value");
                if (!Counts.isZero(lines, value)) {
                    add(edges, firstMode == 0, row, column, edges.weight(value, lines.number()));
                }
            }
        }
        if (lines.hasField() || nextEntry()) {
            throw lines.fault("more values than the matrix holds");
        }
    }

    private static void add(Edges edges, boolean arc, int from, int to, long weight) {
        if (arc) {
            edges.arc(from, to, weight);
        } else {
            edges.edge(from, to, weight);
        }
    }

    private int vertex() {
        return lines.integer("a vertex", 1, vertices) - 1;
    }

    private Names names(Map<Integer, String> labels) {
        Names numbers = Names.countingFrom(1);
        Set<String> seen = new HashSet<>();
        for (String label : labels.values()) {
            int numbered = labels.size() < vertices ? numbers.find(label, vertices) : -1;
            if (!seen.add(label) || (numbered >= 0 && !labels.containsKey(numbered))) {
                input.note(
                        0,
                        "the label " + Input.quote(label) + " is not unique, so vertices are named by their numbers");
                return numbers;
            }
        }
        return labels.isEmpty() ? numbers : Names.listed(new Labels(labels, vertices));
    }

    /** Vertices that the file does not describe keep their numbers, and take no room. */
    private static final class Labels extends AbstractList<String> {
        private final Map<Integer, String> labels;
        private final int size;

        Labels(Map<Integer, String> labels, int size) {
            this.labels = labels;
            this.size = size;
        }

        @Override
        public String get(int vertex) {
            String label = labels.get(vertex);
            return label != null ? label : Integer.toString(vertex + 1);
        }

        @Override
        public int size() {
            return size;
        }
    }
}
