package dev.lockstep.bench.internal.suites;

import dev.lockstep.Lockstep;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.SideBySide;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.bench.internal.peers.Gbbs;
import dev.lockstep.bench.internal.peers.GreedyForest;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.forests.LinearForest;
import dev.lockstep.forests.LinearForestAlgorithm;
import dev.lockstep.forests.internal.LinearForestChecker;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.independent.IndependentSetAlgorithm;
import dev.lockstep.independent.internal.IndependentSetChecker;
import dev.lockstep.planar.internal.PlanarSubgraphChecker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;

public final class ForestsSuite implements Suite {
    private static final double AGAINST_GBBS = 2;
    private static final double AGAINST_THE_LOOP = 1 / 3.0;

    @Override
    public String title() {
        return "Independent sets, linear forests and planar subgraphs";
    }

    @Override
    public String method() {
        return "Compute seconds. GBBS is its RandomGreedy MaximalIndependentSet in both its forms, by its own clock; "
                + "`-specfor` follows the numbering, and is left out on the grid, where that makes it by far the slower. "
                + "The greedy loop is warm Java on arrays allocated once, the quicker of two forms on each graph. It is "
                + "timed with and without listing its paths in order, which Lockstep's time always includes. Maximal "
                + "answers need not be equal, so each is checked: GBBS's by its own checker, the others by Lockstep's.";
    }

    @Override
    public void run(Bench bench) throws Exception {
        for (String name : Inputs.GRAPHS) {
            if (bench.wants(name + " set") || bench.wants(name + " forest")) {
                CsrGraph graph = Inputs.graph(name);
                if (bench.wants(name + " set")) {
                    independentSet(bench, name, graph);
                }
                if (bench.wants(name + " forest")) {
                    linearForest(bench, name, graph);
                }
            }
        }
        if (bench.wants("papers")) {
            papers(bench);
        }
    }

    private static void independentSet(Bench bench, String name, CsrGraph graph) throws Exception {
        Optional<Path> program = bench.peer("gbbs", "mis");
        try (SideBySide sideBySide = bench.sideBySide();
                Gbbs gbbs = program.isPresent() ? new Gbbs(program.get(), graph.out()) : null) {
            List<SideBySide.Entry<?>> peers = new ArrayList<>();
            if (gbbs != null) {
                peers.add(sideBySide.enter(() -> checked(bench, gbbs.run("GBBS", "-verify"))));
                if (!name.equals("grid")) {
                    peers.add(sideBySide.enter(() -> checked(bench, gbbs.run("GBBS -specfor", "-verify", "-specfor"))));
                }
            }
            onEachDevice(
                    bench,
                    sideBySide,
                    "independent set",
                    name,
                    peers,
                    AGAINST_GBBS,
                    lockstep -> lockstep.maximalIndependentSet(graph),
                    set -> IndependentSetChecker.check(graph, set));
        }
    }

    private static Bench.Timed<String> checked(Bench bench, Bench.Timed<String> run) {
        bench.agree("GBBS's checker", true, run.answer().contains("\nvalid MaximalIndependentSet"));
        return run;
    }

    private static void linearForest(Bench bench, String name, CsrGraph graph) throws Exception {
        GreedyForest greedy = new GreedyForest(graph.out());
        Bench.Timed<LinearForest> looking = bench.clock("looking", () -> greedy.list(greedy.chooseByLooking()));
        Bench.Timed<LinearForest> counting = bench.clock("counting", () -> greedy.list(greedy.chooseByCounting()));
        bench.agree("the two greedy loops", true, looking.answer().equals(counting.answer()));
        LinearForestChecker.check(graph, looking.answer());
        boolean looks = looking.timing().median() < counting.timing().median();
        IntSupplier choose = looks ? greedy::chooseByLooking : greedy::chooseByCounting;
        try (SideBySide sideBySide = bench.sideBySide()) {
            onEachDevice(
                    bench,
                    sideBySide,
                    "linear forest",
                    name,
                    List.of(
                            sideBySide.clock("greedy loop", () -> greedy.list(choose.getAsInt())),
                            sideBySide.clock("greedy loop, no listing", choose::getAsInt)),
                    AGAINST_THE_LOOP,
                    lockstep -> lockstep.maximalLinearForest(graph),
                    forest -> LinearForestChecker.check(graph, forest));
        }
    }

