package dev.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.CancelledException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.StringSet;
import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.distances.DistanceAlgorithm;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.girth.GirthAlgorithm;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Interrupts a call at one after another of the places where it looks for an interrupt. */
class InterruptAnywhereTest {
    private static final Graph GRAPH = GraphGenerator.seeded(0).uniform(40, 70);
    private static final Graph DIGRAPH = weightedDigraph();
    private static final StringSet READS = StringSet.ofSequences(List.of("ACGTTGCA", "TTGCAAGG", "AAGGCTTA"));
    private static final GirthOptions GIRTH = GirthOptions.defaults();

    /** Seems interrupted once it has been asked so many times. */
    private static final class ImpatientThread extends Thread {
        private int patience;

        ImpatientThread(Runnable task, int patience) {
            super(task);
            this.patience = patience;
        }

        @Override
        public synchronized boolean isInterrupted() {
            return patience-- <= 0;
        }
    }

    static Stream<Named<Consumer<Lockstep>>> calls() {
        return Stream.of(
                Named.of("paths", on -> on.verify(GRAPH, on.maximalPathSet(GRAPH))),
                Named.of("matching", on -> on.verify(GRAPH, on.maximalMatching(GRAPH))),
                Named.of("independent set", on -> on.verify(GRAPH, on.maximalIndependentSet(GRAPH))),
                Named.of("linear forest", on -> on.verify(GRAPH, on.maximalLinearForest(GRAPH))),
                Named.of("planar subgraph", on -> on.verify(GRAPH, on.planarSubgraph(GRAPH))),
                girth("girth with counts", GRAPH, GIRTH.withCount(true).withLocalGirths(true)),
                girth("even girth", GRAPH, GIRTH.withParity(Parity.EVEN)),
                girth("directed even girth", DIGRAPH, GIRTH.withParity(Parity.EVEN)),
                girth("girth by matrix", GRAPH, GIRTH.withAlgorithm(GirthAlgorithm.MATRIX)),
                Named.of("triangles", on -> on.verify(GRAPH, on.countCycles(GRAPH, CycleOptions.ofLength(3)))),
                Named.of("listed squares", on -> on.listCycles(GRAPH, CycleOptions.ofLength(4), cycle -> {})),
                Named.of("distances", on -> on.verify(GRAPH, on.distances(GRAPH))),
                Named.of("trees", on -> on.shortestPathTrees(DIGRAPH, DistanceAlgorithm.FAST, row -> {})),
                Named.of("diameter", on -> on.verify(DIGRAPH, on.diameter(DIGRAPH))),
                Named.of("superstring", on -> on.verify(READS, on.superstring(READS))),
                Named.of("k-mers", on -> on.verify(READS, on.maskedSuperstring(READS, 4))),
                Named.of("trapezoids", on -> on.spanningForest(TrapezoidDiagram.ofPermutation(3, 1, 4, 2, 5))));
    }

    @ParameterizedTest
    @MethodSource("calls")
    void leavesNoBufferBehindAndTheLockstepUsable(Consumer<Lockstep> call) throws Exception {
        try (Lockstep lockstep =
                Lockstep.open(Settings.defaults().withDevice("cpu").withThreads(1))) {
            long free = freeBytes(lockstep);
            int patience = 0;
            while (isCancelled(() -> call.accept(lockstep), patience)) {
                assertThat(freeBytes(lockstep))
                        .as("free after look %d", patience)
                        .isEqualTo(free);
                patience += 1 + patience / 100;
            }
            assertThat(patience).isGreaterThan(2);
        }
    }

    @Test
    void generatingBuildingAndReversingAGraphEndToo() throws Exception {
        assertThat(isCancelled(() -> GraphGenerator.seeded(0).uniform(1000, 5000), 1000))
                .isTrue();
        Graph.Builder builder = Graph.undirected().edge(0, 1).edge(1, 2);
        assertThat(isCancelled(builder::build, 2)).isTrue();
        assertThat(builder.build().edgeCount()).isEqualTo(2);
        CsrGraph digraph = (CsrGraph) weightedDigraph();
        assertThat(isCancelled(digraph::in, digraph.vertexCount() + 1)).isTrue();
        assertThat(digraph.in().arcs()).isEqualTo(digraph.out().arcs());
    }

    private static Named<Consumer<Lockstep>> girth(String name, Graph graph, GirthOptions options) {
        return Named.of(name, on -> on.verify(graph, on.girth(graph, options), options));
    }

    private static boolean isCancelled(Runnable call, int patience) throws InterruptedException, ExecutionException {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            try {
                call.run();
                return false;
            } catch (CancelledException expected) {
                return true;
            }
        });
        new ImpatientThread(task, patience).start();
        return task.get();
    }

    private static long freeBytes(Lockstep lockstep) {
        return Lockstep.runner(lockstep).run("nothing", Workload.NONE, Backend::freeBytes);
    }

    private static Graph weightedDigraph() {
        Graph.Builder builder = Graph.directed();
        for (int v = 0; v < 12; v++) {
            builder.edge(v, (v + 1) % 12, 1 + v % 3).edge(v, (v + 5) % 12, 2);
        }
        return builder.build();
    }
}
