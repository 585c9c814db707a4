package dev.lockstep.formats.internal.table;

import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Block;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Edges;
import java.util.function.Consumer;

/** One thread's share of a table. */
final class Rows implements Consumer<Block> {
    private final Input input;
    private final Preamble preamble;
    private final Edges edges;
    private final NameTable sources;
    private final NameTable targets;
    private int largestId;
    long count;
    long lastLine;

    Rows(Input input, ReadOptions options, Preamble preamble) {
        this.input = input;
        this.preamble = preamble;
        this.edges = new Edges(input, options);
        this.sources = new NameTable(input);
        this.targets = preamble.bipartite ? new NameTable(input) : sources;
    }

    @Override
    public void accept(Block block) {
        byte[] bytes = block.bytes();
        for (int i = 0; i < block.length(); i++) {
            bytes[i] = bytes[i] == ',' ? (byte) ' ' : bytes[i];
        }
        Lines lines = Lines.of(input, block);
        while (lines.nextContent("#%")) {
            int from = sources.code(bytes, lines.field("the source"), lines.position(), lines.number(), 0);
            int to = targets.code(bytes, lines.field("the second vertex"), lines.position(), lines.number(), 1);
            long weight = edges.weighted() ? edges.weight(lines) : 1;
            largestId = Math.max(largestId, Math.max(from, to));
            if (preamble.symmetric) {
                edges.edge(from, to, weight);
            } else {
                edges.pair(from, to, weight);
            }
            count++;
            lastLine = lines.number();
        }
    }

    Edges edges() {
        return edges;
    }

    NameTable names(int side) {
        return side == 0 ? sources : targets;
    }

    int largestId() {
        return largestId;
    }
}
