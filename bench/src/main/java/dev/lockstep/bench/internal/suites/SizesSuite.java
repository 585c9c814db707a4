package dev.lockstep.bench.internal.suites;

import dev.lockstep.Lockstep;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.SideBySide;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.bench.internal.peers.LeastDegreeLoop;
import dev.lockstep.bench.internal.peers.SizePeer;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;

/** How large the answers of {@code large} and {@code fast} are, and how long they take, beside the references. */
public final class SizesSuite implements Suite {
    private static final String MESH = "copter2";
    private static final Path MESH_FILE = Path.of("/usr/share/doc/libmetis-dev/examples/graphs/copter2.graph");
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
    public void run(Bench bench) throws Exception {
        List<String> names = new ArrayList<>(bench.networks());
        bench.existing(MESH_FILE, MESH + " (Debian's libmetis-doc)").ifPresent(found -> names.add(MESH));
        for (String name : names) {
            for (Problem problem : Problem.values()) {
                bench.part(name + " " + problem.command, () -> measure(bench, name, problem));
            }
        }
    }

    private static void measure(Bench bench, String name, Problem problem) throws Exception {
        boolean mesh = name.equals(MESH);
        CsrGraph graph =
                mesh ? CsrGraph.of(Graphs.read(MESH_FILE)) : bench.inputs().graph(name);
        Optional<SizePeer> program = program(bench, problem, name, graph.out());
        try (SideBySide race = bench.sideBySide()) {
            Optional<SideBySide.Entry<Integer>> peer = program.map(found -> race.enter(found::run))
                    .or(() -> loop(problem, graph.out(), mesh).map(loop -> race.clock(LOOP, loop)));
            double onMesh = problem == Problem.INDEPENDENT_SET ? 2 : problem.target.shortfall();
            compare(bench, race, problem, name, graph, peer, mesh ? new Target(onMesh, 0) : problem.target);
        }
        if (program.isPresent() && !mesh) {
            ProcessRows.verified(
                    bench,
                    problem.command + " --algorithm large",
                    name,
                    Map.of(program.get().name(), program.get().command()));
        }
    }

    private static Optional<SizePeer> program(Bench bench, Problem problem, String name, Csr graph) throws Exception {
        if (problem == Problem.MATCHING) {
            Path edges = bench.inputs().cached(name + ".el", file -> Inputs.writeText(graph, file));
            return bench.peer("lemon", "lemon_matching").map(program -> SizePeer.lemon(program, edges));
        }
        Optional<Path> nearLinear = problem == Problem.INDEPENDENT_SET && !name.equals(MESH)
                ? bench.peer("nearlinear", "mis")
                : Optional.empty();
        return nearLinear.isEmpty()
                ? Optional.empty()
                : Optional.of(SizePeer.nearLinear(nearLinear.get(), bench.inputs(), graph));
    }

    private static Optional<Callable<Integer>> loop(Problem problem, Csr graph, boolean mesh) {
        return switch (problem) {
            case PATHS -> Optional.of(() -> LeastDegreeLoop.pathSet(graph));
            case LINEAR_FOREST -> Optional.of(() -> LeastDegreeLoop.linearForest(graph));
            case INDEPENDENT_SET -> mesh ? Optional.of(() -> LeastDegreeLoop.independentSet(graph)) : Optional.empty();
            case MATCHING -> Optional.empty();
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
        Timing theirs = peer.map(entry -> entry.timing().sized(entry.answer())).orElse(null);
        String job = problem.command + " --algorithm large";
        Sized answer = large.values().iterator().next().answer();
        for (SideBySide.Entry<Sized> entry : large.values()) {
            bench.agree(
                    "the size and the bound",
                    List.of(answer.size(), answer.bound()),
                    List.of(entry.answer().size(), entry.answer().bound()));
            bench.compare(
                    job,
                    input,
                    entry.timing()
                            .sized(answer.size())
                            .bounded(answer.bound().orElseThrow().value()),
                    theirs,
                    target.speedUp());
        }
        bench.compare(
                problem.command + " --algorithm fast",
                input,
                fast.timing().sized(fast.answer().size()),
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
