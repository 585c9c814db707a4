package dev.lockstep.bench.internal.suites;

import dev.lockstep.Lockstep;
import dev.lockstep.Settings;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Jmh;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.SideBySide;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.bench.internal.peers.GreedyPaths;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.paths.PathOptions;
import dev.lockstep.paths.PathSet;
import dev.lockstep.paths.internal.PathSetChecker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

public final class PathsSuite implements Suite {
    private static final double RESIDENT_GIGABYTES = 1.5;
    private static final String LOOP = "greedy loop";
    private static final String CHOOSING = "paths, choosing the edges";

    /** How many times the loop's time opencl takes, on each generated graph. */
    private final List<Double> slowdowns = new ArrayList<>();

    @Override
    public void run(Bench bench) throws Exception {
        for (String name : bench.graphs()) {
            bench.part("loop " + name, () -> againstTheLoop(bench, name));
        }
        if (slowdowns.size() == Inputs.GENERATED.size()) {
            double product = slowdowns.stream().reduce(1.0, (one, other) -> one * other);
            bench.limit("choosing on opencl over the greedy loop, geometric mean", Math.cbrt(product), 3, "times");
        }
        bench.part("papers", () -> papers(bench));
        bench.part("memory", () -> memory(bench));
    }

    private void againstTheLoop(Bench bench, String name) throws Exception {
        boolean isGenerated = Inputs.GENERATED.contains(name);
        CsrGraph graph = bench.inputs().graph(name);
        GreedyPaths greedy = new GreedyPaths(graph.out());
        int loopSize = greedy.choose();
        PathSetChecker.check(graph, greedy.paths(graph, loopSize), PathOptions.defaults());
        Map<String, SideBySide.Entry<String>> choosing = new LinkedHashMap<>();
        Timing loop;
        try (SideBySide sideBySide = bench.sideBySide()) {
            SideBySide.Entry<String> sequential = sideBySide.enter(() -> jmh(bench, "greedy", name, LOOP));
            for (String device : bench.devices()) {
                choosing.put(device, sideBySide.enter(() -> jmh(bench, "choose", name, device)));
            }
            sideBySide.run();
            loop = sequential.timing().sized(loopSize);
        }
        for (Map.Entry<String, SideBySide.Entry<String>> run : choosing.entrySet()) {
            String device = run.getKey();
            try (Lockstep lockstep = Lockstep.open(Settings.defaults().withDevice(device))) {
                PathSet paths = lockstep.maximalPathSet(graph);
                lockstep.verify(graph, paths);
                double target = isGenerated && device.equals("opencl") ? 0.5 : 0;
                bench.compare(CHOOSING, name, run.getValue().timing().sized(paths.size()), loop, target);
            }
            bench.compare(
                    "order them into paths",
                    name,
                    jmh(bench, "order", name, device).timing(),
                    null,
                    0);
        }
        DeviceRows.cpuBesideOpenCl(bench, CHOOSING, name, choosing);
        SideBySide.Entry<String> openCl = choosing.get("opencl");
        if (openCl != null && name.equals("uniform")) {
            Function<Lockstep, Integer> size = lockstep -> lockstep.maximalPathSetSize(graph, PathOptions.defaults());
            bench.compare(
                    CHOOSING,
                    name,
                    openCl.timing(),
                    bench.compute("opencl", 1, size).timing(),
                    0);
        }
        if (openCl != null && isGenerated) {
            slowdowns.add(openCl.timing().median() / loop.median());
        }
    }

    /** One turn is a whole JMH run, whose answer is only the method's name. The contestant is a device or the loop. */
    private static Bench.Timed<String> jmh(Bench bench, String method, String graph, String contestant)
            throws Exception {
        Inputs inputs = bench.inputs();
        Map<String, String> parameters = Map.of(
                "graph",
                graph,
                "device",
                contestant,
                "data",
                inputs.folder().toString(),
                "corpus",
                inputs.corpus().toString());
        return new Bench.Timed<>(method, Jmh.time(contestant, PathsBenchmark.class, method, parameters));
    }

    private static void memory(Bench bench) throws Exception {
        Path text = bench.inputs().text("rmat");
        for (String device : bench.devices()) {
            Programs.Outcome run =
                    Programs.run(Programs.lockstep(Bench.launcher(), "paths --verify --device " + device, text));
            bench.limit(
                    "resident memory of paths --verify on rmat, from text, on " + device,
                    (double) run.peakBytes() / 1e9,
                    RESIDENT_GIGABYTES,
                    "GB");
        }
    }

    private static void papers(Bench bench) throws Exception {
        Graph small = GraphGenerator.seeded(0).uniform(1 << 15, 1 << 18);
        Bench.Timed<PathSet> fast = bench.compute("cpu", Bench.THREADS, lockstep -> lockstep.maximalPathSet(small));
        for (PathAlgorithm algorithm :
                List.of(PathAlgorithm.RANDOM, PathAlgorithm.DERANDOMIZED, PathAlgorithm.MATCHING)) {
            PathOptions options = PathOptions.defaults().withAlgorithm(algorithm);
            Bench.Timed<PathSet> paper =
                    bench.compute("cpu", Bench.THREADS, lockstep -> lockstep.maximalPathSet(small, options));
            PathSetChecker.check(CsrGraph.of(small), paper.answer(), options);
            bench.compare(
                    "paths --algorithm " + algorithm.name().toLowerCase(Locale.ROOT),
                    "small",
                    paper.timing(),
                    fast.timing().named("fast"),
                    0);
        }
        Bench.Timed<PathSet> simulated =
                bench.compute("simulator", Bench.THREADS, lockstep -> lockstep.maximalPathSet(small));
        bench.agree("the simulator's path set", simulated.answer(), fast.answer());
        bench.compare("paths", "small", simulated.timing(), fast.timing(), 0);
    }
}
