package dev.lockstep.independent.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Graph;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.formats.GraphReader;
import dev.lockstep.formats.Graphs;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.internal.testkit.Corpus;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.simulator.internal.Simulator;
import dev.lockstep.steps.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Inputs that the tests of independent sets, linear forests and planar subgraphs share. */
public final class Samples {
    private Samples() {}

    /** Every graph of 1 to 7 vertices, side by side. */
    public static CsrGraph upToSevenVertices() {
        return TestGraphs.union(IntStream.rangeClosed(1, 7)
                .mapToObj(TestGraphs::all)
                .flatMap(List::stream)
                .toList());
    }

    /** Every labelled digraph on so many vertices, side by side. */
    public static CsrGraph digraphs(int vertices) {
        int pairs = vertices * (vertices - 1);
        Graph.Builder builder = Graph.directed().vertices(vertices << pairs);
        for (int arcs = 0; arcs < 1 << pairs; arcs++) {
            for (int pair = 0; pair < pairs; pair++) {
                int from = pair % vertices;
                int to = (from + 1 + pair / vertices) % vertices;
                if ((arcs >> pair & 1) != 0) {
                    builder.edge(arcs * vertices + from, arcs * vertices + to);
                }
            }
        }
        return CsrGraph.of(builder.build());
    }

    /** A little of everything, for the slow race detector. 0 and 1 shield the hubs 2 and 3, which so have to compete. */
    public static CsrGraph tiny() {
        Graph.Builder builder = Graph.undirected().edge(2, 3);
        for (int leaf = 4; leaf < 260; leaf++) {
            builder.edge(leaf % 2, leaf).edge(2, leaf).edge(3, leaf);
        }
        Random random = new Random(1);
        for (int edge = 0; edge < 40; edge++) {
            builder.edge(260 + random.nextInt(24), 260 + random.nextInt(24));
        }
        return CsrGraph.of(builder.build());
    }

    /** The first graph of each corpus file of at most so many edges. */
    public static List<CsrGraph> corpus(int mostEdges) {
        List<CsrGraph> graphs = new ArrayList<>();
        for (Corpus.Row row : Corpus.rows()) {
            if (row.graph() == 1 && row.edges() <= mostEdges) {
                try (GraphReader reader = Graphs.open(Corpus.path(row.file()), ReadOptions.defaults())) {
                    graphs.add(CsrGraph.of(reader.next().graph()));
                }
            }
        }
        return graphs;
    }

    /**
     * Asserts over five doublings of n that a figure stays within twice what its first value and a power of log n
     * predict. Linear growth would exceed that more than fourfold.
     */
    public static void assertGrowth(int power, IntToLongFunction figure) {
        int least = 6;
        long first = figure.applyAsLong(1 << least);
        for (int log = least + 1; log <= least + 5; log++) {
            assertThat((double) figure.applyAsLong(1 << log))
                    .as("at 2^%d vertices, after %d at 2^%d", log, first, least)
                    .isLessThan(2 * first * Math.pow((double) log / least, power));
        }
    }

    /** Returns the rounds that a job takes. */
    public static long rounds(Consumer<Machine> job) {
        return Machines.onCpu(machine -> {
            job.accept(machine);
            return Backend.of(machine).meter().rounds();
        });
    }

    /** Returns the state that a job reports as each round starts. */
    public static List<RoundState> trace(Consumer<Machine> job) {
        try (Simulator simulator = new Simulator(PramModel.CRCW)) {
            simulator.traceRounds(true);
            job.accept(simulator);
            return simulator.ledger().rounds();
        }
    }
}
