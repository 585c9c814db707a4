package dev.lockstep.formats.internal.lists;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.Nodes;
import dev.lockstep.formats.internal.read.ReadResult;

/** The Trivial Graph Format: ids with labels, a line {@code #}, and edges with labels, which may be weights. */
public final class TgfReader {
    private TgfReader() {}

    public static ReadResult read(Input input, ReadOptions options) {
        Lines lines = input.lines();
        Nodes nodes = new Nodes(input);
        while (true) {
            if (!lines.nextContent("")) {
                throw lines.fault("the file is truncated: it ends before the line '#' that opens the edges");
            }
            String id = lines.word("a vertex");
            if (id.equals("#")) {
                break;
            }
            String label = input.decode(lines.bytes(), lines.position(), lines.end(), lines.number());
            nodes.label(nodes.declare(id, lines.number()), label.isBlank() ? id : label.strip());
        }
        Edges edges = new Edges(input, options);
        while (lines.nextContent("#")) {
            int from = nodes.use(lines.word("a vertex"), lines.number());
            int to = nodes.use(lines.word("a second vertex"), lines.number());
            edges.pair(from, to, edges.weighted() ? edges.weight(lines) : 1);
        }
        return nodes.finish(edges, Format.TGF);
    }
}
