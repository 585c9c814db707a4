package dev.lockstep.bench.internal.suites;

import dev.lockstep.Lockstep;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Programs.Outcome;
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
import java.util.function.ToLongFunction;

public final class ForestsSuite implements Suite {
    private static final double AGAINST_GBBS = 2;
    private static final double AGAINST_THE_LOOP = 1 / 3.0;
    private static final String SPECULATIVE = "GBBS, -specfor";

    /** A peer in a race, and how large its answer is. */
    private record Peer<A>(SideBySide.Entry<A> entry, ToLongFunction<A> size, double target) {
        Timing timing() {
            return entry.timing().sized(size.applyAsLong(entry.answer()));
        }
    }

    @Override
    public void run(Bench bench) throws Exception {
        Optional<Path> program = bench.peer("gbbs", "mis");
        for (String name : bench.graphs()) {
            Optional<Gbbs> gbbs = program.map(found -> new Gbbs(found, bench.inputs(), name));
            bench.part(name + " set", () -> independentSet(bench, name, gbbs));
            if (gbbs.isPresent() && Inputs.NETWORKS.contains(name)) {
                bench.part(
                        name + " process",
                        () -> ProcessRows.verified(
                                bench,
                                "independent-set",
                                name,
                                Map.of(
                                        "GBBS",
                                        gbbs.get().fromText(),
                                        SPECULATIVE,
                                        gbbs.get().fromText("-specfor"))));
            }
            bench.part(
                    name + " forest",
                    () -> linearForest(bench, name, bench.inputs().graph(name)));
        }
        bench.part("papers", () -> papers(bench));
    }

    private static void independentSet(Bench bench, String name, Optional<Gbbs> gbbs) throws Exception {
        CsrGraph graph = bench.inputs().graph(name);
        double target = Inputs.GENERATED.contains(name) ? AGAINST_GBBS : 0;
        ToLongFunction<Outcome> checkedSize = outcome -> outcome.count("size: (\\d+)\nvalid MaximalIndependentSet");
        try (SideBySide sideBySide = bench.sideBySide()) {
            List<Peer<?>> peers = new ArrayList<>();
            if (gbbs.isPresent()) {
                peers.add(new Peer<>(
                        sideBySide.enter(() -> gbbs.get().warm("GBBS", "-stats -verify")), checkedSize, target));
                if (!name.equals("grid")) {
                    peers.add(new Peer<>(
                            sideBySide.enter(() -> gbbs.get().warm(SPECULATIVE, "-stats -verify -specfor")),
                            checkedSize,
                            target));
                }
            }
            onEachDevice(
                    bench,
                    sideBySide,
                    "independent-set",
                    name,
                    peers,
                    lockstep -> lockstep.maximalIndependentSet(graph),
                    set -> {
                        IndependentSetChecker.check(graph, set);
                        return set.size();
                    });
        }
    }

    private static void linearForest(Bench bench, String name, CsrGraph graph) throws Exception {
        GreedyForest greedy = new GreedyForest(graph.out());
        Bench.Timed<LinearForest> looking = bench.clock("looking", () -> greedy.list(greedy.chooseByLooking()));
        Bench.Timed<LinearForest> counting = bench.clock("counting", () -> greedy.list(greedy.chooseByCounting()));
        bench.agree("the two greedy loops", true, looking.answer().equals(counting.answer()));
        LinearForestChecker.check(graph, looking.answer());
        boolean looks = looking.timing().median() < counting.timing().median();
        IntSupplier choose = looks ? greedy::chooseByLooking : greedy::chooseByCounting;
        double target = Inputs.GENERATED.contains(name) ? AGAINST_THE_LOOP : 0;
        try (SideBySide sideBySide = bench.sideBySide()) {
            onEachDevice(
                    bench,
                    sideBySide,
                    "linear-forest",
                    name,
                    List.of(
                            new Peer<>(
                                    sideBySide.clock("greedy loop", () -> greedy.list(choose.getAsInt())),
                                    LinearForest::size,
                                    target),
                            new Peer<>(
                                    sideBySide.clock("greedy loop, no listing", choose::getAsInt),
                                    members -> members,
                                    target)),
                    lockstep -> lockstep.maximalLinearForest(graph),
                    forest -> {
                        LinearForestChecker.check(graph, forest);
                        return forest.size();
                    });
        }
    }

    /** Adds our own runs to those of the peers, and runs all. */
    private static <R> void onEachDevice(
            Bench bench,
            SideBySide sideBySide,
            String job,
            String input,
            List<Peer<?>> peers,
            Function<Lockstep, R> call,
            ToLongFunction<R> checkedSize)
            throws Exception {
        Map<String, SideBySide.Entry<R>> runs = sideBySide.computeOnEach(bench.devices(), call);
        SideBySide.Entry<R> alone = sideBySide.compute("cpu", 1, call);
        sideBySide.run();
        long size = checkedSize.applyAsLong(alone.answer());
        runs.forEach((device, ours) -> {
            bench.agree(
                    job + " on " + device + " and one thread",
                    true,
                    ours.answer().equals(alone.answer()));
            peers.forEach(peer -> bench.compare(job, input, ours.timing().sized(size), peer.timing(), peer.target()));
        });
        bench.compare(job, input, Objects.requireNonNull(runs.get("cpu")).timing(), alone.timing(), 0);
        DeviceRows.cpuBesideOpenCl(bench, job, input, runs);
    }

    private static void papers(Bench bench) throws Exception {
        String input = "rmat, scale 16";
        CsrGraph graph = CsrGraph.of(GraphGenerator.seeded(0).rmat(16, 16));
        besideFast(
                bench,
                "independent-set",
                input,
                IndependentSetAlgorithm.values(),
                (lockstep, algorithm) -> lockstep.maximalIndependentSet(graph, algorithm),
                set -> IndependentSetChecker.check(graph, set));
        besideFast(
                bench,
                "linear-forest",
                input,
                LinearForestAlgorithm.values(),
                (lockstep, algorithm) -> lockstep.maximalLinearForest(graph, algorithm),
                forest -> LinearForestChecker.check(graph, forest));
        try (SideBySide sideBySide = bench.sideBySide()) {
            onEachDevice(
                    bench,
                    sideBySide,
                    "planar-subgraph",
                    input,
                    List.of(),
                    lockstep -> lockstep.planarSubgraph(graph),
                    subgraph -> {
                        PlanarSubgraphChecker.check(graph, subgraph);
                        return subgraph.size();
                    });
        }

        Graph small = GraphGenerator.seeded(0).rmat(12, 16);
        Function<Lockstep, LinearForest> call =
                lockstep -> lockstep.maximalLinearForest(small, LinearForestAlgorithm.RANDOM);
        Bench.Timed<LinearForest> simulated = bench.compute("simulator", Bench.THREADS, call);
        Bench.Timed<LinearForest> real = bench.compute("cpu", Bench.THREADS, call);
        bench.agree("the simulator's forest", simulated.answer(), real.answer());
        bench.compare("linear-forest --algorithm random", "rmat, scale 12", simulated.timing(), real.timing(), 0);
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
            bench.compare(
                    job + " --algorithm " + algorithm.name().toLowerCase(Locale.ROOT), input, ours.timing(), fast, 0);
        }
    }
}
