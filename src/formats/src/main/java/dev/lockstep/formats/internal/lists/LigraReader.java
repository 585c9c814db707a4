package dev.lockstep.formats.internal.lists;

import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.Mirror;
import dev.lockstep.formats.internal.read.ReadResult;
import java.util.Arrays;

/** The format of Ligra, GBBS and PBBS: a keyword, n and m, where each vertex's arcs start, m targets, and any weights. */
public final class LigraReader {
    public static final String PLAIN = "AdjacencyGraph";
    public static final String WEIGHTED = "WeightedAdjacencyGraph";

    private final Lines lines;

    private LigraReader(Lines lines) {
        this.lines = lines;
    }

    public static ReadResult read(Input input, ReadOptions options) {
        return new LigraReader(input.lines()).read(input, new Edges(input, options));
    }

    private ReadResult read(Input input, Edges edges) {
        String keyword = before("its keyword").word("its keyword");
        boolean weighted = keyword.equals(WEIGHTED);
        if (!weighted && !keyword.equals(PLAIN)) {
            throw lines.fault("expected " + PLAIN + " or " + WEIGHTED + ", found " + Input.quote(keyword));
        }
        if (!weighted) {
            edges.withoutWeights(lines.number());
        }
        int vertices = Edges.declaredVertices(input, lines.number() + 1, count("the number of vertices"));
        int arcs = Edges.declaredEdges(input, lines.number() + 1, count("the number of arcs"));
        int[] starts = numbers(vertices, "an offset", arcs, true);
        if (arcs > 0 && (vertices == 0 || starts[0] != 0)) {
            throw lines.fault("the offsets do not start at 0");
        }
        int[] targets = numbers(arcs, "a target", vertices - 1, false);
        Mirror mirror = new Mirror();
        for (int vertex = 0; vertex < vertices; vertex++) {
            for (int arc = starts[vertex]; arc < (vertex + 1 < vertices ? starts[vertex + 1] : arcs); arc++) {
                edges.pair(vertex, targets[arc], weighted ? edges.weight(before("a weight")) : 1);
                mirror.add(vertex, targets[arc]);
            }
        }
        if (lines.hasField() || lines.nextContent("")) {
            throw lines.fault("more numbers than " + vertices + " vertices and " + arcs + " arcs need");
        }
        edges.declare(!mirror.isSymmetric(), false);
        return mirror.withoutReverses(edges.finish(Format.LIGRA, vertices, Names.countingFrom(0)));
    }

    private long count(String what) {
        return before(what).integer(what);
    }

    /** Grows with what the file holds, not with what it declares. */
    private int[] numbers(int count, String what, int most, boolean rising) {
        int[] numbers = new int[Math.min(count, 1024)];
        for (int at = 0; at < count; at++) {
            if (at == numbers.length) {
                numbers = Arrays.copyOf(numbers, Math.min(count, 2 * at));
            }
            numbers[at] = before(what).integer(what, rising && at > 0 ? numbers[at - 1] : 0, most);
        }
        return numbers;
    }

    private Lines before(String what) {
        if (!lines.hasField() && !lines.nextContent("")) {
            throw lines.fault("the file is truncated: it ends before " + what);
        }
        return lines;
    }
}
