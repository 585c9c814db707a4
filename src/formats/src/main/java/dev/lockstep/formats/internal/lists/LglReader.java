package dev.lockstep.formats.internal.lists;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.ReadResult;

/** The Large Graph Layout's format: {@code # vertex}, and then a line for each neighbour, with an optional weight. */
public final class LglReader {
    private LglReader() {}

    public static ReadResult read(Input input, ReadOptions options) {
        Lines lines = input.lines();
        NamedGraph graph = new NamedGraph(input, options);
        Edges edges = graph.edges();
        int vertex = -1;
        while (lines.nextContent("")) {
            if (lines.peek() == '#') {
                lines.moveTo(lines.position() + 1);
                vertex = graph.source(lines.word("a vertex"));
            } else if (vertex < 0) {
                throw lines.fault("expected '#' and a vertex above its neighbours");
            } else {
                int neighbour = graph.target(lines.word("a neighbour"));
                edges.edge(vertex, neighbour, edges.weighted() || lines.hasField() ? edges.weight(lines) : 1);
            }
            lines.expectEnd();
        }
        return graph.finish(Format.LGL);
    }
}
