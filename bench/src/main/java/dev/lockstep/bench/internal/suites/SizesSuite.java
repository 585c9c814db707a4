package dev.lockstep.bench.internal.suites;

import dev.lockstep.Lockstep;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.SideBySide;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.bench.internal.peers.LeastDegreeLoop;
import dev.lockstep.bench.internal.peers.NearLinearFiles;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.forests.LinearForest;
import dev.lockstep.forests.LinearForestAlgorithm;
import dev.lockstep.formats.Graphs;
import dev.lockstep.independent.IndependentSet;
import dev.lockstep.independent.IndependentSetAlgorithm;
import dev.lockstep.large.UpperBound;
import dev.lockstep.paths.Matching;
import dev.lockstep.paths.MatchingAlgorithm;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.paths.PathOptions;
import dev.lockstep.paths.PathSet;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** How large the answers of {@code large} and {@code fast} are, and how long they take, beside the references. */
public final class SizesSuite implements Suite {
    private static final List<String> NETWORKS = List.of("FLA.gr.xz", "cnr-2000.txt.xz", "twitter-circles.txt.xz");
    private static final String MESH = "copter2.graph";
    private static final Path MESHES = Path.of("/usr/share/doc/libmetis-dev/examples/graphs");
    private static final String LOOP = "least-degree loop";

    /** An answer's size and bound, and the call that checks both. */
    private record Sized(int size, Optional<UpperBound> bound, Consumer<Lockstep> check) {}

    /** {@code shortfall} is the most percent by which ours may be smaller, and {@code speedUp} the least speed-up. */
    private record Target(double shortfall, double speedUp) {}

    private enum Problem {
        PATHS("paths", new Target(0.5, 0.25)),
        MATCHING("matching", new Target(0.5, 2)),
        INDEPENDENT_SET("independent-set", new Target(1, 1)),
        LINEAR_FOREST("linear-forest", new Target(0.5, 0.25));

        private final String command;

        @SuppressWarnings("ImmutableEnumChecker") // A record of two numbers.
        private final Target target;

        Problem(String command, Target target) {
            this.command = command;
            this.target = target;
        }
    }

    @Override
    public String title() {
        return "Large answers";
    }

    @Override
    public String method() {
        return """
                Compute times and sizes on three real networks and on METIS's mesh copter2. Ours include putting paths in
                order and, with `large`, proving the bound. LEMON's maximum matching and NearLinear report their own times,
                without reading. The least-degree loops are sequential Java on buckets, and only count. The targets for
                time apply to the networks.""";
    }

    @Override
    public void run(Bench bench) throws Exception {
        for (String name : NETWORKS) {
            measure(bench, name, bench.corpus("large/" + name));
        }
        measure(bench, MESH, bench.existing(MESHES.resolve(MESH), MESH + " (Debian's libmetis-doc)"));
    }

    private static void measure(Bench bench, String fileName, Optional<Path> file) throws Exception {
        String name = fileName.substring(0, fileName.indexOf('.'));
        List<Problem> wanted = List.of(Problem.values()).stream()
                .filter(problem -> bench.wants(name + " " + problem.command))
                .toList();
        if (file.isEmpty() || wanted.isEmpty()) {
            return;
        }
        CsrGraph graph = CsrGraph.of(Graphs.read(file.get()));
        boolean mesh = fileName.equals(MESH);
        try (NearLinearFiles files = new NearLinearFiles(graph.out())) {
            for (Problem problem : wanted) {
                try (SideBySide race = bench.sideBySide()) {
                    Optional<SideBySide.Entry<Integer>> peer =
                            enterPeer(bench, race, problem, graph.out(), files, mesh);
                    double onMesh = problem == Problem.INDEPENDENT_SET ? 2 : problem.target.shortfall();
                    compare(bench, race, problem, name, graph, peer, mesh ? new Target(onMesh, 0) : problem.target);
                }
            }
        }
    }

