package dev.lockstep.formats.internal.read;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Lines;
import org.jspecify.annotations.Nullable;

/**
 * nauty's graph6, sparse6 and digraph6, in any mixture: a graph a line, six bits a character, vertices named from 0.
 * Any line may start with a header such as {@code >>graph6<<}.
 */
public final class Graph6Reader implements GraphSequence {
    private static final int BIAS = 63;
    private static final int BITS = 6;

    private final Lines lines;
    private final ReadOptions options;
    private byte[] bytes = new byte[0];
    private int at;
    private int end;

    public Graph6Reader(Lines lines, ReadOptions options) {
        this.lines = lines;
        this.options = options;
    }

    @Override
    public @Nullable ReadResult next() {
        while (lines.next()) {
            ReadResult graph = current();
            if (graph != null) {
                return graph;
            }
        }
        return null;
    }

    /** Returns the graph on the cursor's current line, or null if the line is blank, a comment or only a header. */
    public @Nullable ReadResult current() {
        lines.moveTo(lines.start());
        if (!lines.hasField() || lines.peek() == '#') {
            return null;
        }
        bytes = lines.bytes();
        at = lines.field("a graph");
        end = lines.position();
        lines.expectEnd();
        skipHeader();
        if (at == end) {
            return null;
        }
        if (bytes[at] == ';') {
            throw lines.fault("incremental sparse6 is not read; expand it with nauty's copyg -s");
        }
        Format format = bytes[at] == ':' ? Format.SPARSE6 : bytes[at] == '&' ? Format.DIGRAPH6 : Format.GRAPH6;
        at += format == Format.GRAPH6 ? 0 : 1;
        for (int i = at; i < end; i++) {
            if (bytes[i] < BIAS || bytes[i] > 2 * BIAS) {
                throw lines.fault("character " + (i - lines.start() + 1) + " is not one of " + format + "'s, ? to ~");
            }
        }
        Edges edges = new Edges(lines.input(), options);
        edges.withoutWeights(lines.number());
        int vertices = Edges.declaredVertices(lines.input(), lines.number(), order());
        if (format == Format.SPARSE6) {
            readSparse(vertices, edges);
        } else if (format == Format.GRAPH6) {
            readTriangle(vertices, edges);
        } else {
            readSquare(vertices, edges);
        }
        return edges.finish(format, vertices, Names.countingFrom(0));
    }

    private void skipHeader() {
        if (bytes[at] == '>') {
            String start = Sample.latin(bytes, at, Math.min(end, at + ">>digraph6<<".length()));
            if (!start.startsWith(">>graph6<<") && !start.startsWith(">>sparse6<<") && !start.equals(">>digraph6<<")) {
                throw lines.fault("expected the header >>graph6<<, >>sparse6<< or >>digraph6<<");
            }
            at += start.indexOf("<<") + 2;
        }
    }

    private long order() {
        int digits = 1;
        for (int longer = 3; longer <= 6 && at < end && bytes[at] == '~'; longer += 3) {
            at++;
            digits = longer;
        }
        if (at + digits > end) {
            throw lines.fault("the line is truncated in the number of vertices");
        }
        long order = 0;
        for (int digit = 0; digit < digits; digit++) {
            order = order << BITS | (bytes[at++] - BIAS);
        }
        return order;
    }

    private void readTriangle(int vertices, Edges edges) {
        long bits = vertices * (vertices - 1L) / 2;
        requireLength(vertices, bits);
        int column = 1;
        long columnStart = 0;
        for (long bit = nextOne(0); bit < bits; bit = nextOne(bit + 1)) {
            while (bit >= columnStart + column) {
                columnStart += column++;
            }
            edges.edge((int) (bit - columnStart), column, 1);
        }
    }

    private void readSquare(int vertices, Edges edges) {
        long bits = (long) vertices * vertices;
        requireLength(vertices, bits);
        for (long bit = nextOne(0); bit < bits; bit = nextOne(bit + 1)) {
            edges.arc((int) (bit / vertices), (int) (bit % vertices), 1);
        }
    }

    private long nextOne(long from) {
        int mask = BIAS >> (int) (from % BITS);
        for (int i = at + (int) (from / BITS); i < end; i++) {
            int ones = (bytes[i] - BIAS) & mask;
            if (ones != 0) {
                return (long) (i - at) * BITS + Integer.numberOfLeadingZeros(ones) - (Integer.SIZE - BITS);
            }
            mask = BIAS;
        }
        return Long.MAX_VALUE;
    }

    private void requireLength(int vertices, long bits) {
        long needed = (bits + BITS - 1) / BITS;
        if (end - at != needed) {
            throw lines.fault((end - at < needed ? "the line is truncated: " : "the line is too long: ") + vertices
                    + " vertices need " + needed + " characters of edges, not " + (end - at));
        }
    }

    /** Each step is a bit that advances the current vertex, and a vertex that is a neighbour or a place to jump to. */
    private void readSparse(int vertices, Edges edges) {
        int width = Sizes.ceilLog2(vertices);
        long window = 0;
        int held = 0;
        int current = 0;
        while (true) {
            while (held <= width && at < end) {
                window = window << BITS | (bytes[at++] - BIAS);
                held += BITS;
            }
            if (held <= width) {
                break;
            }
            current += (int) (window >>> (held - 1)) & 1;
            int other = (int) (window >>> (held - 1 - width)) & ((1 << width) - 1);
            if (current >= vertices || other >= vertices) {
                break;
            }
            held -= width + 1;
            if (other > current) {
                current = other;
            } else {
                edges.edge(other, current, 1);
            }
        }
        // Some writers pad with whole characters, whose bits are all ones.
        boolean padding = held < BITS || (~window & ((1L << held) - 1)) == 0;
        for (; at < end; at++) {
            padding &= bytes[at] == '~';
        }
        if (!padding) {
            throw lines.fault("the line is truncated, or names a vertex beyond its " + vertices);
        }
    }
}
