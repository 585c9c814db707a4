package dev.lockstep.formats.internal.read;

import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Block;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.io.ParallelBlocks;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** DIMACS and PACE: a problem line, then "e u v", "a u v weight" or plain "u v" lines. Vertex data is passed over. */
final class DimacsReader {
    private static final String COMMENTS = "cC%#";
    private static final List<String> PROBLEMS =
            List.of("edge", "edges", "col", "clq", "sp", "tw", "td", "tdp", "ds", "cep", "max");

    /** Well-known colouring files count each edge twice in the header. A small file is more likely cut in half. */
    private static final int FEWEST_COUNTED_TWICE = 100;

    private final Input input;
    private final ReadOptions options;
    private int vertices;

    private DimacsReader(Input input, ReadOptions options) {
        this.input = input;
        this.options = options;
    }

    static ReadResult read(Input input, ReadOptions options) {
        return new DimacsReader(input, options).read();
    }

    private ReadResult read() {
        Lines lines = input.lines();
        NameComments names = new NameComments();
        if (!names.readUpToContent(lines, COMMENTS)
                || !lines.word("the problem line").equalsIgnoreCase("p")) {
            throw lines.fault("expected a problem line such as 'p edge 10 15'");
        }
        String problem = lines.word("the kind of problem").toLowerCase(Locale.ROOT);
        if (!PROBLEMS.contains(problem)) {
            throw lines.fault("the problem " + Input.quote(problem) + " is not one of " + String.join(", ", PROBLEMS));
        }
        long problemLine = lines.number();
        vertices = Edges.declaredVertices(input, problemLine, lines.integer("the number of vertices"));
        long declared = Edges.declaredEdges(input, problemLine, lines.integer("the number of edges"));
        lines.expectEnd();
        lines.handBack();

        Edges edges = new Edges(input, options);
        long found = 0;
        long lastLine = problemLine;
        for (Entries part : ParallelBlocks.parse(input, options.threads(), Entries::new)) {
            edges.absorb(part.found);
            found += part.count;
            lastLine = Math.max(lastLine, part.lastLine);
        }
        boolean colouring = problem.startsWith("edge") || problem.equals("col");
        if (colouring && declared == 2 * found && found >= FEWEST_COUNTED_TWICE) {
            input.note(
                    problemLine, "the header declares twice the " + found + " edges listed, as if counting both ends");
        } else if (!colouring || found != 2 * declared) {
            Counts.require(input, lastLine, declared, found, "edges");
        }
        return edges.finish(Format.DIMACS, vertices, names.orElse(Names.countingFrom(1), vertices, input));
    }

    private final class Entries implements Consumer<Block> {
        private final Edges found = new Edges(input, options);
        private final NumberPairs pairs = new NumberPairs(found.buffer(), ' ', 1, vertices);
        private long count;
        private long lastLine;

        @Override
        public void accept(Block block) {
            Lines lines = Lines.of(input, block);
            found.buffer().continueAt(block.firstLine());
            while (lines.nextContent(COMMENTS + "nvxd")) {
                int opening = lines.peek();
                int kind = Character.toLowerCase(opening);
                boolean lettered = kind < '0' || kind > '9';
                if (lettered) {
                    int start = lines.field("a line's letter");
                    if ((kind != 'e' && kind != 'a') || lines.position() != start + 1) {
                        throw lines.fault("expected an edge or an arc, found " + Input.quote(lines.text()));
                    }
                }
                int from = lines.integer("a vertex", 1, vertices) - 1;
                int to = lines.integer("a second vertex", 1, vertices) - 1;
                boolean valued = found.weighted() || lines.hasField();
                long weight = valued ? found.weight(lines) : 1;
                lines.expectEnd();
                if (kind == 'a') {
                    found.arc(from, to, weight);
                } else {
                    found.edge(from, to, weight);
                }
                count++;
                if (!found.weighted() && (kind == 'a' || !options.directed())) {
                    pairs.expect(lettered ? opening : 0, valued);
                    count += pairs.take(lines);
                }
                lastLine = lines.number();
            }
        }
    }
}
