package dev.lockstep.formats.internal.read;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrBuilder;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.EdgeBuffer;
import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.core.internal.graph.Weights;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** What one parser has found. Here the options on direction and weights take effect, alike for all formats. */
public final class Edges {
    public static final String BOTH_WAYS = "the graph is undirected, so each edge is read as two arcs";

    private static final int LONGEST_WEIGHT = 100;

    private final Input input;
    private final ReadOptions options;
    private final boolean directed;
    private final boolean weighted;
    private final EdgeBuffer buffer = new EdgeBuffer();
    private final List<EdgeBuffer> buffers = new ArrayList<>(List.of(buffer));
    private boolean hasArcs;
    private boolean hasEdges;
    private boolean hasWeights;
    private long heaviest;
    private long heaviestLine;

    public Edges(Input input, ReadOptions options) {
        this.input = input;
        this.options = options;
        this.directed = options.directed();
        this.weighted = options.weighted();
    }

    /** Returns a count that a header declares, refusing at once what exceeds the limit. */
    public static int declaredVertices(Input input, long line, long count) {
        return declared(input, line, count, CsrBuilder.MAX_VERTICES, "vertices");
    }

    public static int declaredEdges(Input input, long line, long count) {
        return declared(input, line, count, CsrBuilder.MAX_EDGES, "edges");
    }

    private static int declared(Input input, long line, long count, int limit, String things) {
        if (count < 0) {
            throw input.fault(line, "declares " + count + " " + things);
        }
        if (count > limit) {
            throw input.limit(line, "declares " + count + " " + things + ", beyond the limit of " + limit);
        }
        return (int) count;
    }

    /** Adds a pair whose direction is the user's to choose. */
    public void pair(int from, int to, long weight) {
        if (weighted) {
            buffer.add(from, to, weight);
        } else {
            buffer.add(from, to);
        }
    }

    /** Adds what the file declares to be an arc. */
    public void arc(int from, int to, long weight) {
        hasArcs = true;
        pair(from, to, weight);
    }

    /** Adds what the file declares to be an undirected edge. */
    public void edge(int from, int to, long weight) {
        hasEdges = true;
        pair(from, to, weight);
        if (directed && from != to) {
            pair(to, from, weight);
        }
    }

    /** Returns whether weights are asked for. */
    public boolean weighted() {
        return weighted;
    }

    /** Records what a header says of the pairs. */
    public void declare(boolean arcs, boolean weights) {
        hasArcs |= arcs;
        hasWeights |= weights;
    }

    /** Refuses to go on if weights are asked for, in a file that has none. */
    public void withoutWeights(long line) {
        if (weighted) {
            throw input.fault(line, "has no edge weights; leave out --weighted");
        }
    }

    /** Passes the line's next field, and returns it as a weight if weights are asked for. */
    public long weight(Lines lines) {
        return weight(lines.bytes(), lines.field("the weight"), lines.position(), lines.number());
    }

    public long weight(byte[] bytes, int from, int to, long line) {
        hasWeights = true;
        if (!weighted) {
            return 1;
        }
        long value = 0;
        int at = from;
        for (; at < Math.min(to, from + 18) && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
            value = 10 * value + bytes[at] - '0';
        }
        return at == to && value > 0 ? accept(value, line) : weight(input.decode(bytes, from, to, line), line);
    }

    /** Takes any spelling of a positive integer, such as 3.0, 3,0 or 3e2. */
    public long weight(String text, long line) {
        hasWeights = true;
        if (!weighted) {
            return 1;
        }
        String number = text.strip();
        if (number.indexOf(',') >= 0 && number.matches("[1-9]\\d{0,2},\\d{3}")) {
            throw input.fault(line, "the weight " + Input.quote(text) + " is ambiguous; write it without a separator");
        }
        BigDecimal value = decimal(number.replace(',', '.'));
        if (value.signum() <= 0 || value.stripTrailingZeros().scale() > 0) {
            throw input.fault(line, "the weight " + Input.quote(text) + " is not a positive integer");
        }
        if (value.compareTo(BigDecimal.valueOf(Csr.WEIGHT_SUM_LIMIT)) >= 0) {
            throw input.fault(line, "the weight " + Input.quote(text) + " is too large: the limit is 2^60 for a path");
        }
        return accept(value.longValueExact(), line);
    }

    private static BigDecimal decimal(String text) {
        try {
            BigDecimal value = text.length() > LONGEST_WEIGHT ? BigDecimal.ZERO : new BigDecimal(text);
            return Math.abs((long) value.scale()) > LONGEST_WEIGHT ? BigDecimal.ZERO : value;
        } catch (NumberFormatException notANumber) {
            return BigDecimal.ZERO;
        }
    }

    private long accept(long weight, long line) {
        if (weight > heaviest || (weight == heaviest && line < heaviestLine)) {
            heaviest = weight;
            heaviestLine = line;
        }
        return weight;
    }

    /** Returns where this parser's own pairs are kept. */
    public EdgeBuffer buffer() {
        return buffer;
    }

    /** Takes over what another thread's parser found. */
    public void absorb(Edges other) {
        buffers.addAll(other.buffers);
        hasEdges |= other.hasEdges;
        declare(other.hasArcs, other.hasWeights);
        accept(other.heaviest, other.heaviestLine);
    }

    public Loaded finish(Format format, int vertices, Names names) {
        return finish(format, build(vertices, directed), names);
    }

    CsrBuilder.Built build(int vertices, boolean asArcs) {
        long listed = 0;
        for (EdgeBuffer part : buffers) {
            listed += part.size();
        }
        if (listed > CsrBuilder.MAX_EDGES) {
            throw input.limit(0, "lists " + listed + " edges, beyond the limit of " + CsrBuilder.MAX_EDGES);
        }
        return CsrBuilder.build(buffers, vertices, asArcs, weighted, options.threads());
    }

    Loaded finish(Format format, CsrBuilder.Built built, Names names) {
        if (!Weights.sumsFit(built.csr())) {
            throw input.fault(
                    heaviestLine, "the weight " + heaviest + " is too large: a path could weigh 2^60 or more");
        }
        if (directed && hasEdges && !hasArcs) {
            input.noteOnce(0, BOTH_WAYS);
        }
        return new Loaded(
                new CsrGraph(built.csr(), directed, names),
                format,
                built.loopsDropped(),
                built.repeatsMerged(),
                hasArcs && !directed,
                hasWeights && !weighted,
                input.takeNotes());
    }

    /** Makes undirected edges of the pairs added so far. */
    void pairsAreEdges() {
        hasEdges = true;
        for (EdgeBuffer.Slice slice : directed ? buffer.slices() : List.<EdgeBuffer.Slice>of()) {
            long[] weights = slice.weights();
            for (int i = slice.from(); i < slice.to(); i += 2) {
                if (slice.ends()[i] != slice.ends()[i + 1]) {
                    pair(slice.ends()[i + 1], slice.ends()[i], weights == null ? 1 : weights[i / 2]);
                }
            }
        }
    }

    /** Records that the file lists each undirected edge from both ends. */
    void listedBothWays() {
        hasEdges = true;
    }
}
