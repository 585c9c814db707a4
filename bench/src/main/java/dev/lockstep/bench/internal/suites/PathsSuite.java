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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

public final class PathsSuite implements Suite {
    private static final double RESIDENT_GIGABYTES = 1.5;

    @Override
    public String title() {
        return "Path sets";
    }

    @Override
    public String method() {
        return """
                The rows against the greedy loop, and ordering, are JMH's averages with the graph already on the device.
                The loop is warm Java on the same arrays: it allocates nothing and reads only the part of a row above its
                vertex. Both sides' answers pass the checker. The other rows are compute times; "small" is a uniform graph
                of 2¹⁵ vertices and 2¹⁸ edges.""";
    }

    @Override
    public void run(Bench bench) throws Exception {
        double product = 1;
        for (String name : Inputs.GRAPHS) {
            if (bench.wants(name)) {
                product *= againstTheLoop(bench, name);
            }
        }
        bench.limit("choosing on `opencl` over the greedy loop, geometric mean", Math.cbrt(product), 3, "times");
        if (bench.wants("papers")) {
            papers(bench);
        }
        if (bench.wants("memory")) {
            String text = bench.inputs().text("rmat").toString();
            for (String device : bench.devices()) {
                Programs.Outcome run = Programs.run(Bench.launcher(), "paths", "--device", device, "--verify", text);
                bench.limit(
                        "resident memory of `paths --verify` on rmat, from text, on `" + device + "`",
                        (double) run.peakBytes() / 1e9,
                        RESIDENT_GIGABYTES,
                        "GB");
            }
        }
    }

    /** Returns how many times the loop's time opencl takes, or 1 without it. */
    private static double againstTheLoop(Bench bench, String name) throws Exception {
        CsrGraph graph = Inputs.graph(name);
        GreedyPaths greedy = new GreedyPaths(graph.out());
        PathSetChecker.check(graph, greedy.paths(graph, greedy.choose()), PathOptions.defaults());
        Map<String, SideBySide.Entry<String>> choosing = new LinkedHashMap<>();
        Timing loop;
        try (SideBySide sideBySide = bench.sideBySide()) {
            SideBySide.Entry<String> sequential =
                    sideBySide.enter(() -> jmh("greedy loop", "greedy", Map.of("graph", name)));
            for (String device : bench.devices()) {
                choosing.put(
                        device, sideBySide.enter(() -> jmh(device, "choose", Map.of("graph", name, "device", device))));
            }
            sideBySide.run();
            loop = sequential.timing();
        }
        choosing.forEach((device, run) ->
                bench.compare("choose the edges", name, run.timing(), loop, device.equals("opencl") ? 0.5 : 0));
        for (String device : bench.devices()) {
            bench.compare(
                    "order them into paths",
                    name,
                    Jmh.time(device, PathsBenchmark.class, "order", Map.of("graph", name, "device", device)),
                    null,
                    0);
            try (Lockstep lockstep = Lockstep.open(Settings.defaults().withDevice(device))) {
                lockstep.verify(graph, lockstep.maximalPathSet(graph));
            }
        }
        DeviceRows.cpuBesideOpenCl(bench, "choose the edges", name, choosing);
        SideBySide.Entry<String> openCl = choosing.get("opencl");
        if (openCl == null) {
            return 1;
        }
        if (name.equals("uniform")) {
            Function<Lockstep, Integer> size = lockstep -> lockstep.maximalPathSetSize(graph, PathOptions.defaults());
            bench.compare(
                    "choose the edges",
                    name,
                    openCl.timing(),
                    bench.compute("opencl", 1, size).timing(),
                    0);
        }
        return openCl.timing().median() / loop.median();
    }

    /** One turn is a whole JMH run, whose answer is only the method's name. */
    private static Bench.Timed<String> jmh(String contestant, String method, Map<String, String> parameters)
            throws Exception {
        return new Bench.Timed<>(method, Jmh.time(contestant, PathsBenchmark.class, method, parameters));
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
                    "`" + algorithm.name().toLowerCase(Locale.ROOT) + "`",
                    "small",
                    paper.timing(),
                    fast.timing().named("fast"),
                    0);
        }
        Bench.Timed<PathSet> simulated =
                bench.compute("simulator", Bench.THREADS, lockstep -> lockstep.maximalPathSet(small));
        bench.agree("the simulator's path set", simulated.answer(), fast.answer());
        bench.compare("`fast`", "small", simulated.timing(), fast.timing(), 0);
    }
}