    /** Adds our own runs to those of the peers, and runs all. */
    private static <R> void onEachDevice(
            Bench bench,
            SideBySide sideBySide,
            String job,
            String input,
            List<SideBySide.Entry<?>> peers,
            double target,
            Function<Lockstep, R> call,
            Consumer<R> checker)
            throws Exception {
        Map<String, SideBySide.Entry<R>> runs = sideBySide.computeOnEach(bench.devices(), call);
        SideBySide.Entry<R> alone = sideBySide.compute("cpu", 1, call);
        sideBySide.run();
        checker.accept(alone.answer());
        runs.forEach((device, ours) -> {
            bench.agree(
                    job + " on " + device + " and one thread",
                    true,
                    ours.answer().equals(alone.answer()));
            peers.forEach(peer -> bench.compare(job, input, ours.timing(), peer.timing(), target));
        });
        bench.compare(job, input, Objects.requireNonNull(runs.get("cpu")).timing(), alone.timing(), 0);
        DeviceRows.cpuBesideOpenCl(bench, job, input, runs);
    }

    private static void papers(Bench bench) throws Exception {
        String input = "rmat, scale 16";
        CsrGraph graph = CsrGraph.of(GraphGenerator.seeded(0).rmat(16, 16));
        besideFast(
                bench,
                "independent set",
                input,
                IndependentSetAlgorithm.values(),
                (lockstep, algorithm) -> lockstep.maximalIndependentSet(graph, algorithm),
                set -> IndependentSetChecker.check(graph, set));
        besideFast(
                bench,
                "linear forest",
                input,
                LinearForestAlgorithm.values(),
                (lockstep, algorithm) -> lockstep.maximalLinearForest(graph, algorithm),
                forest -> LinearForestChecker.check(graph, forest));
        try (SideBySide sideBySide = bench.sideBySide()) {
            onEachDevice(
                    bench,
                    sideBySide,
                    "planar subgraph",
                    input,
                    List.of(),
                    0,
                    lockstep -> lockstep.planarSubgraph(graph),
                    subgraph -> PlanarSubgraphChecker.check(graph, subgraph));
        }

        Graph small = GraphGenerator.seeded(0).rmat(12, 16);
        Function<Lockstep, LinearForest> call =
                lockstep -> lockstep.maximalLinearForest(small, LinearForestAlgorithm.RANDOM);
        Bench.Timed<LinearForest> simulated = bench.compute("simulator", Bench.THREADS, call);
        Bench.Timed<LinearForest> real = bench.compute("cpu", Bench.THREADS, call);
        bench.agree("the simulator's forest", simulated.answer(), real.answer());
        bench.compare("linear forest, random", "rmat, scale 12", simulated.timing(), real.timing(), 0);
    }

    /** The first algorithm is {@code fast}. */
    private static <A extends Enum<A>, R> void besideFast(
            Bench bench, String job, String input, A[] algorithms, BiFunction<Lockstep, A, R> call, Consumer<R> checker)
            throws Exception {
        Timing fast = bench.compute("cpu", Bench.THREADS, lockstep -> call.apply(lockstep, algorithms[0]))
                .timing()
                .named("cpu, fast");
        for (A algorithm : Arrays.copyOfRange(algorithms, 1, algorithms.length)) {
            Bench.Timed<R> ours = bench.compute("cpu", Bench.THREADS, lockstep -> call.apply(lockstep, algorithm));
            checker.accept(ours.answer());
            bench.compare(job + ", " + algorithm.name().toLowerCase(Locale.ROOT), input, ours.timing(), fast, 0);
        }
    }
}