    private static Optional<SideBySide.Entry<Integer>> enterPeer(
            Bench bench, SideBySide race, Problem problem, Csr graph, NearLinearFiles files, boolean mesh) {
        return switch (problem) {
            case PATHS -> Optional.of(race.clock(LOOP, () -> LeastDegreeLoop.pathSet(graph)));
            case LINEAR_FOREST -> Optional.of(race.clock(LOOP, () -> LeastDegreeLoop.linearForest(graph)));
            case MATCHING ->
                bench.peer("lemon", "lemon_matching").map(program -> race.enter(() -> files.lemon(program)));
            case INDEPENDENT_SET ->
                mesh
                        ? Optional.of(race.clock(LOOP, () -> LeastDegreeLoop.independentSet(graph)))
                        : bench.peer("nearlinear", "mis").map(program -> race.enter(() -> files.nearLinear(program)));
        };
    }

    private static void compare(
            Bench bench,
            SideBySide race,
            Problem problem,
            String input,
            CsrGraph graph,
            Optional<SideBySide.Entry<Integer>> peer,
            Target target)
            throws Exception {
        Map<String, SideBySide.Entry<Sized>> large = race.computeOnEach(bench.devices(), call(problem, "LARGE", graph));
        SideBySide.Entry<Sized> fast = race.compute("cpu", Bench.THREADS, call(problem, "FAST", graph));
        race.run();
        Timing theirs = peer.map(entry -> sized(entry.timing(), entry.answer(), Optional.empty()))
                .orElse(null);
        String job = "`" + problem.command + " --algorithm large`";
        Sized answer = large.values().iterator().next().answer();
        for (SideBySide.Entry<Sized> entry : large.values()) {
            bench.agree(
                    "the size and the bound",
                    List.of(answer.size(), answer.bound()),
                    List.of(entry.answer().size(), entry.answer().bound()));
            bench.compare(
                    job,
                    input,
                    sized(entry.timing(), answer.size(), answer.bound()),
                    theirs,
                    theirs == null ? 0 : target.speedUp());
        }
        bench.compare(
                "`" + problem.command + "`",
                input,
                sized(fast.timing(), fast.answer().size(), Optional.empty()),
                theirs,
                0);
        try (Lockstep lockstep = Lockstep.open()) {
            answer.check().accept(lockstep);
            fast.answer().check().accept(lockstep);
        }
        if (peer.isPresent()) {
            double shortfall = 100 * (1 - (double) answer.size() / peer.get().answer());
            bench.limit(
                    job + " on " + input + ", smaller than the peer by",
                    Math.max(0, shortfall),
                    target.shortfall(),
                    "%");
        }
    }

    private static Timing sized(Timing timing, int size, Optional<UpperBound> bound) {
        String limit = bound.map(proved -> String.format(Locale.ROOT, " of at most %,d", proved.value()))
                .orElse("");
        return timing.named(String.format(Locale.ROOT, "%s, size %,d%s", timing.contestant(), size, limit));
    }

    private static Function<Lockstep, Sized> call(Problem problem, String algorithm, CsrGraph graph) {
        return lockstep -> switch (problem) {
            case PATHS -> {
                PathSet paths = lockstep.maximalPathSet(
                        graph, PathOptions.defaults().withAlgorithm(PathAlgorithm.valueOf(algorithm)));
                yield new Sized(paths.size(), paths.upperBound(), checker -> checker.verify(graph, paths));
            }
            case MATCHING -> {
                Matching pairs = lockstep.maximalMatching(graph, MatchingAlgorithm.valueOf(algorithm));
                yield new Sized(pairs.size(), pairs.upperBound(), checker -> checker.verify(graph, pairs));
            }
            case INDEPENDENT_SET -> {
                IndependentSet set = lockstep.maximalIndependentSet(graph, IndependentSetAlgorithm.valueOf(algorithm));
                yield new Sized(set.size(), set.upperBound(), checker -> checker.verify(graph, set));
            }
            case LINEAR_FOREST -> {
                LinearForest forest = lockstep.maximalLinearForest(graph, LinearForestAlgorithm.valueOf(algorithm));
                yield new Sized(forest.size(), forest.upperBound(), checker -> checker.verify(graph, forest));
            }
        };
    }
}
