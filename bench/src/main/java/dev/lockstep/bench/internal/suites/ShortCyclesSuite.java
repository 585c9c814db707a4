package dev.lockstep.bench.internal.suites;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Reported;
import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Programs.Outcome;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.bench.internal.peers.CycleCounters;
import dev.lockstep.bench.internal.peers.Gbbs;
import dev.lockstep.bench.internal.peers.WedgeCounter;
import dev.lockstep.bench.internal.suites.DeviceRows.Rival;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.cycles.CycleAlgorithm;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.formats.Graphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jgrapht.GraphMetrics;

public final class ShortCyclesSuite implements Suite {
    private static final Map<String, Double> TIMES_GAP = Map.of("rmat", 3.0, "uniform", 1.5, "grid", 1.0);
    private static final double TIMES_THE_WEDGE_COUNTER = 1.7;
    private static final String TRIANGLES = "cycles";
    private static final String FOUR_CYCLES = "cycles --length 4";
    private static final String GBBS_TRIANGLES = "Num triangles = (\\d+)";

    @Override
    public void run(Bench bench) throws Exception {
        for (String name : bench.graphs()) {
            bench.part("triangles " + name, () -> triangles(bench, name));
        }
        for (String name : bench.networks()) {
            bench.part("process " + name, () -> trianglesFromText(bench, name));
            bench.part("double cover " + name, () -> doubleCover(bench, name));
            bench.part("4-cycles " + name, () -> fourCycles(bench, name, 0));
        }
        bench.part("4-cycles rmat", () -> fourCycles(bench, "rmat", TIMES_THE_WEDGE_COUNTER));
        bench.part("small", () -> {
            triangles(bench, Inputs.SMALLER_RMAT);
            besideJGraphT(bench);
            starsBesideFast(bench, 3);
            starsBesideFast(bench, 4);
        });
    }

    private static void triangles(Bench bench, String name) throws Exception {
        CsrGraph graph = bench.inputs().graph(name);
        List<Rival<Long>> rivals = new ArrayList<>();
        CycleCounters.gap(bench, name)
                .ifPresent(run -> rivals.add(new Rival<>(run, TIMES_GAP.getOrDefault(name, 0.0))));
        CycleCounters.bader(bench, name).forEach(run -> rivals.add(new Rival<>(run, 0)));
        Optional<Path> program = bench.peer("gbbs", "triangles");
        if (program.isPresent() && !Inputs.GENERATED.contains(name)) {
            Timed<Outcome> run = bench.repeat(() -> new Gbbs(program.get(), bench.inputs(), name).warm("GBBS"));
            rivals.add(new Rival<>(new Timed<>(run.answer().count(GBBS_TRIANGLES), run.timing()), 0));
        }
        DeviceRows.compare(
                bench, TRIANGLES, name, rivals, name.equals("rmat"), lockstep -> lockstep.countCycles(graph, 3));
    }

    /** The same beside GAP is in {@link FirstRunSuite}. */
    private static void trianglesFromText(Bench bench, String name) throws Exception {
        Optional<Path> program = bench.peer("gbbs", "triangles");
        if (program.isPresent()) {
            ProcessRows.compared(
                    bench,
                    TRIANGLES,
                    name,
                    Map.of("GBBS", new Gbbs(program.get(), bench.inputs(), name).fromText()),
                    (ours, theirs) -> bench.agree(name, Long.parseLong(ours.strip()), theirs.count(GBBS_TRIANGLES)));
        }
    }

    private static void fourCycles(Bench bench, String name, double target) throws Exception {
        CsrGraph graph = bench.inputs().graph(name);
        DeviceRows.compare(
                bench,
                FOUR_CYCLES,
                name,
                List.of(new Rival<>(wedgeCounter(bench, graph), target)),
                name.equals("rmat"),
                lockstep -> lockstep.countCycles(graph, 4));
    }

    /** ParButterfly takes only bipartite graphs, so every contestant is given the same one. */
    private static void doubleCover(Bench bench, String name) throws Exception {
        String input = name + ", double cover";
        Path text = bench.inputs()
                .cached(
                        name + ".cover.el",
                        file -> writeDoubleCover(bench.inputs().graph(name).out(), file));
        List<Reported<Long>> butterflies = CycleCounters.parButterfly(bench, name);
        Path answer = bench.inputs().file("answer.txt");
        Timing whole = bench.lockstep(FOUR_CYCLES, "-o", answer, text).timing();
        CsrGraph graph = CsrGraph.of(Graphs.read(text));
        List<Rival<Long>> rivals = new ArrayList<>(List.of(new Rival<>(wedgeCounter(bench, graph), 0)));
        for (Reported<Long> theirs : butterflies) {
            bench.agree(
                    input,
                    Long.parseLong(Files.readString(answer).strip()),
                    theirs.computed().answer());
            bench.compareProcesses(FOUR_CYCLES, input, whole, theirs.process(), 0);
            rivals.add(new Rival<>(theirs.computed(), 0));
        }
        DeviceRows.compare(bench, FOUR_CYCLES, input, rivals, false, lockstep -> lockstep.countCycles(graph, 4));
    }

    /** Each vertex has a copy on the other side, and each arc leads to its head's copy. */
    private static void writeDoubleCover(Csr graph, Path file) throws IOException {
        int[] copies =
                Arrays.stream(graph.targets()).map(head -> graph.rows() + head).toArray();
        Inputs.writeText(new Csr(graph.offsets(), copies, null), file);
    }

    private static Timed<Long> wedgeCounter(Bench bench, CsrGraph graph) throws Exception {
        return bench.clock("wedge counter", () -> WedgeCounter.count(graph.out()));
    }

    private static void besideJGraphT(Bench bench) throws Exception {
        Graph graph = GraphGenerator.seeded(0).uniform(1 << 14, 1 << 17);
        org.jgrapht.Graph<Integer, ?> theirs = DeviceRows.forJGraphT(graph);
        Timed<Long> peer = bench.clock("JGraphT", () -> GraphMetrics.getNumberOfTriangles(theirs));
        Timed<Long> ours = bench.compute("cpu", Bench.THREADS, lockstep -> lockstep.countCycles(graph, 3));
        bench.agree("triangles", ours.answer(), peer.answer());
        bench.compare(TRIANGLES, "uniform, 2^17 edges", ours.timing(), peer.timing(), 0);
    }

    private static void starsBesideFast(Bench bench, int length) throws Exception {
        CycleOptions star = CycleOptions.ofLength(length).withAlgorithm(CycleAlgorithm.STAR);
        String job = (length == 3 ? TRIANGLES : FOUR_CYCLES) + " --algorithm star";
        for (String device : List.of("cpu", "simulator")) {
            int scale = device.equals("cpu") ? 12 : 7;
            Graph graph = GraphGenerator.seeded(0).rmat(scale, 8);
            DeviceRows.besideFast(
                    bench,
                    job,
                    "rmat, scale " + scale,
                    device,
                    lockstep -> lockstep.countCycles(graph, star).total(),
                    lockstep -> lockstep.countCycles(graph, length));
        }
    }
}
