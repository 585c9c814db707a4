package dev.lockstep.formats.internal.read;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.internal.graph.CsrBuilder;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.EdgeBuffer;
import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * What one parser has found. Here the options on direction and weights take effect, alike for all formats. The weight of
 * a pair is a whole number, or else a code that one of the methods named {@code weight} returned.
 */
public final class Edges {
    public static final String BOTH_WAYS = "the graph is undirected, so each edge is read as two arcs";

    public static final String ZERO_REFUSED = "zero; distances allow that, but girth needs positive weights";

    private final Input input;
    private final ReadOptions options;
    private final boolean directed;
    private final boolean weighted;
    private final WeightParser weights;
    private final EdgeBuffer buffer = new EdgeBuffer();
    private final List<EdgeBuffer> buffers = new ArrayList<>(List.of(buffer));
    private boolean hasArcs;
    private boolean hasEdges;
    private boolean hasWeights;
    private boolean weightsHaveNames;

    public Edges(Input input, ReadOptions options) {
        this.input = input;
        this.options = options;
        this.directed = options.directed();
        this.weighted = options.weighted();
        this.weights = new WeightParser(input, options);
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
    public void declare(boolean arcs, boolean withWeights) {
        hasArcs |= arcs;
        hasWeights |= withWeights;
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
        return weighted ? weights.parse(bytes, from, to, line) : 1;
    }

    public long weight(String text, long line) {
        hasWeights = true;
        return weighted ? weights.parse(text, line) : 1;
    }

    /** Takes a binary float for the shortest decimal that stands for it. */
    public long weight(double value, long line) {
        hasWeights = true;
        return weighted ? weights.parse(Double.toString(value), line) : 1;
    }

    public long weight(BigDecimal value, long line) {
        hasWeights = true;
        return weighted ? weights.parse(value.toString(), line) : 1;
    }

    /**
     * Returns the attribute that the user chose for the weight, or else the format's usual ones, the likeliest first.
     * A parser that never asks has a format without attributes, in which a chosen name is refused.
     */
    public List<String> weightNames(String... usual) {
        weightsHaveNames = true;
        return options.weightName().isPresent() ? List.of(options.weightName().get()) : List.of(usual);
    }

    /** Returns the error for an edge that has these attributes, but no weight. */
    public BadInputException noWeight(long line, Collection<String> attributes) {
        List<String> shown = attributes.stream().limit(8).map(Input::quote).toList();
        return input.fault(
                line,
                "the edge has no attribute named " + options.weightName().orElse("weight")
                        + (shown.isEmpty() ? "" : "; --weight chooses among " + String.join(", ", shown)));
    }

    /** Refuses a name for the weights in a format that has none. */
    public void requireKnownWeightName() {
        String name = options.weightName().orElse("weight");
        if (weighted && !weightsHaveNames && !name.equalsIgnoreCase("weight")) {
            throw input.fault(0, "has no column or attribute " + Input.quote(name) + "; --weighted takes its weights");
        }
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
        weightsHaveNames |= other.weightsHaveNames;
        weights.absorb(other.weights);
    }

    public ReadResult finish(Format format, int vertices, Names names) {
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

    ReadResult finish(Format format, CsrBuilder.Built built, Names names) {
        requireKnownWeightName();
        weights.finish(built.csr());
        if (directed && hasEdges && !hasArcs) {
            input.noteOnce(0, BOTH_WAYS);
        }
        return new ReadResult(
                new CsrGraph(built.csr(), directed, names),
                format,
                built.loopsDropped(),
                built.repeatsMerged(),
                hasArcs && !directed,
                hasWeights && !weighted,
                input.takeNotes());
    }

    /** Makes undirected edges of the pairs added so far. */
    public void pairsAreEdges() {
        hasEdges = true;
        for (EdgeBuffer.Slice slice : directed ? buffer.slices() : List.<EdgeBuffer.Slice>of()) {
            long[] listed = slice.weights();
            for (int i = slice.from(); i < slice.to(); i += 2) {
                if (slice.ends()[i] != slice.ends()[i + 1]) {
                    pair(slice.ends()[i + 1], slice.ends()[i], listed == null ? 1 : listed[i / 2]);
                }
            }
        }
    }

    /** Records that the file lists each undirected edge from both ends. */
    void listedBothWays() {
        hasEdges = true;
    }
}
