package dev.lockstep.formats.internal.binary;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.core.internal.graph.NumberNames;
import dev.lockstep.core.internal.graph.Weights;
import dev.lockstep.core.internal.graph.Workers;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.generate.Draws;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.ReadResult;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;

/** Reads a binary graph. Kernels do not check bounds, so the rows are checked even when the checksum is right. */
public final class BinaryReader {
    private static final int ROWS_A_TASK = 1 << 14;

    private final Input input;
    private final ReadOptions options;
    private final BinaryHeader header;

    private BinaryReader(Input input, ReadOptions options) {
        this.input = input;
        this.options = options;
        this.header = BinaryHeader.parse(input);
    }

    public static ReadResult read(Input input, ReadOptions options) {
        try {
            return new BinaryReader(input, options).read();
        } catch (IOException e) {
            throw new BadInputException(input.name(), 0, "cannot be read: " + e.getMessage(), e);
        }
    }

    private ReadResult read() throws IOException {
        Edges edges = new Edges(input, options);
        if (!header.weighted()) {
            edges.withoutWeights(0);
        }
        edges.requireKnownWeightName();
        if (options.weighted() && header.weighing().scale() > 0 && !options.decimalWeights()) {
            throw input.fault(0, "has decimal weights; see ReadOptions.withDecimalWeights");
        }
        Csr stored;
        Names names;
        try (BinaryBytes bytes = new BinaryBytes(input, header.fileBytes())) {
            bytes.next(BinaryHeader.BYTES);
            stored = new Csr(
                    bytes.ints(header.vertices() + 1),
                    bytes.ints(header.arcs()),
                    header.weighted() ? bytes.longs(header.arcs()) : null,
                    header.weighing().scale());
            names = readNames(bytes);
            bytes.requireChecksum();
        }
        checkRows(stored);
        if (options.weighted()
                && !options.zeroWeights()
                && header.weighing().needsVersionTwo()
                && Weights.hasZero(stored)) {
            throw input.fault(0, "a weight is " + Edges.ZERO_REFUSED);
        }
        boolean weightsIgnored = header.weighted() && !options.weighted();
        boolean rounds = options.weighted() && options.weightsRounded().orElse(stored.scale()) < stored.scale();
        if (rounds || (header.directed() && !options.directed())) {
            edges.declare(header.directed(), weightsIgnored);
            addArcs(stored, edges);
            return edges.finish(Format.BINARY, header.vertices(), names);
        }
        if (options.directed() && !header.directed()) {
            input.note(0, Edges.BOTH_WAYS);
        }
        Csr csr = weightsIgnored ? new Csr(stored.offsets(), stored.targets(), null) : stored;
        return new ReadResult(
                new CsrGraph(csr, options.directed(), names),
                Format.BINARY,
                0,
                0,
                false,
                weightsIgnored,
                input.takeNotes());
    }

    private Names readNames(BinaryBytes bytes) throws IOException {
        if (header.naming() == BinaryHeader.Naming.COUNTED) {
            return Names.countingFrom(header.firstName());
        }
        if (header.naming() == BinaryHeader.Naming.NUMBERS) {
            long[] ids = bytes.longs(header.vertices());
            for (int vertex = 1; vertex < ids.length; vertex++) {
                require(ids[vertex - 1] < ids[vertex], "its ids are out of order");
            }
            return new NumberNames(ids);
        }
        List<String> names = new ArrayList<>();
        for (int vertex = 0; vertex < header.vertices(); vertex++) {
            names.add(StandardCharsets.UTF_8
                    .decode(bytes.next(bytes.next(Integer.BYTES).getInt()))
                    .toString());
        }
        require(new HashSet<>(names).size() == names.size(), "two vertices have one name");
        return Names.listed(names);
    }

    private void checkRows(Csr csr) {
        require(csr.offsets()[0] == 0 && csr.arcs() == header.arcs(), "its rows do not cover its arcs");
        for (int row = 0; row < csr.rows(); row++) {
            require(csr.offsets()[row] <= csr.offsets()[row + 1], "its rows are out of order");
        }
        Draws hash = new Draws(ThreadLocalRandom.current().nextLong());
        AtomicLong imbalance = new AtomicLong();
        Workers.forEach(options.threads(), csr.rows() / ROWS_A_TASK + 1, task -> {
            long sum = 0;
            for (int row = task * ROWS_A_TASK; row < Math.min(csr.rows(), (task + 1) * ROWS_A_TASK); row++) {
                sum += checkRow(csr, row, hash);
            }
            imbalance.addAndGet(sum);
        });
        require(header.directed() || imbalance.get() == 0, "an edge is stored from one end only");
        require(Weights.sumsFit(csr), "its weights are too large");
    }

    /** Returns a sum of random hashes, in which an arc cancels its reverse and, almost surely, nothing else. */
    private long checkRow(Csr csr, int row, Draws hash) {
        int[] targets = csr.targets();
        long[] weights = csr.weights();
        long sum = 0;
        int previous = -1;
        for (int arc = csr.offsets()[row], end = csr.offsets()[row + 1]; arc < end; arc++) {
            int target = targets[arc];
            require(
                    target > previous && target < csr.rows() && target != row,
                    "a row is not a sorted list of other vertices");
            long edge = hash.bits((long) Math.min(row, target) << 32 | Math.max(row, target));
            if (weights != null) {
                require(
                        weights[arc] > 0
                                || (weights[arc] == 0 && header.weighing().needsVersionTwo()),
                        "a weight is not positive");
                edge = hash.bits(edge + weights[arc]);
            }
            sum += Integer.signum(target - row) * edge;
            previous = target;
        }
        return sum;
    }

    private void addArcs(Csr csr, Edges edges) {
        long[] weights = csr.weights();
        for (int row = 0; row < csr.rows(); row++) {
            for (int arc = csr.offsets()[row]; arc < csr.offsets()[row + 1]; arc++) {
                long weight = weights == null ? 1 : weights[arc];
                if (csr.scale() > 0 && edges.weighted()) {
                    weight = edges.weight(Weights.decimal(weight, csr.scale()), 0);
                }
                if (header.directed()) {
                    edges.pair(row, csr.targets()[arc], weight);
                } else if (row < csr.targets()[arc]) {
                    edges.edge(row, csr.targets()[arc], weight);
                }
            }
        }
    }

    private void require(boolean condition, String otherwise) {
        if (!condition) {
            throw input.fault(0, "the binary graph is damaged: " + otherwise);
        }
    }
}
