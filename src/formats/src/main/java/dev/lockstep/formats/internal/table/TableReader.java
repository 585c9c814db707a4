package dev.lockstep.formats.internal.table;

import dev.lockstep.core.internal.graph.SidedNames;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.ParallelBlocks;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.Loaded;
import dev.lockstep.formats.internal.read.Sample;
import java.util.List;

/** Edge lists: an edge a row. */
public final class TableReader {
    private TableReader() {}

    public static Format recognise(Sample sample, Format hint) {
        return Format.EDGE_LIST;
    }

    public static Loaded read(Input input, ReadOptions options, Format format) {
        Preamble preamble = new Preamble(input, Sample.of(input));
        List<Rows> parts = ParallelBlocks.parse(input, options.threads(), () -> new Rows(input, options, preamble));
        Edges edges = new Edges(input, options);
        long count = 0;
        long lastLine = 0;
        for (Rows part : parts) {
            edges.absorb(part.edges());
            count += part.count;
            lastLine = Math.max(lastLine, part.lastLine);
        }
        preamble.requireRows(input, lastLine, count);
        if (!preamble.bipartite) {
            Numbering all = new Numbering(input, parts, Numbering.Ends.BOTH, preamble.leftVertices, options.threads());
            all.apply(0);
            return edges.finish(format, all.count(), all.names());
        }
        Numbering left = new Numbering(input, parts, Numbering.Ends.SOURCES, preamble.leftVertices, options.threads());
        Numbering right =
                new Numbering(input, parts, Numbering.Ends.TARGETS, preamble.rightVertices, options.threads());
        int vertices = Edges.declaredVertices(input, 0, (long) left.count() + right.count());
        left.apply(0);
        right.apply(left.count());
        return edges.finish(format, vertices, new SidedNames('r', left.names(), left.count(), 'c', right.names()));
    }
}
